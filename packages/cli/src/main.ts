import { version } from "../package.json";
import { parseArguments } from "./arguments/parse";
import type { Command } from "./commands/command";
import { COMMANDS, RUN } from "./commands/table";
import { describeFailure, Failure } from "./failure";
import { withDeadline } from "./system/interruptible";
import type { System } from "./system/system";

/** Runs the `calc` command and returns its exit status. It never throws. */
export async function main(args: readonly string[], system: System): Promise<number> {
  try {
    const status = await dispatch(args, system);
    system.stdout.flush();
    return status;
  } catch (error) {
    report(error, system);
    return error instanceof Failure ? error.status : 1;
  }
}

async function dispatch(args: readonly string[], system: System): Promise<number> {
  const line = parseArguments(args, COMMANDS);
  const command: Command = COMMANDS.get(line.command ?? "") ?? RUN;
  if (line.options.has("version")) {
    system.stdout.write(`calc ${version}\n`);
    return 0;
  }
  if (line.options.has("help")) {
    const { usage } = await import("./commands/help/usage");
    system.stdout.write(usage(COMMANDS, line.command));
    return 0;
  }
  const { run } = await command.load();
  return run({ ...line, system: withDeadline(system, line.options.positive("timeout")), commands: COMMANDS });
}

function report(error: unknown, system: System): void {
  try {
    system.stderr.write(`${describeFailure(error)}\n`);
  } catch {
    // With nowhere to write, the exit status is all that is left to say it.
  }
}
