import { calcName, isFormula } from "@calc/core/formula";
import { isFloat, isReal, isSymbol, type Operator, symbol, type Value, vector } from "@calc/core/kit";
import { INFINITY } from "@calc/core/numbers";
import { differentiate } from "../calculus/derivative";
import { isInfinite } from "../calculus/limit";
import { inRadians } from "../calculus/radians";
import { type Run, tabulate } from "../calculus/run";
import { productOver, sumOver } from "../calculus/summation";
import { taylor } from "../calculus/taylor";
import type { Algebra } from "../canonical/algebra";
import { comparisonOf } from "../canonical/logic";
import { present } from "../canonical/present";
import {
  contains,
  factorsOf,
  findNodes,
  isScalar,
  isSum,
  isVariable,
  partition,
  someNode,
  termsOf,
} from "../canonical/term";
import { replace, replaceAsWritten } from "../evaluation/substitute";
import { integrateBetween } from "../integration/definite";
import { integrate } from "../integration/integrate";
import { stretchOf } from "../knowledge/declarations";
import { isRationalIn } from "../polynomials/partial-fractions";
import { withStored } from "../rewrite/stored";
import { shortest } from "../simplification/shortest";
import { approximately } from "../solving/approximate";
import { algebraic } from "./algebraic";

const PART = symbol("algebra:part");

/** Whether the rest of a value is independent of a part: `a_2` is of `a_1`, but `x` is not of `sin(x)`. */
function isSeparate(algebra: Algebra, value: Value, part: Value): boolean {
  if (!isFormula(part) || calcName(part.operator, algebra.math.operators) === "subscr") return true;
  const rest = replaceAsWritten(algebra, value, part, PART);
  return !findNodes(part, isVariable).some((variable) => contains(rest, variable));
}

function derivative(total: boolean) {
  const slopeOf = (algebra: Algebra, value: Value, x: Value, point?: Value): Value | undefined => {
    // A part such as sin(x) or a_1 is as a variable of its own.
    if (isFormula(x))
      return isSeparate(algebra, value, x)
        ? slopeOf(algebra, replace(algebra, value, x, PART), PART, point ?? x)
        : undefined;
    const slope = inRadians(algebra, value, x, (exact, plain) => {
      const raw = differentiate(exact, plain, x, total);
      return isRationalIn(plain, x) ? shortest(exact, raw, 0.75) : raw;
    });
    return slope === undefined || point === undefined ? slope : replace(algebra, slope, x, point);
  };
  return slopeOf;
}

/** `x`, `x = a` or `x - a` as the variable and the point. */
function centreOf(algebra: Algebra, where: Value): [x: Value, point: Value] | undefined {
  const comparison = comparisonOf(where);
  if (comparison) return isVariable(comparison.left) ? [comparison.left, comparison.right] : undefined;
  const [x = where] = termsOf(where);
  return isVariable(x) ? [x, algebra.sub(x, where)] : undefined;
}

/** With one bound the index runs from 1 to that, or through that interval. With none it runs through all integers. */
function runOf(algebra: Algebra, index: Value, [low, high, step = 1]: readonly (Value | undefined)[]): Run {
  if (low === undefined) return { index, low: algebra.neg(INFINITY), high: INFINITY, step };
  if (high !== undefined) return { index, low, high, step };
  const stretch = isReal(low) ? undefined : stretchOf(low);
  if (!stretch) return { index, low: 1, high: low, step };
  const { numbers } = algebra;
  return {
    index,
    low: stretch.lowOpen ? numbers.add(numbers.apply("floor", stretch.low), 1) : numbers.apply("ceil", stretch.low),
    high: stretch.highOpen ? numbers.sub(numbers.apply("ceil", stretch.high), 1) : numbers.apply("floor", stretch.high),
    step,
  };
}

/** Applies a linear operator to each term without its constant factors, so that only what cannot be done is left. */
function inPieces(algebra: Algebra, value: Value, x: Value, apply: (term: Value) => Value): Value | undefined {
  const pieces = termsOf(value).map((term) => partition(factorsOf(term), (factor) => contains(factor, x)));
  if (pieces.length === 1 && pieces.flat().some((factors) => factors.length === 0)) return undefined;
  return algebra.sum(
    pieces.map(([varying, constant]) =>
      algebra.mul(...constant, algebra.read(apply(present(algebra, algebra.product(varying))))),
    ),
  );
}

const OVER_INDEX = "formula index low? high? step? -- result";

