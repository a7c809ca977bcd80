import { inFolder, type Outcome } from "../run-command";
import { MATCHERS } from "./matchers";

interface Command {
  readonly args: string[];
  readonly stdin?: string;
  readonly env?: Record<string, string>;
}

/** A command with its recorded answer: a stack, a pattern for its error, or its exact output and status. */
export interface Case extends Command {
  readonly files?: Record<string, string | { base64: string }>;
  /** Commands that run first in the same folder. */
  readonly before?: Command[];
  readonly stack?: string[];
  readonly match?: keyof typeof MATCHERS;
  readonly error?: string;
  readonly stdout?: string;
  readonly status?: number;
}

export function titleOf({ args, stdin }: Case): string {
  return stdin ? `${args.join(" ")} < ${stdin.replace(/\s+/g, " ").slice(0, 60).trim()}` : args.join(" ");
}

/** Runs a case, and says how its outcome differs from the recorded one, if it does. */
export function faultOf(recorded: Case): Promise<string | undefined> {
  const files = Object.entries(recorded.files ?? {}).map(([name, content]) => [
    name,
    typeof content === "string" ? content : Buffer.from(content.base64, "base64"),
  ]);
  return inFolder(Object.fromEntries(files), async (calc) => {
    for (const command of recorded.before ?? []) await calc(command.args, command);
    const outcome = await calc(recorded.stack ? [...recorded.args, "--json"] : recorded.args, recorded);
    if (agrees(recorded, outcome)) return undefined;
    const { stack, error, stdout, status } = recorded;
    return `wanted ${JSON.stringify({ stack, error, stdout, status })}, got ${JSON.stringify(outcome)}`;
  });
}

function agrees({ stack, match = "same", error, stdout, status = 0 }: Case, outcome: Outcome): boolean {
  if (error !== undefined) return outcome.status !== 0 && new RegExp(error, "i").test(outcome.stderr);
  if (outcome.status !== status) return false;
  if (!stack) return outcome.stdout === stdout;
  const items: { text: string }[] = JSON.parse(outcome.stdout).stack;
  return items.length === stack.length && items.every(({ text }, index) => MATCHERS[match](text, stack[index]));
}
