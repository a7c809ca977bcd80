import { join, resolve } from "node:path";
import type { System } from "../system/system";

/** The folder for the start-up file, macros, plug-ins and history. It need not exist; a user with no home has none. */
export function homeFolder({ env, platform, cwd }: Pick<System, "env" | "platform" | "cwd">): string | undefined {
  if (env.CALC_HOME) return resolve(cwd, env.CALC_HOME);
  if (platform === "win32") return env.APPDATA ? join(env.APPDATA, "calc") : undefined;
  if (env.XDG_CONFIG_HOME?.startsWith("/")) return join(env.XDG_CONFIG_HOME, "calc");
  if (!env.HOME) return undefined;
  return join(env.HOME, platform === "darwin" ? "Library/Application Support" : ".config", "calc");
}
