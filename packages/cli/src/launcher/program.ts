import { main } from "../main";
import { nodeSystem, silentSystem } from "../system/node-system";
import type { System } from "../system/system";

/** Runs the command as this process. */
export async function start(args: readonly string[], importModule: System["importModule"]): Promise<void> {
  process.exit(await main(args, nodeSystem(importModule)));
}

/** Makes V8 compile the functions that a typical run needs, and touches nothing outside. */
export async function rehearse(): Promise<void> {
  const system = silentSystem();
  await main(["--no-startup", "3 4 + 1.5 * 2 /"], system);
  await main(["--no-startup", "--json", "-a", "sqrt(2) * (3 - 1)"], system);
}
