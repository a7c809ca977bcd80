import { isSymbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { compareBases, distinct, isScalar, isZero } from "../canonical/term";
import { coefficientsOf, fromCoefficients } from "./coefficients";
import { distribute, sortTerms } from "./expand";
import { atomsOf, normalForm } from "./field";

/** The part of a value that has the highest degree in `within`, and of equal ones the first in the alphabet. */
export function mainPartOf(algebra: Algebra, value: Value, within = value): Value | undefined {
  const candidates = distinct(atomsOf(value).filter((atom) => !isScalar(atom))).sort(compareBases);
  const degrees = candidates.map(
    (atom) => (coefficientsOf(algebra, within, atom, true)?.length ?? 0) + (isSymbol(atom) ? 0.5 : 0),
  );
  return candidates[degrees.indexOf(degrees.reduce((x, y) => Math.max(x, y), 0))];
}

/**
 * Long division. With a variable, other variables may end up in denominators; without one, both are polynomials in all
 * their variables, and only what divides evenly goes into the quotient.
 */
export function divideLong(
  algebra: Algebra,
  dividend: Value,
  divisor: Value,
  variable?: Value,
): [quotient: Value, remainder: Value] {
  const x = variable ?? mainPartOf(algebra, divisor, dividend);
  const tidy = (value: Value): Value => sortTerms(algebra, distribute(algebra, value));
  const by = x === undefined ? [] : (coefficientsOf(algebra, divisor, x, true) ?? []);
  const lead = by.at(-1);
  // What has no positive power of its main part, such as 1/x, is its own leading coefficient.
  const isFlat = variable === undefined && by.length === 1;
  if (x === undefined || lead === undefined || isFlat)
    return [tidy(algebra.mul(dividend, algebra.exact.div(1, tidy(divisor)))), 0];

  const rest = coefficientsOf(algebra, dividend, x, true) ?? [];
  const reduce = (value: Value): Value =>
    variable === undefined || isScalar(lead) ? tidy(value) : normalForm(algebra, value);
  const quotient: Value[] = [];
  for (let place = rest.length - by.length; place >= 0; place--) {
    const top = place + by.length - 1;
    const [digit, left] =
      variable !== undefined
        ? [reduce(algebra.exact.div(rest[top] ?? 0, lead)), 0]
        : divideLong(algebra, rest[top] ?? 0, lead);
    quotient.push(digit);
    rest[top] = left;
    for (let at = 0; at < by.length - 1 && !isZero(digit); at++)
      rest[place + at] = reduce(algebra.sub(rest[place + at] ?? 0, algebra.mul(digit, by[at] ?? 0)));
  }
  return [tidy(fromCoefficients(algebra, quotient.reverse(), x)), tidy(fromCoefficients(algebra, rest, x))];
}
