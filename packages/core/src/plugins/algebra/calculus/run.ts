// Sums, products and tables: a formula at each value of an index.

import { argumentsOf, isFormula, operatorCalled } from "@calc/core/formula";
import { integer, isInteger, isReal, isSymbol, isVector, type Value } from "@calc/core/kit";
import { floorDivide } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { isRational } from "../canonical/rational";
import { algebraOf } from "../canonical/session";
import { findNodes, isNegativeNumber, isVariable, isZero, same, someNode } from "../canonical/term";
import { evaluateWith } from "../evaluation/evaluate";
import { replace } from "../evaluation/substitute";
import { linearIn } from "../polynomials/coefficients";
import { normalForm } from "../polynomials/field";
import { isInfinite } from "./limit";
/** The values that an index takes. */
export interface Run {
  readonly index: Value;
  readonly low: Value;
  readonly high: Value;
  readonly step: Value;
}

/** Up to so many terms are simply added. Beyond that, a closed form is looked for first. */
const FEW_TERMS = 100;

/** How many values the index takes, if that is a number. */
function countOf(algebra: Algebra, { low, high, step }: Run): number | undefined {
  if (isZero(step)) return undefined;
  const whole = algebra.sub(high, low);
  const [span, unit] = isReal(step) ? [whole, step] : [normalForm(algebra.exact, algebra.exact.div(whole, step)), 1];
  if (!isReal(span) || isInfinite(span)) return undefined;
  return Math.max(0, Number(floorDivide(algebra.math, span, unit)) + 1);
}

/** The value of a formula at each value of the index. */
export function tabulate(algebra: Algebra, value: Value, run: Run): Value[] | undefined {
  const count = countOf(algebra, run);
  const { index, low, step } = run;
  if (count === undefined || !isSymbol(index)) return undefined;
  algebra.math.checkItems(count);
  return Array.from({ length: count }, (_, at) => {
    const point = at === 0 ? low : algebra.add(low, algebra.mul(at, step));
    return evaluateWith(algebra, value, (name) => (name === index.name ? point : undefined));
  });
}

export type ClosedForm = (algebra: Algebra, value: Value, k: Value, low: Value, high: Value) => Value | undefined;

/** The sum or product over a run, term by term or in closed form. */
export function fold(
  algebra: Algebra,
  operator: string,
  closedForm: ClosedForm,
  value: Value,
  given: Run,
): Value | undefined {
  if (!isSymbol(given.index)) return undefined;
  const run = narrowed(algebra, value, given);
  const count = countOf(algebra, run);
  const { exact } = algebra;
  const { index, low, high, step } = run;
  if (count === undefined || count > FEW_TERMS) {
    const last =
      count === undefined
        ? exact.div(exact.sub(high, low), step)
        : isReal(step)
          ? exact.numbers.apply("idiv", exact.sub(high, low), step)
          : integer(BigInt(count - 1));
    const renumbered = (): Value => replace(exact, value, index, exact.add(low, exact.mul(step, index)));
    const direct = step === 1 && (count === undefined || isInteger(exact.sub(high, low)));
    const closed = attempt(() =>
      direct ? closedForm(exact, value, index, low, high) : closedForm(exact, renumbered(), index, 0, last),
    );
    if (closed !== undefined) return algebra.adopt(closed);
  }
  // Beside other variables, quotients of integers stay exact, as they do in any formula.
  const mixed = someNode(value, (node) => isVariable(node) && !same(node, index));
  const terms = tabulate(mixed ? algebraOf(algebra.math.with({ fractions: true })) : algebra, value, run);
  return terms && (operator === "add" ? algebra.sum(terms) : algebra.product(terms));
}

/** An endless run over the items of a vector, as in `[a, b, c]_(2 k)`, is cut down to those that it has. */
function narrowed(algebra: Algebra, value: Value, run: Run): Run {
  if (run.step !== 1 || !(isInfinite(run.low) || isInfinite(run.high))) return run;
  const { numbers } = algebra;
  let { low, high } = run;
  for (const node of findNodes(value, isFormula)) {
    const [items, place] = argumentsOf(node, operatorCalled("subscr", 2, algebra.math.operators)) ?? [];
    const line = isVector(items) && place !== undefined ? linearIn(algebra, place, run.index) : undefined;
    if (!isVector(items) || !line?.every(isRational) || !isReal(low) || !isReal(high)) continue;
    const ends = [1, items.items.length].map((end) => numbers.div(numbers.sub(end, line[0]), line[1]));
    const [first = 0, last = 0] = isNegativeNumber(line[1]) ? ends.reverse() : ends;
    low = numbers.apply("max", low, numbers.apply("ceil", first));
    high = numbers.apply("min", high, numbers.apply("floor", last));
  }
  return { ...run, low, high };
}
