// @calc/core/notation: Emacs Calc's notation, for entry and for display.
import { formulas } from "@calc/core/formula";
import { definePlugin } from "@calc/core/kit";
import { connectives } from "./connectives";
import { defineFormat, withFormats } from "./display/formats";
import { drawIn, isNotated, normalStyle } from "./display/normal";
import { syntaxesOf } from "./entry/compiler";
import { normalGrammar } from "./entry/normal";
import { entryOperators } from "./entry/operators";
import { keepInfinite } from "./infinities";
import { modes } from "./modes";
import { truncate } from "./truncation";

export { subscripted, superscripted } from "./display/compositions";
export { withFormats } from "./display/formats";
export { isNotated, leafPhrase, normalStyle } from "./display/normal";
export { calcSpelling, complexFormula, type Spelling } from "./display/numbers";
export { brackets, parentheses } from "./entry/brackets";
export { syntaxesOf } from "./entry/compiler";
export type { Grammar, Operand, Parsing, Suffix } from "./entry/grammar";
export { normalGrammar } from "./entry/normal";
export { decimalNumber, number, radixNumber } from "./entry/numbers";
export { entrySyntax } from "./entry/operators";
export { parseFormulaAt, parseFormulas } from "./entry/read";
export { reference } from "./entry/references";

export const notation = definePlugin({
  name: "notation",
  requires: [formulas],
  operators: [...entryOperators, truncate, defineFormat],
  methods: connectives,
  modes,
  recover: keepInfinite,
  syntaxes: syntaxesOf("calc", normalGrammar),
  format: (value, math) =>
    math.modes.notation === "calc" && isNotated(value)
      ? drawIn(withFormats(normalStyle, "normal"), value, math).text
      : undefined,
});
