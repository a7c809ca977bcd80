// @calc/core/formula: formulas as values, and how they are laid out. Their arithmetic is in @calc/core/algebra.
import { definePlugin, defineType } from "@calc/core/kit";
import { type Formula, formula } from "./formula";
import { plainText } from "./plain";

export { argumentsOf, type Formula, formula, isFormula, isSymbolic, unevaluatedMethods } from "./formula";
export { instantiate } from "./lambda";
export {
  type Alignment,
  column,
  type Drawing,
  draw,
  type Extent,
  extentOf,
  heightOf,
  joined,
  type Layout,
  row,
  rule,
} from "./layout";
export { type Build, builder, calcName, operatorCalled, plainName } from "./names";
export { literalPhrase, plainStyle } from "./plain";
export { atom, type Form, lookUp, type Phrase, Printer, phrase, SELECTION, type Style } from "./printer";
export { CALC_SIGNS, ORDINARY_SIGNS, operandCount, PRECEDENCE, precedenceOf, type Sign } from "./signs";

const formulaType = defineType<Formula>({
  name: "formula",
  rank: 70,
  format: (value, math) => `$(${plainText(value, math)})`,
  alone: plainText,
  save: ({ operator, args }) => [operator, ...args],
  load: ([operator, ...args]) => (typeof operator === "string" ? formula(operator, args) : undefined),
});

export const formulas = definePlugin({ name: "formula", types: [formulaType] });
