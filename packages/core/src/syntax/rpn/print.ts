// Vectors and blocks as RPN text that reads back.
import { type Block, textOf } from "../../values/block";
import type { Context } from "../../values/context";
import { quote } from "../../values/string";
import type { Value } from "../../values/value";
import { isVector, rowsOf, type Vector } from "../../values/vector";

const STRING_OR_GAP =
  /((?<![\p{L}\p{N}])'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(?:\s|(?<![^\s{}[\]])#(?!(?:x[\da-f]+|o[0-7]+|b[01]+|\d+r\w+)\b)[^\n]*)+/gisu;

/** On one line and without comments, unless it has `macro` lines, which end where their line does. */
function tidy(text: string): string {
  if (/\bmacro\s/i.test(text)) return `${text.trim()}\n`;
  return text.replace(STRING_OR_GAP, (_, string: string | undefined) => string ?? " ").trim();
}

/** The words that do what the block does. */
function wordsOf(block: Block): string {
  const { syntax } = block.source;
  return syntax === "rpn" ? tidy(textOf(block)) : `${syntax}${quote(textOf(block))} eval`;
}

export function printBlock(block: Block): string {
  const { kind, parameters, source } = block;
  const isInfix = parameters.some((name) => name.includes(":"));
  if (source.syntax === "rpn" && !isInfix)
    return kind === "function" ? `{${parameters.join(" ")}} {${wordsOf(block)}} lambda` : `{${wordsOf(block)}}`;
  if (kind !== "function" || !(isInfix || source.syntax === "infix")) return source.syntax + quote(textOf(block));
  const names = parameters.map((name) => name.slice(name.lastIndexOf(":") + 1));
  return `infix${quote(`(${names.join(", ")}) -> ${textOf(block)}`)} eval`;
}

export function printVector(value: Vector, math: Context): string {
  const row = (items: readonly Value[]): string => items.map((item) => math.format(item)).join(" ");
  const rows = value.items.length > 1 ? rowsOf(value) : undefined;
  const flat = rows?.every((items) => !items.some(isVector));
  return `[${rows && flat ? rows.map(row).join("; ") : row(value.items)}]`;
}
