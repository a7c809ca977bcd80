import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "@calc/core";
import type { Invocation } from "../commands/command";
import { Failure, reasonOf } from "../failure";
import { homeFolder } from "../files/home";
import type { System } from "../system/system";

/** The user's plug-ins: those in the home folder, then those named by `--plugin`. */
export async function userPlugins({ options, system }: Invocation): Promise<Plugin[]> {
  const plugins = new Set<Plugin>();
  const modules = [...(options.has("no-startup") ? [] : installedModules(system)), ...options.all("plugin")];
  for (const name of modules) for (const plugin of await importPlugins(name, system)) plugins.add(plugin);
  return [...plugins];
}

function installedModules(system: System): string[] {
  const home = homeFolder(system);
  if (home === undefined || !existsSync(join(home, "plugins"))) return [];
  const folder = join(home, "plugins");
  try {
    const files = readdirSync(folder).filter((file) => /^[^.].*\.[cm]?js$/.test(file));
    return files.sort().map((file) => join(folder, file));
  } catch (error) {
    throw new Failure(`cannot read ${folder}: ${reasonOf(error)}; --no-startup skips it`);
  }
}

async function importPlugins(name: string, system: System): Promise<Plugin[]> {
  try {
    const { pathToFileURL } = await import("node:url");
    const module = await system.importModule(pathToFileURL(await locate(name, system.cwd)).href);
    const plugins = Object.values(module ?? {})
      .flat()
      .filter(isPlugin);
    if (plugins.length === 0) throw new Error("it exports no plug-in, such as { name, operators }");
    return plugins;
  } catch (error) {
    throw new Failure(`cannot load the plug-in ${name}: ${reasonOf(error)}`);
  }
}

/** A file, or else a package as the current folder sees it. */
async function locate(name: string, cwd: string): Promise<string> {
  const path = resolve(cwd, name);
  const { createRequire } = await import("node:module");
  try {
    return createRequire(join(cwd, "index.js")).resolve(existsSync(path) ? path : name);
  } catch {
    throw new Error("there is no such file or installed package");
  }
}

/** The engine checks the rest. An operator has a name too, but also an effect; a type has `load`. */
function isPlugin(value: unknown): value is Plugin {
  if (typeof value !== "object" || value === null || !("name" in value)) return false;
  return typeof value.name === "string" && !["effect", "load", "initial", "compile"].some((key) => key in value);
}
