// From the command line to the exit status.
import { resolve } from "node:path";
import { version } from "../../../package.json";
import { describeFailure, Failure } from "../../failure";
import { wholeLines } from "../../files/lines";
import { readBytes } from "../../files/read";
import type { System } from "../../system/system";
import { Keyboard } from "./keyboard";
import { type Given, Settings } from "./options";
import { programText, Script, type Supply } from "./script";
import { PROMPT, Session } from "./session";
import { BROKEN_PIPE, FATAL, statusOf } from "./status";
import type { Tool } from "./tool";
import { usage } from "./usage";

const isStandardInput = ({ name, value }: Given): boolean => name !== "expression" && value === "-";
const isInline = ({ name }: Given): boolean => name === "expression" || name === "file";

/** What to run, in order: all from the environment first, and `-e` and `-f` before the files without an option. */
function plan(tool: Tool, settings: Settings): Given[] {
  const sources = settings.given.filter((given) => isInline(given) || given.name === undefined);
  const rank = (given: Given): number => (given.fromEnvironment ? 0 : 2) + (isInline(given) ? 0 : 1);
  const inline = sources.filter(isInline);
  if (inline.slice(0, -1).some(isStandardInput)) throw new Failure("-f - must be the last -e or -f");
  const typed = sources.filter(({ fromEnvironment }) => !fromEnvironment);
  const hasFiles = typed.some((given) => !isInline(given));
  const exits = (typed.some(isInline) && settings.switch("EXPR_EXIT", true)) || (hasFiles && !tool.readsOnAfterFiles);
  const last = exits ? [] : [{ name: undefined, value: "-", fromEnvironment: false }];
  return [...sources.sort((a, b) => rank(a) - rank(b)), ...last];
}

async function openKeyboard(tool: Tool, settings: Settings): Promise<Keyboard | undefined> {
  const { stdin, stdout, stderr } = settings.system;
  if (!stdin.isTerminal || !stdout.isTerminal) return undefined;
  const editsLines = stderr.isTerminal && settings.switch("TTY_MODE", tool.editsLines);
  const prompts = stderr.isTerminal && settings.switch("PROMPT", editsLines) && !settings.has("no-prompt");
  const shows = (prompt: string): boolean => prompts && (prompt === PROMPT || !settings.has("no-read-prompt"));
  return Keyboard.open(settings.system, { editsLines, shows });
}

function pipeOf(system: System): Supply {
  const pieces = wholeLines(system.stdin);
  return () => {
    const { done, value } = pieces.next();
    return done ? null : programText(value);
  };
}

function open({ name, value }: Given, system: System): Script {
  if (name === "expression") return new Script("<expression>").add(value);
  return new Script(value).add(programText(readBytes(resolve(system.cwd, value), value)));
}

async function runSources(tool: Tool, settings: Settings, input: Script): Promise<void> {
  const sources = plan(tool, settings);
  const language = tool.language(settings);
  const session = new Session(tool, language, settings, input);
  // The input base comes last, since the others are given in decimal.
  for (const setting of ["scale", "seed", "obase", "ibase"] as const) {
    const value = settings.number(setting) ?? (setting === "scale" ? language.scale : undefined);
    if (value !== undefined) await session.enter(language.assignment(setting, value), `--${setting}`);
  }
  for (const source of sources) {
    if (!session.hasQuit) await session.run(isStandardInput(source) ? input : open(source, settings.system));
  }
}

async function start(tool: Tool, settings: Settings): Promise<void> {
  const { system } = settings;
  const title = `${tool.name} (calc) ${version}\n`;
  if (settings.has("help") || settings.has("version")) {
    system.stdout.write(settings.has("help") ? usage(tool) : title);
    return;
  }
  if (settings.switch("BANNER", false) && settings.isInteractive && !settings.has("quiet")) system.stdout.write(title);
  const keyboard = await openKeyboard(tool, settings);
  try {
    await runSources(
      tool,
      settings,
      new Script("<stdin>", keyboard ? (prompt) => keyboard.read(prompt) : pipeOf(system)),
    );
  } finally {
    keyboard?.close();
  }
}

export async function runTool(tool: Tool, args: readonly string[], system: System): Promise<number> {
  system.stdout.statusIfClosed = BROKEN_PIPE;
  try {
    await start(tool, new Settings(tool.name, tool.options, args, system));
    system.stdout.flush();
    return 0;
  } catch (error) {
    try {
      system.stderr.write(`${describeFailure(error)}\n`);
      return statusOf(error);
    } catch {
      return FATAL;
    }
  }
}
