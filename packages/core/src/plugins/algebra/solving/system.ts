// Solves systems of equations by eliminating one variable at a time.
import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { contains, distinct, isScalar, isZero, sizeOf } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { degreeBound, linearIn } from "../polynomials/coefficients";
import { normalForm } from "../polynomials/field";
import type { Wanted } from "./branches";
import { mayHold, solveEquation } from "./equation";

export interface Solution {
  /** The value of each variable, in the order that they were asked for. */
  readonly values: readonly Value[];
  /** The equations that were not needed, as formulas that must be zero. */
  readonly rest: readonly Value[];
}

/** The solutions that make all the formulas zero, or nothing if they cannot be found. */
export function solveSystem(
  algebra: Algebra,
  formulas: readonly Value[],
  variables: readonly Value[],
  wanted: Wanted,
): Solution[] | undefined {
  const open = formulas.filter((value) => !isZero(value));
  if (variables.length === 0)
    return open.every((value) => mayHold(algebra, [value])) ? [{ values: [], rest: open }] : [];
  for (const { row, column } of pivots(algebra, open, variables)) {
    const x = variables[column] ?? 0;
    const roots = solveEquation(algebra, open[row] ?? 0, x, wanted);
    if (!roots) continue;
    const others = variables.toSpliced(column, 1);
    const found: Solution[] = [];
    for (const root of distinct(roots)) {
      const reduced = attempt(() =>
        open.toSpliced(row, 1).map((value) => normalForm(algebra, replace(algebra, value, x, root))),
      );
      const solutions = reduced ? solveSystem(algebra, reduced, others, wanted) : [];
      if (!solutions) return undefined;
      for (const { values, rest } of solutions) {
        const own = attempt(() =>
          others.reduce((value, other, at) => replace(algebra, value, other, values[at] ?? 0), root),
        );
        if (own !== undefined) found.push({ values: values.toSpliced(column, 0, own), rest });
      }
    }
    return found;
  }
  return undefined;
}

/** Where to eliminate: best where a variable is only multiplied by a number, and otherwise at the lowest degree. */
function pivots(
  algebra: Algebra,
  formulas: readonly Value[],
  variables: readonly Value[],
): { row: number; column: number }[] {
  const places = variables.flatMap((x, column) =>
    formulas.flatMap((value, row) => {
      algebra.math.charge(sizeOf(value) * 4);
      if (!contains(value, x)) return [];
      const degree = Math.min(degreeBound(value, x), 10);
      const slope = degree === 1 ? (linearIn(algebra, value, x)?.[1] ?? x) : x;
      const tangled = variables.filter((other) => contains(degree === 1 ? slope : value, other)).length;
      return [{ row, column, cost: isScalar(slope) ? 0 : tangled === 1 && degree > 1 ? 1.5 : degree + tangled }];
    }),
  );
  return places.sort((p, q) => p.cost - q.cost);
}
