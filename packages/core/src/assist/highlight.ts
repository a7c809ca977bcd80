import type { Engine } from "../engine/api";
import type { State } from "../machine/state";
import type { Token } from "../registry/plugin";

/** `name` is one of the user's, a quoted one, or one that is not defined yet. */
export type Role = "literal" | "string" | "operator" | "name" | "comment" | "invalid";

/** A stretch of text. White space and brackets have no role. */
export interface Highlight {
  readonly text: string;
  readonly role?: Role | undefined;
}

const ROLES: Readonly<Record<Token["kind"], Role | undefined>> = {
  literal: "literal",
  string: "string",
  symbol: "name",
  word: "name",
  sign: "operator",
  bracket: undefined,
  comment: "comment",
  invalid: "invalid",
};

/** Cuts any text, finished or not, into pieces that join to give it back. */
export function highlight(engine: Engine, state: State, text: string, syntax: string): Highlight[] {
  const own = engine.variables(state);
  const isOperator = (word: string): boolean => !own.has(word) && engine.operators.find(word) !== undefined;
  const pieces: Highlight[] = [];
  let at = 0;
  for (const { kind, start, end } of tokensOf(engine, text, syntax)) {
    const word = text.slice(start, end);
    if (start > at) pieces.push({ text: text.slice(at, start) });
    pieces.push({ text: word, role: kind === "word" && isOperator(word) ? "operator" : ROLES[kind] });
    at = end;
  }
  return at < text.length ? [...pieces, { text: text.slice(at) }] : pieces;
}

/** A text that exhausts the budget stays plain. */
function tokensOf(engine: Engine, text: string, syntax: string): readonly Token[] {
  try {
    return engine.tokenize(text, syntax);
  } catch {
    return [];
  }
}
