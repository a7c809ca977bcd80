import type { State } from "@calc/core";
import { createAssistant } from "@calc/core/assist";
import type { Environment } from "@calc/repl";
import { Options } from "../arguments/options";
import type { Invocation } from "../commands/command";
import { describeFailure, Failure } from "../failure";
import { HistoryFile } from "../files/history-file";
import { homeFolder } from "../files/home";
import { SessionFile } from "../files/session-file";
import { interruptible } from "../system/interruptible";
import type { System } from "../system/system";
import { type Extras, openWorkspace, type Workspace } from "./workspace";

/** Whether standard output is a terminal that obeys escape sequences. */
export function canDraw({ stdout, env }: System): boolean {
  return stdout.isTerminal && env.TERM !== "dumb";
}

/** Sets up an interactive front end. A fault in the home folder is a warning here, since the user can work without it. */
export async function openEnvironment(invocation: Invocation, extras?: Extras): Promise<Environment> {
  const { system, options } = invocation;
  const warnings: string[] = [];
  let write = system.stdout.write;
  const open = (given: Options): Promise<Workspace> =>
    openWorkspace(
      { ...invocation, options: given },
      { write: (text) => write(text) },
      { ...extras, warn: (text) => warnings.push(text) },
    );
  const { engine, state, session, syntax } = await open(options).catch((error: unknown) => {
    warnings.push(`startup.calc and the installed plug-ins are skipped, because of this:\n${describeFailure(error)}`);
    return open(new Options([...invocation.sequence, { name: "no-startup", value: "" }]));
  });
  system.stdout.flush();
  const history = new HistoryFile(homeFolder(system));
  const timeout = options.positive("timeout");
  const fileOf = (name: string): SessionFile =>
    session && name === options.text("session") ? session : new SessionFile(engine, name, system.cwd);
  return {
    engine,
    assistant: createAssistant(engine, { now: system.now, timeZone: system.timeZone }),
    state,
    syntax,
    streams: system.terminal(),
    theme: !canDraw(system) ? "none" : system.env.NO_COLOR ? "monochrome" : "terminal",
    history: history.read(),
    warnings,
    onOutput(listener) {
      write = (text) => listener(String(text));
    },
    interruptibly: (work, seconds = timeout) => interruptible(work, { seconds, interrupt: true }),
    remember: (entry) => history.add(entry),
    keep: (kept) => session?.save(kept),
    save(name, saved) {
      const file = fileOf(name);
      // Loading first refuses to replace anything that is not a saved state.
      file.load();
      file.save(saved);
    },
    load(name): State {
      const loaded = fileOf(name).load();
      if (!loaded) throw new Failure(`cannot load ${name}: the file is missing or empty`);
      return loaded;
    },
  };
}