function indexed(
  description: Pick<Operator, "name" | "names" | "summary" | "examples">,
  work: (algebra: Algebra, value: Value, run: Run) => Value | undefined,
): Operator {
  return algebraic({
    ...description,
    effect: OVER_INDEX,
    takes: () => 4,
    run: (algebra, value, index, ...bounds) =>
      work(algebra, value, runOf(algebra, index, bounds)) ??
      (work === sumOver && isSymbol(index) && !bounds.some(isInfinite) && bounds.length > 0
        ? inPieces(algebra, value, index, (term) =>
            algebra.math.apply(
              description.name,
              term,
              index,
              ...bounds.flatMap((bound) => (bound === undefined ? [] : [present(algebra, bound)])),
            ),
          )
        : undefined),
  });
}

export const calculusOperators = [
  algebraic({
    name: "deriv",
    aliases: ["derivative", "diff"],
    effect: "formula variable point? -- derivative",
    summary: "The derivative by a variable, perhaps at a point.",
    examples: { "$(x sin(x)) $x deriv": "sin(x) + x cos(x)", "$(x^3) $x 2 deriv:3": "12" },
    run: derivative(false),
  }),
  algebraic({
    name: "tderiv",
    effect: "formula variable point? -- derivative",
    summary: "The total derivative, in which other variables depend on this one unless they are declared `const`.",
    examples: { "$(x y) $x tderiv": "y + x tderiv(y, x)" },
    run: derivative(true),
  }),
  algebraic({
    name: "integ",
    aliases: ["integral", "integrate"],
    effect: "formula variable low? high? -- integral",
    summary: "An antiderivative, its value at one point, or the integral between two.",
    examples: { "$(x cos(x)) $x integ": "x sin(x) + cos(x)", "$(x^2) $x 0 3 integ:4": "9" },
    run(algebra, value, x, low, high) {
      if (!isSeparate(algebra, value, x)) return undefined;
      const definite = low !== undefined && high !== undefined;
      const found = inRadians(algebra, withStored(algebra, value, "IntegSimpRules"), x, (exact, plain) =>
        definite ? integrateBetween(exact, plain, x, low, high) : integrate(exact, plain, x),
      );
      if (found === undefined && low === undefined)
        return inPieces(algebra, value, x, (term) => algebra.math.apply("integ", term, x));
      const integral = found === undefined ? undefined : withStored(algebra, found, "IntegAfterRules");
      if (integral === undefined || low === undefined) return integral;
      if (!definite) return replace(algebra, integral, x, low);
      // Beside a rounded number there is no point in keeping `pi` exact.
      return (
        (someNode(integral, isFloat) && !algebra.symbolic ? approximately(algebra, integral) : undefined) ?? integral
      );
    },
  }),
  algebraic({
    name: "taylor",
    effect: "formula variable order -- polynomial",
    summary: "The Taylor polynomial up to a degree, about zero or about the point in `x = a`.",
    examples: { "$(sin(x)) $x 5 taylor": "x - x^3 / 6 + x^5 / 120" },
    run(algebra, value, where, order) {
      const [x, point = 0] = centreOf(algebra, where) ?? [];
      if (x === undefined || typeof order !== "number" || order < 0) return undefined;
      const series = inRadians(algebra, value, x, (exact, plain) => taylor(exact, plain, x, point, order));
      // A series is read from its constant term up.
      return series !== undefined && isSum(series)
        ? algebra.node("add", partition(termsOf(series), isScalar).flat())
        : series;
    },
  }),
  indexed(
    {
      name: "summation",
      names: { calc: "sum" },
      summary: "The sum of a formula over an index, in closed form if the bounds are not numbers.",
      examples: { "$(k^2) $k 1 10 summation": "385", "$k $k 1 $n summation": "n^2 / 2 + n / 2" },
    },
    sumOver,
  ),
  indexed(
    {
      name: "asum",
      summary: "A sum whose terms alternate in sign, the first being added.",
      examples: { "$k $k 1 5 asum": "3" },
    },
    (algebra, value, run) => {
      const count = algebra.exact.div(algebra.sub(run.index, run.low), run.step);
      return sumOver(algebra, algebra.mul(algebra.pow(-1, count), value), run);
    },
  ),
  indexed(
    {
      name: "product_over",
      names: { calc: "prod" },
      summary: "The product of a formula over an index.",
      examples: { "$k $k 1 $n product_over": "n!" },
    },
    productOver,
  ),
  indexed(
    {
      name: "table",
      summary: "The values of a formula over an index, as a vector.",
      examples: { "$(k^2) $k 1 4 table": "[1 4 9 16]" },
    },
    (algebra, value, run) => {
      const values = tabulate(algebra, value, run);
      return values && vector(values);
    },
  ),
];
