// The machine is synchronous, so the command reads and writes its descriptors directly. That also spares it the
// start-up time of Node's streams, and makes a slow reader hold the calculation back instead of filling memory.
import { fstatSync, readSync, statSync, writeSync } from "node:fs";
import { codeOf, Failure, reasonOf } from "../failure";
import { sleep } from "./sleep";
import type { Input, Output } from "./system";

const CHUNK_BYTES = 65_536;
/** A program that prints a little and then works for long should be seen to print, even through a pipe. */
const UNBUFFERED_WRITES = 32;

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

/** Repeats a call on a descriptor that another process has left non-blocking. */
function blocking(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN" && codeOf(error) !== "EINTR") throw error;
      sleep(2);
    }
  }
}

export function descriptorInput(descriptor: number, beforeWaiting: () => void, name = "standard input"): Input {
  return {
    get isTerminal() {
      return isTerminal(descriptor);
    },
    read() {
      beforeWaiting();
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      try {
        const length = blocking(() => readSync(descriptor, chunk));
        return length === 0 ? null : chunk.subarray(0, length);
      } catch (error) {
        // Windows reports the end of a pipe as an error.
        if (codeOf(error) === "EOF") return null;
        throw new Failure(`cannot read ${name}: ${reasonOf(error)}`);
      }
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
      if (codeOf(error) === "EPIPE") process.exit(output.statusIfClosed ?? 0);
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
