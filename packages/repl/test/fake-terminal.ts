import { createEngine, type State } from "@calc/core";
import { createAssistant } from "@calc/core/assist";
import xterm from "@xterm/headless";
import type { Environment } from "../src/session/environment";
import { EventDecoder } from "../src/terminal/events";
import type { FrontEnd, Terminal } from "../src/terminal/terminal";

export const KEYS = { up: "\x1b[A", down: "\x1b[B", left: "\x1b[D", escape: "\x1b", pageUp: "\x1b[5~" };
export const control = (letter: string) => String.fromCharCode(letter.toUpperCase().charCodeAt(0) - 64);
export const pasted = (text: string) => `\x1b[200~${text}\x1b[201~`;

type Create = (environment: Environment, terminal: Terminal) => FrontEnd;

/** A front end on an emulated terminal, with its files in memory. */
export function open(create: Create, overrides: Partial<Environment> = {}, plugins = []) {
  const screen = new xterm.Terminal({ cols: 80, rows: 24, convertEol: true, allowProposedApi: true });
  const files = new Map<string, State>();
  let output = (_: string) => {};
  let sent = "";
  const engine = createEngine({ plugins, host: { write: (text) => output(text) } });
  const environment = {
    ...{ engine, assistant: createAssistant(engine), state: engine.start(), syntax: "rpn", theme: "terminal" },
    ...{ history: [], warnings: [], remember() {}, keep() {}, interruptibly: (work) => work() },
    onOutput(listener) {
      output = listener;
    },
    save: (file, state) => files.set(file, state),
    load: (file) => files.get(file) ?? fail(`cannot load ${file}`),
    ...overrides,
  } as Environment;
  const frontEnd = create(environment, {
    get columns() {
      return screen.cols;
    },
    get rows() {
      return screen.rows;
    },
    write(text) {
      sent += text;
      screen.write(text);
    },
    withSignals: (work) => work(),
  });
  const decoder = new EventDecoder();
  frontEnd.draw(true);

  /** Sends input, and returns the rows of the screen down to the last that is not empty. */
  async function type(...chunks: string[]): Promise<string[]> {
    for (const chunk of chunks) {
      for (const event of decoder.decode(chunk)) frontEnd.handle(event);
      if (!frontEnd.isFinished) frontEnd.draw(false);
    }
    await new Promise<void>((done) => screen.write("", done));
    const { active } = screen.buffer;
    const rows = Array.from({ length: screen.rows }, (_, row) =>
      active
        .getLine(active.baseY + row)
        .translateToString()
        .trimEnd(),
    );
    return rows.slice(0, rows.findLastIndex(Boolean) + 1);
  }

  /** Clicks the last place where `label` is on the screen. */
  async function click(label: string): Promise<string[]> {
    const rows = await type();
    const row = rows.findLastIndex((text) => text.includes(label));
    if (row < 0) fail(`"${label}" is not on the screen:\n${rows.join("\n")}`);
    const place = `${rows[row].indexOf(label) + (label.length >> 1) + 1};${row + 1}`;
    return type(`\x1b[<0;${place}M\x1b[<0;${place}m`);
  }

  return { type, click, screen, frontEnd, sent: () => sent };
}

function fail(message: string): never {
  throw new Error(message);
}
