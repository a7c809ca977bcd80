// Formulas as text: `$(x^2 + 1)`.
import { PRECEDENCE, type Sign } from "@calc/core/formula";
import { CalcError, type Calculator, type LiteralReader, type Reader, symbol, type Value } from "@calc/core/kit";
import { type Grammar, normalGrammar, type Operand, parseFormulaAt } from "@calc/core/notation";

/** Signs as they are pasted from documents, and the ones that they stand for. */
const PASTED: Readonly<Record<string, string>> = { "-": "−", "*": "×", "/": "÷" };

/** Numbers, strings and the forms of plug-ins are written as in infix. */
const plainLiteral: Operand = ({ cursor, reader }) => {
  const at = cursor.skip();
  const literal = /[\d."#]/.test(cursor.text.charAt(at)) ? reader.literal(cursor.text, at, "infix") : undefined;
  if (literal) cursor.moveTo(literal.end);
  return literal?.value;
};

const pi: Operand = ({ cursor }) => (cursor.match(/π/y) ? symbol("pi") : undefined);

/** `x (y + 1)` is a product, unless `x` is an operator. Calc would take it for a call. */
const spacedVariable: Operand = ({ cursor, reader }) => {
  const at = cursor.skip();
  const [name] = cursor.match(/\p{L}[\p{L}\d_']*(?=\s+\()/uy) ?? [];
  if (name !== undefined && !reader.operators.find(name, "calc")?.least) return symbol(name);
  cursor.moveTo(at);
  return undefined;
};

let grammar: Grammar | undefined;

/** Calc's signs, which formulas are printed with, but with the usual precedence of `*` and `/`. */
function plainGrammar(): Grammar {
  const usual = (sign: Sign): Sign =>
    sign.name === "mul" ? { ...sign, left: PRECEDENCE.quotient, right: PRECEDENCE.quotient + 1 } : sign;
  const pasted = (sign: Sign): Sign[] => [sign, ...[PASTED[sign.text] ?? []].flat().map((text) => ({ ...sign, text }))];
  grammar ??= {
    ...normalGrammar,
    signs: [
      ...normalGrammar.signs.map(usual).flatMap(pasted),
      { text: "√", name: "sqrt", right: PRECEDENCE.factorial },
    ],
    name: /\p{L}[\p{L}\d_']*/uy,
    operands: [plainLiteral, pi, spacedVariable, ...normalGrammar.operands],
  };
  return grammar;
}

export const readFormula: LiteralReader = (text, at, notation, reader) => {
  if (text[at] !== "$" || text[at + 1] !== "(" || notation === "calc") return undefined;
  const { value, end } = parseFormulaAt(text, at + 2, reader, plainGrammar());
  if (text[end] === ")") return { value, end: end + 1 };
  const span = { start: end, end: Math.min(end + 1, text.length) };
  throw new CalcError("syntax", "The formula needs a `)` here to close its `$(`", { span });
};

/** Reads a formula of this plug-in's own tables, which use no literals of other plug-ins. */
export function parseFormula(math: Calculator, text: string): Value {
  const reader: Reader = Object.assign(Object.create(math), { literal: () => undefined });
  return parseFormulaAt(text, 0, reader, plainGrammar()).value;
}
