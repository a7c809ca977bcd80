// While a calculation runs, no JavaScript handler can. A signal that has one would wait for an endless loop.
import { spawn } from "node:child_process";
import type { WriteStream } from "node:tty";

export const ENDING_SIGNALS = ["SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Lets the signals that end a process do so at once during `work`. */
export function whileKillable<T>(work: () => T): T {
  const held = ENDING_SIGNALS.map((signal) => ({ signal, listeners: process.listeners(signal) }));
  for (const { signal } of held) process.removeAllListeners(signal);
  try {
    return work();
  } finally {
    for (const { signal, listeners } of held) for (const listener of listeners) process.on(signal, listener);
  }
}

/** Has `text` written to the terminal if the process dies during `work`, by a shell that sees its input close. */
export function withLastWords<T>(output: WriteStream, text: string, work: () => T): T {
  if (process.platform === "win32" || !("fd" in output)) return work();
  // In a session of its own, the shell gets none of the terminal's signals.
  const watcher = spawn("/bin/sh", ["-c", 'read line; printf %s "$0"', text], {
    stdio: ["pipe", output, "ignore"],
    detached: true,
  });
  // The calculation matters more than the watcher, which may fail to start.
  watcher.on("error", () => {});
  try {
    return work();
  } finally {
    if (watcher.pid !== undefined) watcher.kill("SIGKILL");
  }
}
