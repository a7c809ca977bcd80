import { expandDefinitions } from "../calculus/definitions";
import { stepsAt } from "../evaluation/operate";
import { withStored } from "../rewrite/stored";
import { BOLD, THOROUGH } from "../simplification/shortest";
import { simplify } from "../simplification/simplify";
import { algebraic } from "./algebraic";

export const simplificationOperators = [
  algebraic({
    name: "simplify",
    effect: "formula -- simplified",
    summary:
      "Simplifies a formula by every rule that always holds, and takes another form of it if that is clearly shorter.",
    examples: { "$(sin(x)^2 + cos(x)^2) simplify": "1", "$((x^2 - 1) / (x + 1)) simplify": "x - 1" },
    run: (algebra, value) => simplify(algebra, withStored(algebra, value, "AlgSimpRules"), THOROUGH),
  }),
  algebraic({
    name: "esimplify",
    effect: "formula -- simplified",
    summary: "Simplifies also by rules that hold only for principal values, such as sqrt(x^2) = x.",
    examples: { "$(asin(sin(x)) + sqrt(y^2)) esimplify": "x + y" },
    run: (algebra, value) => simplify(algebra, withStored(algebra, value, "AlgSimpRules", "ExtSimpRules"), BOLD),
  }),
  algebraic({
    name: "unfold",
    effect: "formula level:small? -- expanded",
    summary:
      "Replaces functions by the formulas that define them. Levels 2 and 3 then simplify as `simplify` and `esimplify`; a negative one keeps to the outermost call.",
    examples: { "$(log10(x)) symbolic-on unfold": "ln(x) / ln(10)" },
    run: (algebra, value, level = 0) =>
      simplify(algebra, expandDefinitions(algebra, value, level), stepsAt(Math.abs(level))),
  }),
];
