// Loading the plug-ins takes longer than starting Node, and plain arithmetic needs none of them. So it has a bundle of
// its own with the bare engine, and anything that this cannot answer goes to the full command.
import { createEngine } from "@calc/core";
import { descriptorOutput } from "../system/descriptors";

/** What the full command would print for arguments that `isPlain` admits, or nothing if they fail. */
export function answer(args: readonly string[]): string | undefined {
  const engine = createEngine({ limits: { steps: Infinity } });
  const { status, state } = engine.run(engine.start(), args.join(" "));
  return status === "done"
    ? engine
        .show(state)
        .map((text) => `${text}\n`)
        .join("")
    : undefined;
}

/** Ends the process if it has printed the answer. The full command reports an error, or a write that fails. */
export async function start(args: readonly string[]): Promise<void> {
  const text = answer(args);
  if (text === undefined) return;
  descriptorOutput(1, "standard output").write(text);
  process.exit(0);
}

export async function rehearse(): Promise<void> {
  answer(["3 4 + 1.5 * 2 /"]);
}
