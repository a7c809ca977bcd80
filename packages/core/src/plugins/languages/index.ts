// @calc/core/languages: formulas in the notations of programming, typesetting and computer algebra languages.
import { definePlugin } from "@calc/core/kit";
import { isNotated, notation, syntaxesOf } from "@calc/core/notation";
import { drawValue, LANGUAGES } from "./drawing";
import { hasMargins, marginModes, withMargins } from "./margins";
import { languageOperators } from "./operators";
import { structureOf } from "./structure";

export { drawValue } from "./drawing";
export { type MathNode, mathml } from "./mathml";

export const languages = definePlugin({
  name: "languages",
  requires: [notation],
  operators: languageOperators,
  modes: [
    {
      name: "language",
      summary: "The language in which values are shown, and in which Calc's algebraic entry is read.",
      initial: "normal",
      choices: ["normal", ...LANGUAGES.map(({ name }) => name)],
    },
    {
      name: "language-option",
      summary:
        "Upper (1) or lower (-1) case in Pascal and Fortran; long names in boxes (1) or as commands (-1) in TeX.",
      initial: 0,
      range: [-1, 1],
    },
    ...marginModes,
  ],
  syntaxes: LANGUAGES.flatMap(({ name, grammar }) => (grammar ? syntaxesOf(name, grammar) : [])),
  format(value, math, alone) {
    if (alone && hasMargins(math.modes)) return withMargins(value, math);
    if (math.modes.language === "normal") return undefined;
    return isNotated(value) || structureOf(value, math) !== undefined ? drawValue(value, math).text : undefined;
  },
});
