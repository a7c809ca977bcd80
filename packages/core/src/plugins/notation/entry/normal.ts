import { CALC_SIGNS } from "@calc/core/formula";
import { codesOf } from "../strings";
import { brackets, parentheses } from "./brackets";
import type { Grammar, Operand, Suffix } from "./grammar";
import { number } from "./numbers";
import { angles, reference } from "./references";

const string: Operand = ({ cursor, reader }) => {
  if (!cursor.sees('"')) return undefined;
  const { text, at } = cursor;
  let end = at + 1;
  while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
  reader.checkItems(end - at);
  cursor.moveTo(Math.min(end + 1, text.length));
  return codesOf(text.slice(at + 1, end));
};

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const superscript: Suffix = (parsing, base, start) => {
  const [, minus, digits] = parsing.cursor.match(/(⁻?)([⁰¹²³⁴-⁹]{1,15})/y) ?? [];
  if (digits === undefined) return undefined;
  const exponent = [...digits].reduce((value, digit) => value * 10 + SUPERSCRIPTS.indexOf(digit), 0);
  return parsing.call("pow", [base, minus ? 0 - exponent : exponent], start);
};

/** Calc's normal language. Other languages are written as changes to it. */
export const normalGrammar: Grammar = {
  signs: CALC_SIGNS,
  ignored: /\s+|%%.*/y,
  name: /\p{L}[\p{L}\d'#]*/uy,
  factor: /[\p{L}\d([{$#]|\.\d/uy,
  brackets: ["(", ")"],
  operands: [number, parentheses, brackets, reference, string, angles],
  suffixes: [superscript],
};
