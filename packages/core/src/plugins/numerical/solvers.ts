// The operators for integrals, roots, minima and maxima: one family for formulas, and one for blocks.
import { formula } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isReal,
  type Operator,
  type Real,
  type Value,
} from "@calc/core/kit";
import { onBlock } from "./blocks";
import { compile, difference, namesOf, rounded, searchFormula, valueAt } from "./formulas";
import { answer, findExtreme, findRoot, type Problem } from "./problems";
import { integrate } from "./quadrature";
import { type Start, Workspace } from "./search";

function limitOf(work: Workspace, limit: Value): Real {
  const value = valueAt(compile(work.math, limit, []), []);
  if (isReal(value)) return value;
  throw new CalcError("type", `The limits of an integral are real numbers, but found ${work.math.format(limit)}`);
}

const integral: Start = (work, from = 0, to = 0) => integrate(work, limitOf(work, from), limitOf(work, to));

function fromGuess(problem: Problem, widen = false): Start {
  return (work, guess = 0) => answer(work, problem, guess, widen);
}

/** The call stays a formula while it has other variables and, as in Calc, when Calc's notation finds no answer. */
function onFormula(math: Calculator, name: string, start: Start, values: [Value, Value, ...Value[]]): Value {
  const [expression, variables, ...inputs] = values;
  const work = new Workspace(math);
  try {
    return rounded(
      math,
      searchFormula(work.math, start(work, ...inputs), difference(expression), namesOf(math, variables)),
    );
  } catch (error) {
    const code = error instanceof CalcError ? error.code : undefined;
    if (code === "unknown-name" || (code === "no-solution" && math.modes.notation === "calc"))
      return formula(name, values);
    throw error;
  }
}

/** An operator that stays inside an interval, and one that widens it. */
function formulaPair(
  name: string,
  calc: string,
  problem: Problem,
  result: string,
  example: [string, string],
): Operator[] {
  return [false, true].map((widen) => {
    const word = widen ? `wide_${name}` : name;
    return defineOperator({
      name: word,
      names: { calc: widen ? `w${calc}` : calc },
      effect: "formula variable guess -- [x,y]",
      summary: widen
        ? `As ${name}, but an interval is only where the search starts.`
        : `${result}, near a guess or inside an interval, and the value there. Vectors stand for several variables.`,
      examples: { [`${example[0]} ${word}`]: example[1] },
      run: (math, ...values) => onFormula(math, word, fromGuess(problem, widen), values),
    });
  });
}

const [findMinimum, findMaximum] = [findExtreme(1), findExtreme(-1)];

export const solvers: Operator[] = [
  defineOperator({
    name: "ninteg",
    effect: "formula variable from to -- integral",
    summary: "The definite integral of a formula, numerically. The limits may be infinite.",
    examples: { "$(1 / sqrt(x)) $x 0 1 ninteg": "2" },
    run: (math, ...values) => onFormula(math, "ninteg", integral, values),
  }),
  ...formulaPair("find_root", "root", findRoot, "A root of a formula or an equation", ["$(x^2 - 9) $x 1", "[3 0]"]),
  ...formulaPair("minimize", "minimize", findMinimum, "Where a formula is least", ["$(x^2 - 2 x) $x 5", "[1 -1]"]),
  ...formulaPair("maximize", "maximize", findMaximum, "Where a formula is greatest", ["$(4 x - x^2) $x 5", "[2 4]"]),
  onBlock("integral_of", "from to", "integral", integral, "The definite integral of a block, numerically.", {
    "{dup *} 0 3 integral_of": "9",
  }),
  onBlock("root_of", "guess", "[x,y]", fromGuess(findRoot), "A root of a block, and its value there.", {
    "{dup * 9 -} 1 root_of": "[3 0]",
  }),
  onBlock("minimum_of", "guess", "[x,y]", fromGuess(findMinimum), "Where a block is least, and its value there.", {
    "{dup 2 - *} 5 minimum_of": "[1 -1]",
  }),
  onBlock("maximum_of", "guess", "[x,y]", fromGuess(findMaximum), "Where a block is greatest, and its value there.", {
    "{4 over - *} 5 maximum_of": "[2 4]",
  }),
];
