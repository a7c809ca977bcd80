import { type Calculator, isComplex, isReal, isVector, type Value } from "@calc/core/kit";
import { draw } from "./layout";
import { plainName } from "./names";
import { atom, type Phrase, Printer, phrase, type Style } from "./printer";
import { CALC_SIGNS, PRECEDENCE } from "./signs";

/** A value that its own type has written. Only the text tells whether it needs parentheses as an operand. */
export function literalPhrase(value: Value, text: string): Phrase {
  if (/^[[(<"]/.test(text) || /^[\w.#]+$/.test(text)) return atom(text);
  if (isReal(value)) {
    if (text.includes("/")) return phrase(PRECEDENCE.quotient, text);
    return text.startsWith("-") ? phrase(PRECEDENCE.negation, text) : atom(text);
  }
  if (isComplex(value)) return phrase(PRECEDENCE.sum, text);
  // These bind tightly when read, but Calc shows them in parentheses inside a product: `(3 +/- 0.1) m`.
  if (/ (mod|\+\/-) /.test(text)) return phrase(PRECEDENCE.sum + 1, text);
  return text.includes("@") ? atom(text) : phrase(PRECEDENCE.sum, text);
}

/** Formulas as they are written inside `$(…)`. */
export const plainStyle: Style = {
  // There `a_1` is one name.
  signs: CALC_SIGNS.filter(({ name }) => name !== "subscr"),
  juxtaposes: true,
  call: (printer, _, { operator, args }) => atom(plainName(operator), "(", printer.list(args), ")"),
  leaf: (printer, value) =>
    isVector(value) ? atom("[", printer.list(value.items), "]") : literalPhrase(value, printer.math.format(value)),
};

export function plainText(value: Value, math: Calculator): string {
  return draw(new Printer(plainStyle, math).write(value), math).text;
}
