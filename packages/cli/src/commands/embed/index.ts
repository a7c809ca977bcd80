import { watchFile } from "node:fs";
import { resolve } from "node:path";
import { printable } from "@calc/core/assist";
import { describeFailure, Failure, UsageError } from "../../failure";
import { TextSource } from "../../files/text-source";
import { writeAtomically } from "../../files/write";
import { openWorkspace, type Workspace } from "../../setup/workspace";
import { interruptible } from "../../system/interruptible";
import type { System } from "../../system/system";
import type { Invocation } from "../command";
import { type Change, changesIn, withChanges } from "./results";

const POLL_MILLISECONDS = 200;

/** `calc embed`: keeps the results in Markdown documents up to date. */
export async function run(invocation: Invocation): Promise<number> {
  const { words: files, options, system } = invocation;
  if (files.length === 0) throw new UsageError("calc embed needs a Markdown file");
  if (options.has("json")) throw new UsageError("calc embed writes a document, so --json does not apply");
  if (options.has("write") && options.has("check")) throw new UsageError("--write and --check exclude each other");
  if (files.includes("-") && (options.has("write") || options.has("watch")))
    throw new UsageError("--write and --watch need a file, not standard input");
  // A fixed seed gives the same random numbers on each run, so that a second run changes nothing.
  const extras = { settings: { seed: 0 }, isConfined: true };
  const workspace = await openWorkspace(invocation, { write: system.stderr.write }, extras);

  const update = (file: string): number => {
    try {
      return embed(file, workspace, invocation);
    } catch (error) {
      system.stderr.write(`${describeFailure(error)}\n`);
      return error instanceof Failure ? error.status : 1;
    } finally {
      system.stdout.flush();
    }
  };
  if (!options.has("watch")) return Math.max(...files.map(update));
  // Polling by name follows a file that an editor saves by replacing it.
  for (const file of files) watchFile(resolve(system.cwd, file), { interval: POLL_MILLISECONDS }, () => update(file));
  for (const file of files) update(file);
  return new Promise(() => {});
}

function embed(file: string, { engine, state }: Workspace, { options, system }: Invocation): number {
  const read = (): Document => readDocument(file, system, options.text("encoding"));
  const { source, text } = read();
  const seconds = options.positive("timeout");
  const changes = interruptible(() => changesIn(text, source.name, engine, state), { seconds });
  if (options.has("check")) {
    for (const change of changes) system.stderr.write(`${source.name}:${change.line}: ${describe(change)}\n`);
    return changes.length > 0 ? 1 : 0;
  }
  const bytes = source.encode(source.mark + withChanges(text, changes));
  if (!options.has("write")) system.stdout.write(bytes);
  else if (changes.length > 0) {
    if (read().text !== text) throw new Failure(`${file} changed while it was calculated, and is left as it is`);
    writeAtomically(resolve(system.cwd, file), bytes, file);
  }
  return 0;
}

interface Document {
  readonly source: TextSource;
  readonly text: string;
}

function readDocument(file: string, system: System, encoding: string | undefined): Document {
  const source = new TextSource(file, system, encoding);
  try {
    return { source, text: [...source.pieces()].join("") };
  } finally {
    source.close();
  }
}

function describe({ old, text }: Change): string {
  return printable(`the result is out of date: it is ${text.trim()}, but the document has ${old.trim() || "none"}`);
}
