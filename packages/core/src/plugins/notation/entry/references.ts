import { formula, isFormula } from "@calc/core/formula";
import { CalcError, isSymbol, isVector, type Quoted, symbol, type Value } from "@calc/core/kit";
import type { Operand } from "./grammar";

/** Whether a symbol is `$`, `$$` and so on, or `$1`, `$2` and so on, which stand for values on the stack. */
export function isReference(value: Value): value is Quoted {
  return isSymbol(value) && value.name.startsWith("$");
}

/** The level of the stack that a reference names. The top is 1. */
export function levelOf({ name }: Quoted): number {
  return /\d/.test(name) ? Number(name.slice(1)) : name.length;
}

/** The symbols in a tree, from left to right. */
export function symbolsIn(value: Value, found: Quoted[] = []): Quoted[] {
  if (isSymbol(value)) found.push(value);
  for (const part of isFormula(value) ? value.args : isVector(value) ? value.items : []) symbolsIn(part, found);
  return found;
}

/** `$`, `$$` and `$1`, and the arguments `#`, `#1`, `#2` of a nameless function. */
export const reference: Operand = ({ cursor }) => {
  const [name] = cursor.match(/\$[1-9]\d{0,8}|\$+|#(?:[1-9]\d?)?/y) ?? [];
  return name === undefined ? undefined : symbol(name === "#" ? "#1" : name);
};

/** Above the relations, so that `>` ends a nameless function. */
const BODY_PRECEDENCE = 161;

/** The nameless functions `<x, y : x + y>` and `<#1 + #2>`, and forms of plug-ins in angle brackets, such as dates. */
export const angles: Operand = (parsing, start) => {
  const { cursor, reader } = parsing;
  if (!cursor.sees("<")) return undefined;
  const [, names] = cursor.match(/<\s*([A-Za-z]\w*(?:\s*,\s*[A-Za-z]\w*)*)\s*:/y) ?? [];
  if (!names && !cursor.peek(/<[^>]*#/y)) {
    const literal = reader.literal(cursor.text, start, "calc");
    const span = { start, end: start + 1 };
    if (!literal) throw new CalcError("syntax", 'Expected a date or a nameless function after "<"', { span });
    cursor.moveTo(literal.end);
    return literal.value;
  }
  if (!names) cursor.accept("<");
  const body = parsing.expression(BODY_PRECEDENCE);
  cursor.close(">");
  const count = symbolsIn(body).reduce(
    (most, { name }) => Math.max(most, name[0] === "#" ? Number(name.slice(1)) : 0),
    0,
  );
  const parameters = names?.split(/\s*,\s*/) ?? Array.from({ length: count }, (_, index) => `#${index + 1}`);
  return formula("lambda", [...parameters.map(symbol), body]);
};
