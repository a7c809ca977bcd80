/** What went wrong, for programs. A code never changes its meaning. */
export type ErrorCode =
  | "syntax"
  /** A syntax error that more text could mend, such as an open bracket. */
  | "incomplete"
  | "unknown-name"
  | "stack-underflow"
  | "type"
  | "arity"
  | "domain"
  /** A value that a setting, such as the input base of bc, cannot have. */
  | "setting"
  | "division-by-zero"
  | "dimension"
  | "overflow"
  | "no-solution"
  | "control"
  /** The program itself called `error`. */
  | "raised"
  | "recording"
  | "host"
  | "limit-steps"
  | "limit-digits"
  | "limit-precision"
  | "limit-items"
  | "limit-calls"
  | "limit-nesting"
  | "plugin"
  | "plugin-missing"
  | "state-damaged"
  | "state-edited"
  | "state-newer"
  | "operator-failed";

/** A stretch of source text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place in source text, as a person would look for it. Lines and columns count from 1. */
export interface Position extends Span {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
  /** The whole line on which the span starts. */
  readonly excerpt: string;
}

/** A call that was under way when an error happened. */
export interface Call {
  readonly name: string;
  readonly position: Position;
}

interface Details {
  /** What to try instead, as a sentence. */
  readonly suggestion?: string | undefined;
  /** Where in the text being compiled. Operators leave it out: the machine knows where they run. */
  readonly span?: Span | undefined;
}

/** The one error type of the engine. Operators and syntaxes throw it; the machine adds the place. */
export class CalcError extends Error {
  override readonly name = "CalcError";
  readonly code: ErrorCode;
  readonly suggestion: string | undefined;
  readonly span: Span | undefined;
  position: Position | undefined;
  /** The innermost calls, innermost first. */
  trace: readonly Call[] = [];

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(message);
    this.code = code;
    this.suggestion = details.suggestion;
    this.span = details.span;
  }

  /** Holds across copies of the package, such as its ESM and CommonJS builds in one process. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === "CalcError";
  }
}
