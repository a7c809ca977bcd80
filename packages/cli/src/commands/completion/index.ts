import { COMMON_OPTIONS } from "../../arguments/options";
import { UsageError } from "../../failure";
import type { Invocation } from "../command";
import { SCRIPTS, type Vocabulary } from "./scripts";

/** Prints a completion script. With `words` it prints the names of operators and macros, which the scripts ask for. */
export async function run(invocation: Invocation): Promise<number> {
  const { words, commands, system } = invocation;
  const [shell = ""] = words;
  const script = SCRIPTS.get(shell);
  if (shell === "words") {
    const { openWorkspace } = await import("../../setup/workspace");
    const { engine, state } = await openWorkspace(invocation, {});
    const names = [...engine.variables(state).keys(), ...engine.operators.list().map(({ operator }) => operator.name)];
    system.stdout.write(`${names.filter((name) => /^\w[\w-]*$/.test(name)).join("\n")}\n`);
  } else if (script) {
    const vocabulary: Vocabulary = {
      commands: [...commands].map(([name, { summary, usage }]) => ({
        name,
        summary,
        actions: /^\w+(\|\w+)+/.exec(usage ?? "")?.[0].split("|") ?? [],
      })),
      options: [["", { options: COMMON_OPTIONS }] as const, ...commands].flatMap(([command, { options = {} }]) =>
        Object.entries(options).map(([name, option]) => ({ ...option, name, command })),
      ),
    };
    system.stdout.write(script(vocabulary));
  } else throw new UsageError(`completion needs one of ${[...SCRIPTS.keys()].join(", ")}, but found "${shell}"`);
  return 0;
}
