// Definite integrals, from an antiderivative.
import { isFormula } from "@calc/core/formula";
import { isFloat, isReal, type Real, type Value } from "@calc/core/kit";
import { toNumber } from "@calc/core/numbers";
import { limitAt } from "../calculus/limit";
import type { Algebra } from "../canonical/algebra";
import { isReciprocal } from "../canonical/power";
import { contains, findNodes, operandOf, splitPower } from "../canonical/term";
import { toSinesAndCosines } from "../simplification/trigonometry";
import { approximately } from "../solving/approximate";
import { solveEquation } from "../solving/equation";
import { integrate } from "./integrate";

/** There is none if the integrand or its antiderivative is singular between the ends, since the difference would be wrong. */
export function integrateBetween(algebra: Algebra, value: Value, x: Value, low: Value, high: Value): Value | undefined {
  const integral = integrate(algebra, value, x);
  if (integral === undefined) return undefined;
  const ends = [low, high].map((end) => approximately(algebra, end));
  if (ends.every(isReal)) {
    const [from = 0, to = 0] = ends.toSorted((p, q) => algebra.numbers.compare(p, q));
    if (hazardsOf(algebra, [value, integral], x).some((hazard) => vanishesBetween(algebra, hazard, x, from, to)))
      return undefined;
  }
  const [start, end] = [low, high].map((point) => limitAt(algebra, integral, x, point));
  const area = start === undefined || end === undefined ? undefined : algebra.sub(end, start);
  return isFloat(area) && area.isNaN() ? undefined : area;
}

/** The parts at whose zeros the values may jump: denominators and the arguments of logarithms. */
function hazardsOf(algebra: Algebra, values: readonly Value[], x: Value): Value[] {
  return values
    .flatMap((value) => findNodes(toSinesAndCosines(algebra, value), isFormula))
    .flatMap((node) => (isReciprocal(node) ? [splitPower(node)[0]] : (operandOf(node, "ln") ?? [])))
    .filter((hazard) => contains(hazard, x));
}

function vanishesBetween(algebra: Algebra, hazard: Value, x: Value, low: Real, high: Real): boolean {
  const angle = findNodes(
    hazard,
    (node) => isFormula(node) && ["sin", "cos"].includes(node.operator) && contains(node, x),
  );
  const span = Number.isFinite(toNumber(high) - toNumber(low)) ? algebra.numbers.sub(high, low) : undefined;
  const inside = (root: Value | undefined): boolean =>
    isReal(root) && algebra.numbers.compare(low, root) < 0 && algebra.numbers.compare(root, high) < 0;
  if (angle.length === 0) {
    const roots = solveEquation(algebra, hazard, x, { all: true, numeric: true });
    if (roots) return roots.some((root) => inside(approximately(algebra, root)));
  }
  return span === undefined || dipsToZero(algebra, hazard, x, low, span);
}

/** How many points are looked at where zeros cannot be solved for. */
const SAMPLES = 200;

/** Whether the samples change sign, or have a low point that is nearly zero. */
function dipsToZero(algebra: Algebra, hazard: Value, x: Value, low: Value, span: Value): boolean {
  const { numbers } = algebra;
  const heights: number[] = [];
  for (let k = 0; k < SAMPLES; k++) {
    const point = numbers.add(low, numbers.div(numbers.mul(span, 2 * k + 1), 2 * SAMPLES));
    const height = approximately(algebra, hazard, x, point);
    if (height === undefined) return false;
    if (!isReal(height)) return true;
    heights.push(toNumber(height));
  }
  return heights.some((height, at) => {
    const [before = height, after = height] = [heights[at - 1], heights[at + 1]];
    const lowest = Math.abs(height) <= Math.min(Math.abs(before), Math.abs(after)) && at > 0 && at < SAMPLES - 1;
    return height * after <= 0 || (lowest && Math.abs(height) < Math.abs(before + after - 2 * height));
  });
}
