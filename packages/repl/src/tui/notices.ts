import { CalcError, describeError } from "@calc/core";
import { type Reporter, WORKING } from "../session/session";
import type { Terminal } from "../terminal/terminal";
import type { Line, Style } from "../terminal/theme";
import { BORDER } from "./frame";
import { Pager } from "./pager";
import type { Screen } from "./screen";

/** A program may print without end, so only this many of its last characters are kept. */
const KEPT_OUTPUT = 200_000;

/** What the session has to say: on the message line if it fits there, and otherwise in a pager. */
export class Notices implements Reporter {
  message: Line | undefined;
  /** The last warning. It stays on the mode line, since what it says stays true. */
  warning: string | undefined;
  pager: Pager | undefined;
  lastError: Error | undefined;
  private printed = "";

  constructor(
    private readonly terminal: Terminal,
    private readonly screen: Screen,
  ) {}

  get width(): number {
    return this.terminal.columns - BORDER.width;
  }

  output(text: string): void {
    this.printed += text;
    if (this.printed.length > 2 * KEPT_OUTPUT) this.printed = `…${this.printed.slice(-KEPT_OUTPUT)}`;
  }

  /** Shows what has been printed since the last call, unless something more urgent is showing. */
  showOutput(): void {
    const text = this.printed.replace(/\n$/, "");
    this.printed = "";
    if (text !== "" && !this.pager) this.page(text, undefined, this.message === undefined);
  }

  page(text: string, style?: Style, mayBeShort = true): void {
    if (mayBeShort && text.length <= this.terminal.columns && !text.includes("\n")) this.message = [{ text, style }];
    else this.pager = new Pager(text, this.width, style);
  }

  warn(message: string): void {
    this.warning = message;
    this.page(`warning: ${message}`, "warning");
  }

  fail(error: Error): void {
    const summary = summaryOf(error);
    const needsPlace = error instanceof CalcError && (error.trace.length > 0 || summary.length > this.terminal.columns);
    this.lastError = error;
    this.page(needsPlace ? describeError(error) : summary, "error");
  }

  busy<T>(work: (announce: () => void) => T): T {
    return this.terminal.withSignals(() => work(() => this.screen.showLastRow([{ text: WORKING, style: "warning" }])));
  }
}

export function summaryOf(error: Error): string {
  return error instanceof CalcError && error.suggestion ? `${error.message}. ${error.suggestion}` : error.message;
}
