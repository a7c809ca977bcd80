import { CalcError } from "@calc/core";
import { Failure } from "../../failure";

const MATH = 1;
const PARSE = 2;
const RUNTIME = 3;
/** Ends even an interactive run. */
export const FATAL = 4;
export const INTERRUPTED = 130;
/** What a shell reports of a program that wrote to a closed pipe. */
export const BROKEN_PIPE = 141;

const STATUSES: Partial<Record<CalcError["code"], number>> = {
  "division-by-zero": MATH,
  domain: MATH,
  overflow: MATH,
  "limit-digits": MATH,
  syntax: PARSE,
  incomplete: PARSE,
  "limit-nesting": PARSE,
  host: FATAL,
  "operator-failed": FATAL,
};

export function statusOf(error: unknown): number {
  if (error instanceof CalcError) return STATUSES[error.code] ?? RUNTIME;
  return error instanceof Failure && error.status === INTERRUPTED ? INTERRUPTED : FATAL;
}
