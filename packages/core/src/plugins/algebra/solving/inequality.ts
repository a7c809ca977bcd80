// Solves inequalities over the reals.

import { isFormula } from "@calc/core/formula";
import { isInteger, isReal, type Real, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { type Comparison, mirrorOf } from "../canonical/logic";
import { isReciprocal } from "../canonical/power";
import {
  contains,
  distinct,
  findNodes,
  isNegativeNumber,
  isZero,
  operandOf,
  someNode,
  splitPower,
} from "../canonical/term";
import { isKnown, NEGATIVE, POSITIVE } from "../knowledge/signs";
import { degreeBound, linearIn } from "../polynomials/coefficients";
import { Field } from "../polynomials/field";
import { isRationalIn } from "../polynomials/partial-fractions";
import { shortest } from "../simplification/shortest";
import { approximately } from "./approximate";
import { solveEquation } from "./equation";

/** Functions that are continuous wherever they are real, and whose equations the solver finds all real roots of. */
const TAME: ReadonlySet<string> = new Set(["add", "mul", "pow", "abs", "ln", "sinh", "cosh", "tanh", "asinh", "atan"]);

export function solveInequality(user: Algebra, comparison: Comparison, x: Value): Value | undefined {
  const algebra = user.exact;
  const difference = algebra.sub(comparison.left, comparison.right);
  const line = linearIn(algebra, difference, x);
  if (!line) return bySignChart(user, comparison, difference, x);
  const [offset, slope] = line;
  const bound = user.adopt(shortest(algebra, algebra.div(algebra.neg(offset), slope)));
  const known = approximately(algebra, slope) ?? slope;
  const { operator, holds } = comparison;
  if (isKnown(algebra, known, POSITIVE)) return user.node(operator, [x, bound]);
  // Calc keeps the sign and exchanges the sides, and writes `!=` where the direction is unknown.
  if (isKnown(algebra, known, NEGATIVE))
    return user.tolerant ? user.node(operator, [bound, x]) : user.node(mirrorOf(operator), [x, bound]);
  return user.tolerant && !holds[1] ? user.node("ne", [x, bound]) : undefined;
}

interface Point {
  readonly exact: Value;
  readonly number: Real;
}

/** The sign can change only at roots, poles and the ends of domains, so one trial between each two of them settles it. */
function bySignChart(user: Algebra, { holds }: Comparison, difference: Value, x: Value): Value | undefined {
  const algebra = user.exact;
  const { numbers } = algebra;
  // A polynomial's roots need no trial in the equation, which a steep quotient would fail for their rounding.
  const isQuotient = isRationalIn(difference, x) && degreeBound(difference, x) === Infinity;
  const field = isQuotient ? new Field(algebra, [difference], x) : undefined;
  const zeros = realRoots(user, field ? field.expanded(field.read(difference).top) : difference, x);
  const edges = findNodes(difference, isFormula)
    .flatMap((node) =>
      isReciprocal(node) || !isInteger(splitPower(node)[1]) ? [splitPower(node)[0]] : (operandOf(node, "ln") ?? []),
    )
    .map((edge) => realRoots(user, edge, x));
  const wild = someNode(difference, (node) => isFormula(node) && !TAME.has(node.operator) && contains(node, x));
  if (wild || !zeros || !edges.every((roots) => roots !== undefined)) return undefined;
  // Of equal points the first is kept, and a quotient has no value at an edge.
  const points = (isQuotient ? [...edges.flat(), ...zeros] : [...zeros, ...edges.flat()])
    .sort((p, q) => numbers.compare(p.number, q.number))
    .filter((point, at, all) => at === 0 || numbers.compare(point.number, all[at - 1]?.number ?? 0) !== 0);

  const holdsAt = (point: Value): boolean => {
    const value = approximately(algebra, difference, x, point);
    return isReal(value) && holds[isZero(value) ? 1 : isNegativeNumber(value) ? 0 : 2];
  };
  const between = (low?: Point, high?: Point): Value => {
    if (low && high) return numbers.div(numbers.add(low.number, high.number), 2);
    const end = (low ?? high)?.number ?? 0;
    return numbers.add(end, numbers.mul(low ? 1 : -1, numbers.add(numbers.abs(end), 1)));
  };
  // Even places stand for the stretches, and odd ones for the points between them.
  const chart = [...points, undefined].flatMap((point, at) => [
    holdsAt(between(points[at - 1], point)),
    ...(point ? [zeros.includes(point) ? holds[1] : holdsAt(point.number)] : []),
  ]);
  return describe(user, x, points, chart);
}

function realRoots(user: Algebra, value: Value, x: Value): Point[] | undefined {
  const roots = solveEquation(user.exact, value, x, { all: true, numeric: !user.symbolic });
  const points: Point[] = [];
  for (const exact of distinct(roots ?? [])) {
    const number = approximately(user.exact, exact);
    if (number === undefined) return undefined;
    if (isReal(number)) points.push({ exact, number });
  }
  return roots && points;
}

/** The places of a chart that hold, as conditions joined by `&&` and `||`. */
function describe(algebra: Algebra, x: Value, points: readonly Point[], chart: readonly boolean[]): Value {
  const ranges: Value[] = [];
  for (let first = chart.indexOf(true); first >= 0; ) {
    const last = [...chart, false].indexOf(false, first) - 1;
    const [low, high] = [points[(first - 1) >> 1], points[last >> 1]].map(
      (point) => point && algebra.adopt(point.exact),
    );
    const below = high === undefined ? undefined : algebra.node(last % 2 === 1 ? "le" : "lt", [x, high]);
    const above = low === undefined ? undefined : algebra.node(first % 2 === 1 ? "ge" : "gt", [x, low]);
    if (first === last && first % 2 === 1) ranges.push(algebra.node("eq", [x, low ?? 0]));
    else ranges.push(above && below ? algebra.node("and", [above, below]) : (above ?? below ?? true));
    first = chart.indexOf(true, last + 1);
  }
  return ranges.length === 0 ? false : ranges.reduce((left, right) => algebra.node("or", [left, right]));
}
