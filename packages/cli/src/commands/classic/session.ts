// Runs scripts on one state, an entry at a time.
import { CalcError, createEngine, type Engine, type Result, type State } from "@calc/core";
import { describeFailure } from "../../failure";
import { interruptible } from "../../system/interruptible";
import type { Settings } from "./options";
import type { Script } from "./script";
import { FATAL, INTERRUPTED, statusOf } from "./status";
import type { Language, Tool } from "./tool";

export const PROMPT = ">>> ";

/** GNU bc has arrays of this length. There is no undo here, and Ctrl-C stands in for a limit on steps. */
const LIMITS = { steps: Infinity, undo: 0, items: 2 ** 24 };

export class Session {
  hasQuit = false;
  private readonly engine: Engine;
  private readonly isInteractive: boolean;
  private readonly survivesInterrupt: boolean;
  private state: State;

  constructor(
    private readonly tool: Tool,
    private readonly language: Language,
    private readonly settings: Settings,
    /** Standard input, which a program's own reads share with the reading of the program. */
    private readonly input: Script,
  ) {
    const { stdout, randomSeed } = settings.system;
    const host = { write: stdout.write, writeBytes: stdout.write, input: () => input.takeLine() };
    this.engine = createEngine({ plugins: [language.plugin], host, limits: LIMITS });
    this.isInteractive = settings.isInteractive;
    this.survivesInterrupt = this.isInteractive && settings.switch("SIGINT_RESET", true);
    const modes = { "scaled-line-length": settings.lineLength, "scaled-leading-zero": settings.has("leading-zeroes") };
    this.state = this.engine.start({ ...modes, seed: randomSeed() });
  }

  /** An error ends the command, or in an interactive run no more than the line of input or the file that it is in. */
  async run(script: Script): Promise<void> {
    while (!this.hasQuit && (script.text !== "" || !script.hasEnded)) {
      try {
        const length = this.language.entryLength(script.text, this.engine.limits);
        if (length === undefined && !script.hasEnded) await script.refill(PROMPT);
        else {
          const { file, line } = script;
          await this.enter(script.take(length ?? script.text.length), file, line);
        }
      } catch (error) {
        this.recover(error);
        if (script !== this.input) return;
        if (!(error instanceof CalcError)) script.take(script.text.length);
      }
    }
  }

  async enter(text: string, file: string, line = 1): Promise<void> {
    const { engine } = this;
    let result = this.stoppable(() => engine.run(this.state, text, { syntax: this.tool.name, file, line }));
    while (result.status === "waiting") {
      const { state, prompt } = result;
      while (this.input.text === "" && !this.input.hasEnded) await this.input.refill(prompt);
      result = this.stoppable(() => engine.resume(state, { input: this.input.takeLine() }));
    }
    if (result.status === "error") throw result.error;
    this.state = result.state;
    this.hasQuit = result.status === "done" && result.quit === true;
  }

  private stoppable(work: () => Result): Result {
    return interruptible(work, { interrupt: this.survivesInterrupt });
  }

  private recover(error: unknown): void {
    const status = statusOf(error);
    const goesOn = status === INTERRUPTED ? this.survivesInterrupt : this.isInteractive && status !== FATAL;
    if (!goesOn) throw error;
    this.settings.system.stderr.write(`${describeFailure(error)}\n`);
  }
}
