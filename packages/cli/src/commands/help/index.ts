import { createAssistant, describeHelp } from "@calc/core/assist";
import { Failure } from "../../failure";
import { openWorkspace } from "../../setup/workspace";
import type { Invocation } from "../command";
import { usage } from "./usage";

/** Explains a subcommand, a word or a topic. A name may be more than one of them. */
export async function run(invocation: Invocation): Promise<number> {
  const { commands, words, system } = invocation;
  const query = words.join(" ");
  const { engine, state } = await openWorkspace(invocation, {});
  const page = createAssistant(engine).help(query, state);
  const width = system.stdout.isTerminal ? system.terminal().output.columns || 80 : 120;
  const isCommand = query === "" || commands.has(query);
  if (!isCommand && page.kind === "search" && page.words.length === 0) throw new Failure(describeHelp(page));
  const sections = [
    isCommand ? usage(commands, query || undefined) : "",
    isCommand && page.kind === "search" ? "" : `${query === "" ? "Topics:\n" : ""}${describeHelp(page, width)}\n`,
  ];
  system.stdout.write(sections.filter(Boolean).join("\n"));
  return 0;
}
