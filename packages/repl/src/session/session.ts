import { CalcError, type Engine, type Result, type State } from "@calc/core";
import type { Assistant, Preview } from "@calc/core/assist";
import { type Desk, findCommand } from "./commands";
import type { Environment } from "./environment";

/** How a session speaks to the user. Texts may hold any character. */
export interface Reporter {
  /** What a program prints, as it does so. */
  output(text: string): void;
  /** The answer to a command such as `help`. */
  page(text: string): void;
  warn(message: string): void;
  fail(error: Error): void;
  /** Runs work that may take long. The work calls `announce` once Ctrl-C can stop it. */
  busy<T>(work: (announce: () => void) => T): T;
  /** How many characters fit a line of a page. */
  readonly width: number;
}

export const WORKING = "working… Ctrl-C stops it";

/** A preview is bounded in steps. This also bounds it in time, against a plug-in that does not count its work. */
const PREVIEW_SECONDS = 0.5;

function inOtherSyntax({ code, message, position }: CalcError, syntax: string): CalcError {
  const suggestion = `Enter ${syntax} to switch to that syntax.`;
  return Object.assign(new CalcError(code, message, { suggestion }), { position });
}

/** One user's calculation, whatever it is shown on: the state, the syntax, and an open question. */
export class Session implements Desk {
  readonly engine: Engine;
  readonly assistant: Assistant;
  readonly history: string[];
  state: State;
  syntax: string;
  /** The prompt of a run that waits for an answer. */
  question: string | undefined;
  hasQuit = false;
  private readonly warned = new Set<string>();

  constructor(
    readonly environment: Environment,
    readonly reporter: Reporter,
  ) {
    this.engine = environment.engine;
    this.assistant = environment.assistant;
    this.history = [...environment.history];
    this.state = environment.state;
    this.syntax = environment.syntax;
  }

  /** Call this once the reporter can show things. */
  start(): void {
    this.environment.onOutput((text) => this.reporter.output(text));
    for (const warning of this.environment.warnings) this.reporter.warn(warning);
    this.adopt(this.state);
  }

  /** Goes on from another state, and with any run that it was saved in the middle of. */
  adopt(state: State): void {
    this.state = state;
    if (this.engine.status(state).run) this.perform(() => this.engine.resume(state));
  }

  isComplete(text: string): boolean {
    return this.question !== undefined || this.isCommand(text) || this.engine.isComplete(text, this.syntax);
  }

  isCommand(text: string): boolean {
    return findCommand(text, this) !== undefined;
  }

  /** Takes an answer, a command or an entry, and says whether it succeeded. */
  submit(text: string): boolean {
    if (this.question !== undefined) return this.answer(text);
    if (text.trim() === "") return true;
    this.remember(text);
    const command = findCommand(text, this);
    if (command) return this.attempt(command);
    const { assistant, state } = this;
    const syntax = assistant.syntaxFor(state, text, this.syntax);
    return this.run((engine) => {
      const result = engine.run(state, text, { syntax });
      if (result.status !== "error" || engine !== this.engine) return result;
      const likely = assistant.likelySyntax(state, text, syntax);
      return likely ? { ...result, error: inOtherSyntax(result.error, likely) } : result;
    });
  }

  enter(text: string, syntax: string): boolean {
    return this.run((engine) => engine.run(this.state, text, { syntax }));
  }

  /** Performs a run, and tries it first to learn whether it is quick. */
  run(start: (engine: Engine) => Result): boolean {
    const isQuick = this.bounded(() => this.assistant.rehearse(start)).status !== "unknown";
    return this.perform(() => start(this.engine), isQuick);
  }

  /** Null says that there is no more input. */
  answer(input: string | null): boolean {
    return this.perform(() => this.engine.resume(this.state, { input }));
  }

  /** Gives up the entry that waits for an answer. */
  cancel(): void {
    this.question = undefined;
    this.state = this.engine.cancel(this.state);
    this.keep();
  }

  preview(text: string): Preview {
    return this.bounded(() => this.assistant.preview(this.state, text, this.syntax));
  }

  private bounded(preview: () => Preview): Preview {
    try {
      return this.environment.interruptibly(preview, PREVIEW_SECONDS);
    } catch {
      return { status: "unknown" };
    }
  }

  /** Takes the result of a run. If that is interrupted, the state is the one from before its entry. */
  perform(run: () => Result, isQuick = false): boolean {
    const before = this.state;
    let after = this.engine.cancel(before);
    this.question = undefined;
    const isDone = this.attempt(() => {
      const result = isQuick ? this.environment.interruptibly(run) : this.slowly(run);
      after = result.state;
      this.heed(result);
    });
    this.state = after;
    if (this.state !== before) this.keep();
    return isDone;
  }

  slowly<T>(work: () => T): T {
    return this.reporter.busy((announce) =>
      this.environment.interruptibly(() => {
        announce();
        return work();
      }),
    );
  }

  keep(): void {
    this.warnOnce(() => this.environment.keep(this.state));
  }

  /** Reports what `action` throws, and says whether it got through. */
  attempt(action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.reporter.fail(error instanceof Error ? error : new CalcError("host", String(error)));
      return false;
    }
  }

  private heed(result: Result): void {
    if (result.status === "error") throw result.error;
    if (result.status === "waiting") this.question = result.prompt;
    if (result.status === "done" && result.quit) this.hasQuit = true;
  }

  private remember(entry: string): void {
    if (entry === this.history.at(-1)) return;
    this.history.push(entry);
    this.warnOnce(() => this.environment.remember(entry));
  }

  /** A disk that refuses one entry will refuse the next, and saying so once is enough. */
  private warnOnce(store: () => void): void {
    try {
      store();
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      if (!this.warned.has(message)) this.reporter.warn(message);
      this.warned.add(message);
    }
  }
}
