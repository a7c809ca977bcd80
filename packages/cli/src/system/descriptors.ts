// The machine is synchronous, so the command reads and writes its descriptors directly. That also spares it the
// start-up time of Node's streams, and makes a slow reader hold the calculation back instead of filling memory.
import { fstatSync, readSync, statSync, writeSync } from "node:fs";
import { codeOf, Failure, reasonOf } from "../failure";
import { sleep } from "./sleep";
import type { Input, Output } from "./system";

const CHUNK_BYTES = 65_536;
/** A program that prints a little and then works for long should be seen to print, even through a pipe. */
const UNBUFFERED_WRITES = 32;
const LONGEST_NAP_MILLISECONDS = 20;

function isTerminal(descriptor: number): boolean {
  // After a plain stat of a pipe, Node stops following links in a later `require`. A bigint stat has its own buffer.
  const stats = fstatSync(descriptor, { bigint: true });
  // Loading `tty` takes longer than most calculations, so it is left for a device that is not the null one.
  if (!stats.isCharacterDevice()) return false;
  if (
    process.platform !== "win32" &&
    stats.rdev === statSync("/dev/null", { bigint: true, throwIfNoEntry: false })?.rdev
  )
    return false;
  const tty: typeof import("node:tty") = require("node:tty");
  return tty.isatty(descriptor);
}

const isNotYet = (error: unknown): boolean => codeOf(error) === "EAGAIN" || codeOf(error) === "EINTR";

/** Repeats a call on a descriptor that another process has left non-blocking. */
function blocking(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (!isNotYet(error)) throw error;
      sleep(2);
    }
  }
}

export function descriptorInput(descriptor: number, beforeWaiting: () => void, name = "standard input"): Input {
  let arrived: Uint8Array | null | undefined;
  let room: Buffer | undefined;

  function arrives(milliseconds: number): boolean {
    beforeWaiting();
    for (let waited = 0; arrived === undefined; ) {
      room ??= Buffer.allocUnsafe(CHUNK_BYTES);
      try {
        const length = readSync(descriptor, room);
        [arrived, room] = [length === 0 ? null : room.subarray(0, length), undefined];
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (codeOf(error) === "EOF") arrived = null;
        else if (!isNotYet(error)) throw new Failure(`cannot read ${name}: ${reasonOf(error)}`);
        else if (waited >= milliseconds) return false;
        else {
          const nap = Math.min(1 + Math.floor(waited / 8), LONGEST_NAP_MILLISECONDS);
          sleep(nap);
          waited += nap;
        }
      }
    }
    return true;
  }

  return {
    get isTerminal() {
      return isTerminal(descriptor);
    },
    read() {
      arrives(Infinity);
      const bytes = arrived ?? null;
      arrived = undefined;
      return bytes;
    },
    wait(milliseconds) {
      // Making the stream puts a pipe or a terminal in non-blocking mode, which Node undoes when it exits.
      if (descriptor === 0) void process.stdin;
      return arrives(milliseconds);
    },
  };
}

export function descriptorOutput(descriptor: number, name: string): Output {
  let pending = "";
  let writes = 0;
  let terminal: boolean | undefined;

  function send(bytes: Uint8Array): void {
    try {
      for (let sent = 0; sent < bytes.length; ) sent += blocking(() => writeSync(descriptor, bytes, sent));
    } catch (error) {
      // The reader has all that it wants, as in `calc … | head`.
      if (codeOf(error) === "EPIPE" && output.statusIfClosed !== "error") process.exit(output.statusIfClosed ?? 0);
      throw new Failure(`cannot write to ${name}: ${reasonOf(error)}`);
    }
  }

  const output: Output = {
    get isTerminal() {
      terminal ??= isTerminal(descriptor);
      return terminal;
    },
    write(data) {
      if (typeof data !== "string") {
        output.flush();
        return send(data);
      }
      pending += data;
      if (++writes <= UNBUFFERED_WRITES || pending.length >= CHUNK_BYTES || output.isTerminal) output.flush();
    },
    flush() {
      if (pending === "") return;
      const bytes = Buffer.from(pending);
      pending = "";
      send(bytes);
    },
  };
  return output;
}
