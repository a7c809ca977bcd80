import { CalcError } from "../errors/calc-error";

/** Whatever a plug-in, a host or the JavaScript engine threw, as an error of ours. */
export function asCalcError(thrown: unknown): CalcError {
  if (thrown instanceof CalcError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const error = /call stack|too much recursion/i.test(message)
    ? new CalcError("limit-nesting", "This is nested too deeply: it is past the limit of the JavaScript stack")
    : new CalcError("operator-failed", message);
  error.cause = thrown;
  return error;
}
