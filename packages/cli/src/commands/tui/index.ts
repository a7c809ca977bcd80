import { CALC_MODES } from "@calc/macros";
import { UsageError } from "../../failure";
import { canDraw, openEnvironment } from "../../setup/environment";
import type { Invocation } from "../command";

const THEMES = ["terminal", "dark", "light"] as const;

export async function run(invocation: Invocation): Promise<number> {
  const { options, words, system } = invocation;
  if (words.length > 0 || options.has("eval") || options.has("file"))
    throw new UsageError("tui takes no program; to start from one, run it with --session FILE first");
  if (!system.stdin.isTerminal || !canDraw(system))
    throw new UsageError("tui needs a terminal that can move its cursor");
  const environment = await openEnvironment(
    invocation,
    options.has("keys") ? { settings: CALC_MODES, syntax: "keys" } : {},
  );
  // React would otherwise load its development build, which draws much more slowly.
  process.env.NODE_ENV ??= "production";
  // Its drawing library is an ES module, which the command's own bundle cannot hold.
  const { runTui } = (await system.importModule("@calc/repl/tui")) as typeof import("@calc/repl/tui");
  await runTui({
    ...environment,
    theme: THEMES.find((theme) => theme === options.text("theme")) ?? environment.theme,
  });
  return 0;
}
