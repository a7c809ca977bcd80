import { resolve } from "node:path";
import { createAssistant, describeHelp } from "@calc/core/assist";
import { readBytes, readScript } from "../../files/read";
import type { Calculation } from "../../setup/calculation";
import type { Invocation } from "../command";

/** A text to run, or a file that holds one. The file `-` is standard input. */
export type Script = { readonly text: string } | { readonly file: string };

/** Past this many lines, an open entry is parsed again only after a line that could close it. */
const LONG_ENTRY = 50;

/** The scripts of a command line in order. Words that stand together are one script. */
export function scriptsOf({ sequence, system }: Pick<Invocation, "sequence" | "system">): Script[] {
  const scripts: Script[] = [];
  let words: { text: string } | undefined;
  for (const { name, value } of sequence) {
    const isWord = name === undefined;
    const isFile = isWord
      ? isScriptName(value) || (scripts.length === 0 && isExecutable(value, system.cwd))
      : name === "file";
    if (isFile || name === "eval") {
      scripts.push(isFile ? { file: value } : { text: value });
      words = undefined;
    } else if (isWord && words) words.text += ` ${value}`;
    else if (isWord) {
      words = { text: value };
      scripts.push(words);
    }
  }
  return scripts;
}

function isScriptName(word: string): boolean {
  return /^[^#"\n]*\.(calc|stk)$/i.test(word);
}

/** The system runs a file that starts with `#!` by passing its path, whatever its extension. */
function isExecutable(word: string, cwd: string): boolean {
  if (!/^[\w.-]*\/.*[a-z]/i.test(word)) return false;
  try {
    return readBytes(resolve(cwd, word)).toString("latin1", 0, 2) === "#!";
  } catch {
    return false;
  }
}

export function runScripts(calculation: Calculation, scripts: readonly Script[]): void {
  for (const script of scripts) {
    if ("text" in script) calculation.enter(script.text);
    else if (script.file === "-") runLines(calculation);
    else calculation.enter(readScript(script.file, calculation.system.cwd), { file: script.file });
  }
}

/** Runs standard input as it arrives. A line is an entry, together with those that close its brackets. */
function runLines(calculation: Calculation): void {
  const { lines, engine, syntax } = calculation;
  const assistant = syntax === "infix" ? createAssistant(engine) : undefined;
  while (!calculation.hasQuit) {
    let text = lines.next();
    if (text === null) return;
    const line = lines.count;
    if (text.trim() === "" || (line === 1 && text.startsWith("#!"))) continue;
    if (answerHelp(calculation, text)) continue;
    for (let mayEnd = true; !(mayEnd && engine.isComplete(text, syntax)); ) {
      const more = lines.next();
      if (more === null) break;
      text += `\n${more}`;
      mayEnd = lines.count - line < LONG_ENTRY || /[\])}"']/.test(more);
    }
    calculation.enter(text, {
      file: "<stdin>",
      line,
      syntax: assistant?.syntaxFor(calculation.state, text, syntax) ?? syntax,
    });
  }
}

/** A line `help WORD` is answered as it is in the REPL, unless the user has taken that name. */
function answerHelp(calculation: Calculation, line: string): boolean {
  const { engine, state } = calculation;
  const [, query] = /^help((?: +[^\s=]+)?)\s*$/.exec(line) ?? [];
  if (query === undefined || engine.variables(state).has("help")) return false;
  engine.context(state).host.write?.(`${describeHelp(createAssistant(engine).help(query, state))}\n`);
  return true;
}
