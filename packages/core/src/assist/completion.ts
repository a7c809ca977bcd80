import type { Engine } from "../engine/api";
import type { Span } from "../errors/calc-error";
import type { State } from "../machine/state";
import { operatorWord, userNames, userWord, type Word } from "./words";

/** What could replace the span of text, which is the start of a name. */
export interface Completion extends Span {
  /** The user's names first. A word that matched by an alias has that as its name. */
  readonly words: readonly Word[];
  /** The longest text that all of them start with. */
  readonly common: string;
}

/** In RPN a hyphen is part of a name. In infix it subtracts, and digits before a name multiply it. */
function nameBefore(text: string, syntax: string): string {
  const pattern = syntax === "rpn" ? /[^\s{}[\]()"';,$]*$/u : /(?:[\p{L}_][\p{L}\d_]*)?$/u;
  return pattern.exec(text.slice(-100))?.[0] ?? "";
}

export function complete(engine: Engine, state: State, before: string, syntax: string): Completion {
  const prefix = nameBefore(before, syntax);
  const words = prefix === "" ? [] : candidates(engine, state, prefix, syntax);
  const common = words.map((word) => word.name).reduce(sharedStart, words[0]?.name ?? "");
  const start = before.length - prefix.length;
  return { start, end: before.length, words, common: common.length < prefix.length ? prefix : common };
}

function candidates(engine: Engine, state: State, prefix: string, syntax: string): Word[] {
  const own = userNames(engine, state).filter(([name]) => name.startsWith(prefix));
  const shadowed = new Set(own.map(([name]) => name));
  const fits = (name: string): boolean =>
    name.toLowerCase().startsWith(prefix.toLowerCase()) && !shadowed.has(name) && nameBefore(name, syntax) === name;
  const builtIn = engine.operators.list().flatMap((entry) => {
    const name = [entry.operator.name, ...(entry.operator.aliases ?? [])].find(fits);
    return name === undefined ? [] : [{ ...operatorWord(entry), name }];
  });
  builtIn.sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  return [...own.map(([name, value]) => userWord(engine, state, name, value)), ...builtIn];
}

function sharedStart(one: string, other: string): string {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return one.slice(0, length);
}
