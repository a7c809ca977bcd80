import { type Extent, extentOf } from "@calc/core/formula";
import { CalcError, defineOperator, type Operator } from "@calc/core/kit";
import { drawValue, LANGUAGES, printerOf } from "./drawing";
import { markupOf, mathml } from "./mathml";

export const languageOperators: readonly Operator[] = [
  defineOperator({
    name: "mathml",
    effect: "x -- markup",
    summary: "A value as MathML, for a web page.",
    examples: { "1/2 mathml": "<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>" },
    run(math, x) {
      const markup = markupOf(mathml(x, math));
      math.checkItems(markup.length);
      return markup;
    },
  }),
  defineOperator({
    name: "in_language",
    effect: "x language:name -- text",
    summary: 'A value as text in a language, such as "latex" or "c".',
    examples: { '1/2 "latex" in_language': "\\frac{1}{2}" },
    run(math, x, language) {
      const names = ["normal", ...LANGUAGES.map(({ name }) => name)];
      if (!names.includes(language))
        throw new CalcError("domain", `There is no language "${language}"`, {
          suggestion: `Try one of ${names.join(", ")}.`,
        });
      const { text } = drawValue(x, math.with({ notation: "calc", language }));
      math.checkItems(text.length);
      return text;
    },
  }),
  measurement("cwidth", "The width of a value as it is shown, in characters.", "3", ({ width }) => width),
  measurement(
    "cheight",
    "The number of lines of a value as it is shown.",
    "1",
    ({ above, below }) => above + 1 + below,
  ),
  measurement("cascent", "The lines of a value as it is shown, down to its baseline.", "1", ({ above }) => above + 1),
  measurement("cdescent", "The lines of a value as it is shown, below its baseline.", "0", ({ below }) => below),
];

function measurement(name: string, summary: string, example: string, pick: (extent: Extent) => number): Operator {
  return defineOperator({
    name,
    effect: "x precedence:small? -- count",
    summary,
    examples: { [`123 ${name}`]: example },
    run(math, x, precedence) {
      math.chargeFor(x);
      return pick(extentOf(printerOf(math).write(x, precedence)));
    },
  });
}
