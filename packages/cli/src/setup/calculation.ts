import { type Block, type Engine, type Result, type RunOptions, type State, typeOf, type Value } from "@calc/core";
import { drawingOf } from "@calc/core/assist";
import type { Options } from "../arguments/options";
import type { Invocation } from "../commands/command";
import { LineReader } from "../files/lines";
import { interruptible } from "../system/interruptible";
import type { System } from "../system/system";
import { type Extras, openWorkspace, type Workspace } from "./workspace";

/** Sets up a run that is not interactive: it reads standard input, and ends by printing the stack. */
export async function openCalculation(invocation: Invocation, extras?: Extras): Promise<Calculation> {
  const { system, options } = invocation;
  const lines = new LineReader(system.stdin);
  const captured: string[] = [];
  const write = options.has("json") ? (text: string): unknown => captured.push(text) : system.stdout.write;
  const input = (prompt: string): string | null => {
    if (system.stdin.isTerminal) system.stderr.write(prompt);
    return lines.next();
  };
  const workspace = await openWorkspace(invocation, { write, input }, extras);
  // A run that is cut short saves nothing, which must not pass for success.
  if (workspace.session) system.stdout.statusIfClosed = "error";
  const calculation = new Calculation(workspace, system, options, lines, write, captured);
  // A session may have been saved in the middle of a run.
  calculation.withinTimeout(() => calculation.accept(workspace.engine.resume(workspace.state)));
  return calculation;
}

export class Calculation {
  readonly engine: Engine;
  readonly syntax: string;
  state: State;
  /** Whether the program has asked to end. Later entries are skipped. */
  hasQuit = false;

  constructor(
    private readonly workspace: Workspace,
    readonly system: System,
    private readonly options: Options,
    /** Standard input, which the program's own questions read too. */
    readonly lines: LineReader,
    /** Writes as the program itself does. */
    readonly write: (text: string) => void,
    private readonly captured: readonly string[],
  ) {
    this.engine = workspace.engine;
    this.syntax = workspace.syntax;
    this.state = workspace.state;
  }

  /** Runs one entry, and throws its error if it fails. */
  enter(text: string | Block, options?: RunOptions): void {
    if (!this.hasQuit) this.accept(this.engine.run(this.state, text, { syntax: this.syntax, ...options }));
  }

  /** Goes on from the result of a run, or throws its error. */
  accept(result: Result): void {
    if (result.status === "error") throw result.error;
    this.state = result.state;
    this.hasQuit = result.status === "done" && result.quit === true;
  }

  withinTimeout<T>(work: () => T): T {
    return interruptible(work, { seconds: this.options.positive("timeout") });
  }

  /** Saves the session, prints the stack, and returns the exit status. */
  finish(): number {
    const text = this.withinTimeout(() => this.report());
    try {
      this.workspace.session?.save(this.state);
      this.system.stdout.statusIfClosed = undefined;
    } finally {
      this.system.stdout.write(text);
    }
    return 0;
  }

  private report(): string {
    const texts = this.engine.show(this.state);
    const values = this.engine.stack(this.state);
    const drawn = (value: Value): string | undefined =>
      typeof value === "object" ? drawingOf(this.engine, value) : undefined;
    if (!this.options.has("json")) return values.map((value, index) => `${drawn(value) ?? texts[index]}\n`).join("");
    const stack = values.map((value, index) => ({ type: typeOf(value), text: texts[index] }));
    return `${JSON.stringify({ stack, output: this.captured.join("") })}\n`;
  }
}
