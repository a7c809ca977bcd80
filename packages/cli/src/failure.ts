import { CalcError, describeError } from "@calc/core";

/** A reason to end the command that is not in the user's program, such as a missing file. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

/** The command line itself is wrong. */
export class UsageError extends Failure {
  constructor(message: string) {
    super(`${message}\nTry calc --help.`, 2);
  }
}

/** The code of one of Node's errors, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : undefined;
}

/** Why a call failed, without the code and the call's name that Node puts around the reason. */
export function reasonOf(error: unknown): string {
  if (codeOf(error) === "EISDIR") return "it is a folder";
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: (.+?), \w+/.exec(message)?.[1] ?? message;
}

/** What the user is told of anything that was thrown. It never holds a JavaScript stack trace. */
export function describeFailure(error: unknown): string {
  return error instanceof CalcError ? describeError(error) : `calc: ${reasonOf(error)}`;
}

/** The same error with another suggestion. */
export function advised({ code, message, position, trace }: CalcError, suggestion: string): CalcError {
  return Object.assign(new CalcError(code, message, { suggestion }), { position, trace });
}
