import { existsSync } from "node:fs";
import { join } from "node:path";
import { CalcError, createEngine, type Engine, type Host, type Plugin, type Settings, type State } from "@calc/core";
import { plugins as builtIn } from "@calc/core/all";
import { createKeys, type MacroStore, withSavedMacros } from "@calc/macros";
import type { Invocation } from "../commands/command";
import { homeFolder } from "../files/home";
import { MacroFolder } from "../files/macro-folder";
import { readScript } from "../files/read";
import { SessionFile } from "../files/session-file";
import { interruptible } from "../system/interruptible";
import { createHost, type Dialogue } from "./host";
import { useLibraries } from "./libraries";
import { userPlugins } from "./plugins";
import { applyOptions } from "./settings";

/** What a command adds to the usual set-up. */
export interface Extras {
  readonly plugins?: readonly Plugin[];
  /** The modes of a new state. The start-up file and the options come after them. */
  readonly settings?: Settings;
  /** The syntax of its entries, if the options do not decide. */
  readonly syntax?: "keys";
  /** Whether entries are kept from files and the clock. The user's own start-up file and libraries are not. */
  readonly isConfined?: boolean;
  /** Takes the warnings that would otherwise go to standard error. */
  warn?(message: string): void;
}

/** An engine, and the state that the user's files and options ask for. */
export interface Workspace {
  readonly engine: Engine;
  readonly state: State;
  readonly macros: MacroStore;
  readonly session: SessionFile | undefined;
  readonly syntax: "rpn" | "infix" | "keys";
}

export async function openWorkspace(
  invocation: Invocation,
  dialogue: Dialogue,
  extras: Extras = {},
): Promise<Workspace> {
  const { options, system } = invocation;
  const store = new MacroFolder(system);
  const tables = options.has("table") ? (await import("../tables/vectors")).tableVectors(invocation) : undefined;
  const added = [...(extras.plugins ?? []), ...(await userPlugins(invocation))];
  const engineWith = (host: Host, macros: MacroStore): Engine =>
    createEngine({
      plugins: [...(tables ? [tables.plugin] : []), ...builtIn, createKeys({ store: macros }), ...added],
      host,
      limits: { steps: options.integer("max-steps", 1) ?? Infinity },
    });
  const engine = engineWith(createHost(system, dialogue), store);
  const sessionName = options.text("session");
  const session = sessionName === undefined ? undefined : new SessionFile(engine, sessionName, system.cwd);
  const state = interruptible(
    () => {
      const saved = session?.load();
      const blank = saved ?? engine.start({ seed: system.randomSeed(), ...extras.settings });
      const named = withSavedMacros(engine, blank, store);
      const prepared = useLibraries(engine, saved ? named : startUp(engine, named, invocation), invocation);
      return applyOptions(engine, tables?.define(engine, prepared) ?? prepared, options);
    },
    { seconds: options.positive("timeout") },
  );
  const { warn = (message: string): void => system.stderr.write(`calc: ${message}\n`) } = extras;
  if (store.fault) warn(`the saved macros are skipped: ${store.fault}`);
  const syntax = extras.syntax ?? (options.has("algebraic") ? "infix" : "rpn");
  return {
    engine: extras.isConfined ? engineWith(dialogue, readOnly(store)) : engine,
    state,
    macros: store,
    session,
    syntax,
  };
}

function readOnly(store: MacroStore): MacroStore {
  return {
    names: () => store.names(),
    read: (name) => store.read(name),
    write() {
      throw new CalcError("host", "Macros cannot be saved from here");
    },
  };
}

/** The start-up file shapes new states only: a saved session already holds what it did. */
function startUp(engine: Engine, state: State, { options, system }: Invocation): State {
  const home = options.has("no-startup") ? undefined : homeFolder(system);
  const file = home === undefined ? undefined : join(home, "startup.calc");
  if (file === undefined || !existsSync(file)) return state;
  const result = engine.run(state, readScript(file, system.cwd), { file });
  if (result.status === "error") throw result.error;
  return result.state;
}
