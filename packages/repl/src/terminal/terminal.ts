import type { ReadStream, WriteStream } from "node:tty";
import { EventDecoder, type TerminalEvent } from "./events";
import { ENDING_SIGNALS, whileKillable, withLastWords } from "./signals";

export interface Streams {
  readonly input: ReadStream;
  readonly output: WriteStream;
}

/** What a front end may do with the terminal. */
export interface Terminal {
  readonly columns: number;
  readonly rows: number;
  write(text: string): void;
  /** Lets Ctrl-C raise its signal during `work`, when no key can be read, and other signals end the process. */
  withSignals<T>(work: () => T): T;
}

export interface FrontEnd {
  /** The private modes that it needs, by xterm's numbers. */
  readonly modes: readonly number[];
  readonly isFinished: boolean;
  handle(event: TerminalEvent): void;
  /** Shows the present state. `afresh` says that what it drew before may be gone. */
  draw(afresh: boolean): void;
}

export const MODES = { alternateScreen: 1049, bracketedPaste: 2004, mouse: 1000, mouseAsText: 1006 };

const PLAIN_TEXT_AND_CURSOR = "\x1b[0m\x1b[?25h";

const setting = (modes: readonly number[], isOn: boolean): string =>
  modes.map((mode) => `\x1b[?${mode}${isOn ? "h" : "l"}`).join("");

/** `modes` are those of the front end, if a shell would not undo them by itself. */
export function terminalOf({ input, output }: Streams, modes: readonly number[] = []): Terminal {
  const mouse = modes.filter((mode) => mode === MODES.mouse);
  const restoring = PLAIN_TEXT_AND_CURSOR + setting(modes, false);
  return {
    get columns() {
      return output.columns || 80;
    },
    get rows() {
      return output.rows || 24;
    },
    write: (text) => void output.write(text),
    withSignals(work) {
      if (!input.isRaw) return work();
      input.setRawMode(false);
      // Clicks would be echoed, here or in the shell after Ctrl-Z.
      output.write(setting(mouse, false));
      try {
        return whileKillable(() => (modes.length > 0 ? withLastWords(output, restoring, work) : work()));
      } finally {
        input.setRawMode(true);
        output.write(setting(mouse, true));
      }
    },
  };
}

/** Feeds a front end until it has finished, and leaves the terminal as it was however that happens. */
export async function drive(streams: Streams, frontEnd: FrontEnd): Promise<void> {
  const { input, output } = streams;
  const listeners = new Listeners();
  const claim = (isOurs: boolean): void => {
    const modes = setting(frontEnd.modes, isOurs);
    output.write(isOurs ? modes : PLAIN_TEXT_AND_CURSOR + modes);
    input.setRawMode(isOurs);
  };
  const suspend = (): void => {
    claim(false);
    // To the whole process group, as the terminal would send it. The call returns when the shell resumes the job.
    process.kill(0, "SIGTSTP");
    claim(true);
    frontEnd.draw(true);
  };
  try {
    await new Promise<void>((finish, fail) => {
      const decoder = new EventDecoder();
      const receive = (text: string): void => {
        for (const event of decoder.decode(text)) {
          if (event.kind === "key" && event.name === "C-z" && process.platform !== "win32") suspend();
          else frontEnd.handle(event);
          if (frontEnd.isFinished) break;
        }
        if (frontEnd.isFinished) finish();
        else frontEnd.draw(false);
      };
      listeners.onFailure = fail;
      listeners.add(input.setEncoding("utf8"), "data", receive);
      listeners.add(output, "resize", () => frontEnd.draw(true));
      listeners.add(input, "end", finish);
      // A terminal that has hung up fails every call, also those that restore it, so these listeners stay.
      for (const stream of [input, output]) stream.on("error", () => finish());
      // A Ctrl-C that comes just before or after a calculation must not end the session.
      listeners.add(process, "SIGINT", () => {});
      listeners.add(process, "exit", () => claim(false));
      for (const signal of ENDING_SIGNALS) {
        listeners.add(process, signal, () => {
          listeners.removeAll();
          claim(false);
          process.kill(process.pid, signal);
        });
      }
      claim(true);
      frontEnd.draw(true);
    });
  } finally {
    listeners.removeAll();
    claim(false);
    input.pause();
  }
}

/** Event listeners that are removed together, and whose exceptions go to one place. */
class Listeners {
  onFailure: (error: unknown) => void = () => {};
  private readonly removals: (() => void)[] = [];

  add(emitter: NodeJS.EventEmitter, event: string, listener: (data: never) => void): void {
    const guarded = (data: unknown): void => {
      try {
        listener(data as never);
      } catch (error) {
        this.onFailure(error);
      }
    };
    emitter.on(event, guarded);
    this.removals.push(() => emitter.off(event, guarded));
  }

  removeAll(): void {
    for (const remove of this.removals.splice(0)) remove();
  }
}
