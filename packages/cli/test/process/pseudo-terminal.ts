import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";

const manifest = new URL("../../package.json", import.meta.url);

/** The built command. */
export const CALC = fileURLToPath(new URL(JSON.parse(readFileSync(manifest, "utf8")).bin.calc, manifest));

/** Starts the command in a real pseudo-terminal of 80×24, whose screen is emulated. */
export function inTerminal(args: string[], folder: string, env: Record<string, string> = {}) {
  const screen = new xterm.Terminal({ cols: 80, rows: 24, allowProposedApi: true });
  const child = spawn(process.execPath, [CALC, ...args], {
    cols: 80,
    rows: 24,
    cwd: folder,
    name: env.TERM ?? "xterm-256color",
    env: { CALC_HOME: `${folder}/.calc`, ...env },
  });
  let sent = "";
  let isRunning = true;
  child.onData((data) => {
    sent += data;
    screen.write(data);
  });
  const ended = new Promise<{ exitCode: number; signal?: number }>((resolve) => child.onExit(resolve)).finally(() => {
    isRunning = false;
  });
  onTestFinished(() => {
    if (isRunning) child.kill("SIGKILL");
  });

  function rows(): string[] {
    const { active } = screen.buffer;
    return Array.from({ length: screen.rows }, (_, row) =>
      active
        .getLine(active.baseY + row)
        .translateToString()
        .trimEnd(),
    );
  }

  /** Types, and waits until the screen matches. */
  async function type(text: string, expected: RegExp): Promise<void> {
    if (text !== "") child.write(text);
    await vi.waitFor(() => expect(rows().join("\n").trimEnd()).toMatch(expected), { timeout: 60_000, interval: 10 });
  }

  function click(label: string, expected: RegExp): Promise<void> {
    const row = rows().findLastIndex((text) => text.includes(label));
    const place = `${rows()[row].indexOf(label) + 2};${row + 1}`;
    return type(`\x1b[<0;${place}M\x1b[<0;${place}m`, expected);
  }

  function resize(columns: number, height: number): void {
    screen.resize(columns, height);
    child.resize(columns, height);
  }

  return { type, click, resize, child, screen, ended, sent: () => sent };
}
