// The program for `calc dc` and `calc bc` alone.
import { run as bc } from "../commands/classic/bc";
import { run as dc } from "../commands/classic/dc";
import { nodeSystem, silentSystem } from "../system/node-system";
import type { System } from "../system/system";

export async function start([tool, ...words]: readonly string[], importModule: System["importModule"]): Promise<void> {
  process.exit(await (tool === "dc" ? dc : bc)({ words, system: nodeSystem(importModule) }));
}

/** Makes V8 compile the functions that a typical run needs, and touches nothing outside. */
export async function rehearse(): Promise<void> {
  const system = { ...silentSystem(), env: {} };
  const loop =
    'define f(n) { auto i; for (i = 0; i < n; i++) if (!a[i]) a[i] = i % 2; return (i); }\nprint f(10), "\\n"';
  const functions = "x = s(1.5) + c(2) * a(1) - l(2) / e(1); sqrt(x ^ 2); obase = 16; 10";
  await bc({ words: ["-l", "-e", loop, "-e", functions], system });
  await dc({ words: ["-e", "2k [1 + d 10 >a] d sa 0 r x 3 / p"], system });
}
