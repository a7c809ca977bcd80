import { CalcError, describeError } from "@calc/core";
import { drawingOf, printable } from "@calc/core/assist";
import { type Reporter, type Session, WORKING } from "../session/session";
import { stackLines } from "../session/stack-lines";
import type { Terminal } from "../terminal/terminal";
import { type Line, paint, type Style, type Theme } from "../terminal/theme";

const STACK_LINES = 10;
const ERASE_LINE = "\r\x1b[K";

/** What the line REPL prints between its prompts. */
export class Transcript implements Reporter {
  private isMidLine = false;
  private isWorkingShown = false;

  /** `canErase` is false where escape sequences must not be sent. */
  constructor(
    private readonly terminal: Terminal,
    private readonly theme: Theme,
    private readonly canErase: boolean,
  ) {}

  get width(): number {
    return this.terminal.columns - 1;
  }

  output(text: string): void {
    if (text === "") return;
    this.eraseWorking();
    this.terminal.write(text.split("\t").map(printable).join("\t"));
    this.isMidLine = !text.endsWith("\n");
  }

  page(text: string, style?: Style): void {
    this.print(
      printable(text)
        .split("\n")
        .map((line) => [{ text: line, style }]),
    );
  }

  warn(message: string): void {
    this.page(`warning: ${message}`, "warning");
  }

  fail(error: Error): void {
    this.page(error instanceof CalcError ? describeError(error) : error.message, "error");
  }

  busy<T>(work: (announce: () => void) => T): T {
    const announce = (): void => {
      if (!this.canErase || this.isMidLine) return;
      this.isWorkingShown = true;
      this.terminal.write(paint([{ text: WORKING, style: "faint" }], this.theme));
    };
    try {
      return this.terminal.withSignals(() => work(announce));
    } finally {
      this.eraseWorking();
    }
  }

  greet(session: Session): void {
    session.start();
    if (session.engine.modes(session.state)["show-logo"] !== false)
      this.page("Calc. Try 3 4 + or help. Tab completes a word, and Ctrl-D quits.", "faint");
    if (session.engine.depth(session.state) > 0) this.showStack(session);
  }

  /** Runs a line, and shows the stack that it leaves. */
  submit(session: Session, text: string): void {
    const [before, isCommand] = [session.state, session.isCommand(text)];
    const isDone = session.submit(text);
    if (isDone && !session.hasQuit && (!isCommand || session.state !== before)) this.showStack(session);
    this.print([]);
  }

  showStack(session: Session): void {
    const { engine, assistant, state, question } = session;
    if (question !== undefined) return;
    const modes = engine.modes(state);
    const { width } = this;
    const top = assistant.stackView(state, { height: STACK_LINES, width }).rows.at(-1)?.lines ?? [];
    const isListed = modes["show-stack"] !== false;
    if (modes["show-answer"] || !isListed) this.print(top.map((text) => [{ text }]));
    const isDrawn = session.engine.stack(state, 1).some((value) => drawingOf(session.engine, value) !== undefined);
    const height = Math.max(2, Math.min(isDrawn ? 2 * STACK_LINES : STACK_LINES, this.terminal.rows - 2));
    if (isListed) this.print(stackLines(session, state, { height, width }));
  }

  private print(lines: readonly Line[]): void {
    this.eraseWorking();
    this.terminal.write((this.isMidLine ? "\n" : "") + lines.map((line) => `${paint(line, this.theme)}\n`).join(""));
    this.isMidLine = false;
  }

  private eraseWorking(): void {
    if (this.isWorkingShown) this.terminal.write(ERASE_LINE);
    this.isWorkingShown = false;
  }
}

/** The syntax, the modes that are not as usual, and whether a macro is being recorded. */
export function promptOf({ assistant, state, syntax }: Session): Line {
  const { modes, isRecording } = assistant.modeLine(state);
  return [
    { text: isRecording ? "● rec " : "", style: "error" },
    { text: syntax, style: "title" },
    { text: modes.length > 0 ? ` [${modes.join(", ")}]` : "", style: "faint" },
    { text: "> ", style: "title" },
  ];
}
