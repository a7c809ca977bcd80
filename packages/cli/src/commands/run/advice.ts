// Slips on the command line, which the machine sees only as words that fail.
import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { CalcError } from "@calc/core";
import { createAssistant } from "@calc/core/assist";
import { suggestName } from "@calc/core/kit";
import { advised } from "../../failure";
import type { Calculation } from "../../setup/calculation";
import type { Invocation } from "../command";

const SLIPS = ["unknown-name", "stack-underflow", "syntax", "incomplete"];

/** The error of the command line's words, with a better suggestion if there is one. */
export function withAdvice(error: unknown, calculation: Calculation, invocation: Invocation): unknown {
  if (!(error instanceof CalcError) || !SLIPS.includes(error.code) || !error.position) return error;
  const { file, excerpt, column, start, end } = error.position;
  if (file !== undefined || error.trace.length > 0) return error;
  const word = excerpt.slice(column - 1, column - 1 + end - start);
  const advice = ofShell(word, invocation) ?? ofSyntax(excerpt, calculation) ?? ofWord(word, error, invocation);
  return advice ? advised(error, advice) : error;
}

function ofShell(word: string, { words, system }: Invocation): string | undefined {
  const files = visibleFiles(system.cwd);
  const given = new Set(words);
  if (words.length > files.length && files.length > 0 && files.every((file) => given.has(file)))
    return "If you typed *, the shell has replaced it with file names. Put the words in quotes.";
  if (!given.has(word) || !/[./]/.test(word) || !existsSync(resolve(system.cwd, word))) return undefined;
  return "That is a file: -f runs it as a script, and calc each and --table read it as a table.";
}

function visibleFiles(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !name.startsWith("."));
  } catch {
    return [];
  }
}

function ofSyntax(line: string, { engine, state, syntax }: Calculation): string | undefined {
  const likely = createAssistant(engine).likelySyntax(state, line, syntax);
  return likely && (likely === "infix" ? "That is infix, which needs -a." : "That is RPN, which is read without -a.");
}

function ofWord(word: string, { code }: CalcError, { words, commands }: Invocation): string | undefined {
  if (code !== "unknown-name") return undefined;
  if (/^-[a-z]+$/i.test(word)) return "That is no option. Give each by itself, as in -a -p 50; calc --help lists them.";
  return word === words[0] && word.length > 3 ? suggestName(word, commands.keys()) : undefined;
}
