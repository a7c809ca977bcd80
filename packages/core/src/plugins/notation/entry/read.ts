import type { Literal, Reader, Value } from "@calc/core/kit";
import type { Grammar } from "./grammar";
import { normalGrammar } from "./normal";
import { Parser } from "./parser";

/** Reads formulas with commas between them, unevaluated. `$`, `$$`, `$1` and `#1` are symbols of those names. */
export function parseFormulas(text: string, reader: Reader, grammar: Grammar = normalGrammar): Value[] {
  return new Parser(text, reader, grammar).entry();
}

/** Reads one formula from `at`, as far as it goes. */
export function parseFormulaAt(text: string, at: number, reader: Reader, grammar: Grammar = normalGrammar): Literal {
  const parser = new Parser(text, reader, grammar);
  parser.cursor.moveTo(at);
  return { value: parser.expression(), end: parser.cursor.skip() };
}
