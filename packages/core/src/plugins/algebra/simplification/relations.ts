// Simplifies equations and inequalities.
import { isReal, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { type Comparison, mirrorOf } from "../canonical/logic";
import { factorsOf, isScalar, isZero, keyOf, looksNegative, same, splitCoefficient, termsOf } from "../canonical/term";
import { isKnown, isWhole, NEGATIVE, NONREAL, NONZERO, POSITIVE, signsOf, ZERO } from "../knowledge/signs";
import { divideTerms, numericContent } from "./content";

/** True or false, if the declarations decide it. */
export function decide(algebra: Algebra, { operator, left, right, holds }: Comparison): boolean | undefined {
  if (isVector(left) || isVector(right)) return undefined;
  const difference = algebra.sub(left, right);
  let signs = signsOf(algebra, difference);
  if (isWhole(algebra, left) && isReal(right) && !algebra.math.equal(algebra.numbers.apply("floor", right), right))
    signs &= ~ZERO;
  if (signs & NONREAL && operator !== "eq" && operator !== "ne") return undefined;
  const outcomes = [NEGATIVE | NONREAL, ZERO, POSITIVE].flatMap((kind, at) => (signs & kind ? [holds[at]] : []));
  return outcomes.every((outcome) => outcome === outcomes[0]) ? outcomes[0] : undefined;
}

/** Cancels what both sides have. If `bold`, an equation also loses factors that may be zero. */
export function cancel(algebra: Algebra, comparison: Comparison, bold: boolean): Value | undefined {
  if (isVector(comparison.left) || isVector(comparison.right)) return undefined;
  return cancelTerms(algebra, comparison) ?? cancelFactors(algebra, comparison, bold);
}

function cancelTerms(algebra: Algebra, { operator, left, right }: Comparison): Value | undefined {
  const kindOf = (term: Value): string => keyOf(splitCoefficient(term)[1]);
  const listed = (side: Value): readonly Value[] => (side === 0 ? [0] : termsOf(side));
  const others = new Map(listed(right).map((term) => [kindOf(term), term]));
  const shared: Value[] = [];
  for (const term of listed(left)) {
    const other = others.get(kindOf(term));
    if (other === undefined) continue;
    // The difference goes to the side on which it is positive, but a number stays where it is alone.
    const alone = isScalar(term) && (isScalar(left) || isScalar(right));
    shared.push((alone ? isScalar(right) : looksNegative(algebra.sub(term, other))) ? term : other);
  }
  const common = algebra.sum(shared);
  return isZero(common) ? undefined : algebra.call(operator, algebra.sub(left, common), algebra.sub(right, common));
}

function cancelFactors(algebra: Algebra, { operator, left, right }: Comparison, bold: boolean): Value | undefined {
  const equation = operator === "eq" || operator === "ne";
  const divide = (factor: Value): Value => {
    const flipped = isKnown(algebra, factor, NEGATIVE) ? mirrorOf(operator) : operator;
    return algebra.call(flipped, algebra.exact.div(left, factor), algebra.exact.div(right, factor));
  };
  const safe = (factor: Value): boolean =>
    equation
      ? bold || isKnown(algebra, factor, NONZERO)
      : [POSITIVE, NEGATIVE].some((sign) => isKnown(algebra, factor, sign));
  const common = factorsOf(left).find(
    (factor) => !isScalar(factor) && factorsOf(right).some((other) => same(factor, other)) && safe(factor),
  );
  if (common !== undefined) return divide(common);
  const content = numericContent(algebra, [left, right].flatMap(termsOf));
  if (typeof content === "object" || content === 1) return undefined;
  return algebra.call(operator, divideTerms(algebra, left, content), divideTerms(algebra, right, content));
}
