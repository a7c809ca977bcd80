import type { Interface } from "node:readline";
import { Failure } from "../../failure";
import type { System } from "../../system/system";
import { INTERRUPTED } from "./status";

export interface Manners {
  readonly editsLines: boolean;
  /** Whether a prompt is shown, by its text. */
  shows(prompt: string): boolean;
}

/** Lines from a terminal. Between them the terminal is in its usual mode, so that Ctrl-C can stop a calculation. */
export class Keyboard {
  private typed = "";
  private hasClosed = false;
  private wake: (isInterrupt: boolean) => void = () => {};
  private readonly interrupt = (): void => this.wake(true);

  static async open(system: System, manners: Manners): Promise<Keyboard> {
    const { createInterface } = await import("node:readline");
    return new Keyboard(
      createInterface({ ...system.terminal(), terminal: manners.editsLines, historySize: 1000 }),
      system,
      manners,
    );
  }

  private constructor(
    private readonly lines: Interface,
    private readonly system: System,
    private readonly manners: Manners,
  ) {
    this.lines.on("SIGINT", this.interrupt);
    process.on("SIGINT", this.interrupt);
    this.lines.on("line", (line) => {
      this.typed += `${line}\n`;
      this.wake(false);
    });
    this.lines.on("close", () => {
      this.hasClosed = true;
      this.wake(false);
    });
    this.setRaw(false);
  }

  async read(prompt: string): Promise<string | null> {
    if (this.typed === "" && !this.hasClosed) await this.waitForLine(prompt);
    const { typed } = this;
    this.typed = "";
    return typed || null;
  }

  close(): void {
    process.off("SIGINT", this.interrupt);
    this.lines.close();
  }

  private async waitForLine(prompt: string): Promise<void> {
    this.system.stdout.flush();
    this.setRaw(true);
    this.lines.setPrompt(this.manners.shows(prompt) ? prompt : "");
    this.lines.prompt();
    const isInterrupt = await new Promise<boolean>((resolve) => {
      this.wake = resolve;
    });
    if (isInterrupt && this.manners.editsLines) {
      for (const name of ["e", "u"]) this.lines.write(null, { ctrl: true, name });
    }
    this.setRaw(false);
    // Ctrl-C and Ctrl-D leave the cursor after the prompt.
    if (isInterrupt || (this.hasClosed && this.manners.shows(prompt))) this.system.stderr.write("\n");
    if (isInterrupt) throw new Failure("interrupted; Ctrl-D exits", INTERRUPTED);
  }

  private setRaw(isRaw: boolean): void {
    if (this.manners.editsLines) this.system.terminal().input.setRawMode(isRaw);
  }
}
