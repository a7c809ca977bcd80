import type { Engine } from "../engine/api";
import type { State } from "../machine/state";
import { printable } from "./printable";
import { operatorWord, userWord, type Word } from "./words";

/** The operators under one heading: a section of the help, and a menu of a keypad. */
export interface Topic {
  readonly name: string;
  readonly words: readonly Word[];
}

export type Help =
  | { readonly kind: "index"; readonly topics: readonly Topic[] }
  /** `topic` is there if one has the same name as the word. */
  | { readonly kind: "word"; readonly word: Word; readonly topic?: Topic | undefined }
  | { readonly kind: "topic"; readonly topic: Topic }
  /** The best match comes first. There may be none. */
  | { readonly kind: "search"; readonly query: string; readonly words: readonly Word[] };

export function topics(engine: Engine): Topic[] {
  const byName = new Map<string, Word[]>();
  for (const word of engine.operators.list().map(operatorWord)) {
    if (!byName.get(word.topic)?.push(word)) byName.set(word.topic, [word]);
  }
  return [...byName].map(([name, words]) => ({ name, words }));
}

export function help(engine: Engine, query: string, state?: State): Help {
  if (query === "") return { kind: "index", topics: topics(engine) };
  const topic = topics(engine).find(({ name }) => name.toLowerCase() === query.toLowerCase());
  const own = state && engine.variables(state).get(query);
  if (state && own !== undefined) return { kind: "word", word: userWord(engine, state, query, own), topic };
  const entry = engine.operators.find(query) ?? engine.operators.find(query, "calc");
  if (entry) return { kind: "word", word: operatorWord(entry), topic };
  return topic ? { kind: "topic", topic } : { kind: "search", query, words: search(engine, query) };
}

/** The operators that mention every term of the query. A term counts most in a name. */
function search(engine: Engine, query: string): Word[] {
  const terms = query.toLowerCase().split(/\s+/).filter(Boolean);
  return engine.operators
    .list()
    .map(operatorWord)
    .map((word) => ({ word, score: terms.reduce((product, term) => product * relevance(word, term), 1) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ word }) => word);
}

function relevance(word: Word, term: string): number {
  const names = [word.name, ...word.aliases].map((name) => name.toLowerCase());
  const prose = `${word.summary} ${word.topic}`.toLowerCase();
  const tests = [
    prose.includes(term),
    prose.split(/\W+/).includes(term),
    names.some((name) => name.includes(term)),
    names.some((name) => name.startsWith(term)),
    names.includes(term),
  ];
  return tests.lastIndexOf(true) + 1;
}

/** Help as plain text, in lines of about `width` characters. */
export function describeHelp(page: Help, width = 80): string {
  return printable(linesOf(page, width).join("\n"));
}

function linesOf(page: Help, width: number): string[] {
  switch (page.kind) {
    case "index": {
      const rows = page.topics.map(({ name, words }): Row => [name, words.map((word) => word.name).join(" ")]);
      return [...table(rows, width), "", "Ask for help on a word or a topic. Any other text is searched for."];
    }
    case "word":
      return [...wordLines(page.word, width), ...(page.topic ? ["", ...listWords(page.topic.words, width)] : [])];
    case "topic":
      return listWords(page.topic.words, width);
    case "search":
      return page.words.length > 0 ? listWords(page.words, width) : [`No word or topic matches "${page.query}".`];
  }
}

function wordLines({ name, kind, effect, summary, aliases, topic, examples }: Word, width: number): string[] {
  const also = aliases.length > 0 ? [`Also written: ${aliases.join(" ")}`] : [];
  const facts = kind === "operator" ? [...also, `Topic: ${topic}`] : [`Your ${kind}.`];
  const shown = Object.entries(examples).map(([program, stack]) => `  ${program}  # => ${stack}`);
  const body = [summary, ...facts].flatMap((text) => wrap(text, width - 2)).map((line) => `  ${line}`);
  return [effect ? `${name}  ( ${effect} )` : name, ...body, ...(shown.length > 0 ? ["", ...shown] : [])];
}

/** A line for each word: its name, its stack effect and the start of its summary. */
export function listWords(words: readonly Word[], width: number): string[] {
  const rows = words.map(({ name, effect, summary }): Row => [effect ? `${name} ( ${effect} )` : name, summary]);
  return table(rows, width).map(printable);
}

type Row = readonly [string, string];

function table(rows: readonly Row[], width: number): string[] {
  const column = Math.min(Math.floor(width * 0.4), Math.max(0, ...rows.map(([left]) => left.length)));
  return rows.map(([left, right]) => {
    const line = `${left.padEnd(column)}  ${right}`;
    return line.length > width ? `${line.slice(0, width - 1)}…` : line;
  });
}

function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S(?:.{0,${Math.max(1, width - 2)}}\\S)?(?=\\s|$)|\\S+`, "g")) ?? [];
}
