import { formula } from "@calc/core/formula";
import { CalcError, type Literal, type LiteralReader } from "@calc/core/kit";
import type { DateForm } from "./date";
import { matchIso, parseDate } from "./parse";

/** Calc's brackets also hold nameless functions, which have a `#`, or a `:` that is not inside a time. */
const BRACKETED = /<((?=[^<>]*\d)[-+\w](?:[-+\w ,./]|(?<=\d):(?=\d)){2,99})>/y;
const PUNCTUATED = /\d\d?([/.-])\d\d?\1\d{4}(?!\S)/y;

function located(start: number, end: number, build: () => DateForm): Literal {
  try {
    return { value: build(), end };
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    throw new CalcError(error.code, error.message, { suggestion: error.suggestion, span: { start, end } });
  }
}

export const readDate: LiteralReader = (text, at, notation, reader) => {
  const isPlain = notation === "rpn" || notation === "infix";
  const iso = isPlain && (notation === "rpn" || text[at] !== "-") ? matchIso(text, at) : undefined;
  if (iso) return located(at, iso.end, iso.build);
  if (notation === "infix") return undefined;
  const pattern = isPlain && text[at] !== "<" ? PUNCTUATED : BRACKETED;
  pattern.lastIndex = at;
  const match = pattern.exec(text);
  if (!match) return undefined;
  const written = pattern === BRACKETED ? match[0].slice(1, -1) : match[0];
  const end = at + match[0].length;
  // The order of bare numbers follows the date format, and a missing year the clock. Both are known only in the run.
  if (!isPlain && !/^\d{4}-|[a-z]{3}.*\d{3}/i.test(written)) return { value: formula("date", [written]), end };
  const format = isPlain ? undefined : String(reader.modes["date-format"]);
  return located(at, end, () => parseDate(reader, written, format));
};
