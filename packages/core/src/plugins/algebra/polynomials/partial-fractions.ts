import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { contains, same } from "../canonical/term";
import { factorize } from "./factor";
import { atomsOf, Field, type Quotient, whole } from "./field";
import { mainVariable, type Polynomial, slotsOf } from "./ring";

/** A polynomial in the main variable, over the field of the others. The last coefficient is not zero. */
type Row = readonly Quotient[];

/** `numerator / base^count`, with an irreducible base and a numerator of lower degree. Coefficients go from the constant up. */
export interface PartialFraction {
  readonly numerator: readonly Value[];
  readonly base: Value;
  readonly count: number;
}

export interface Decomposition {
  readonly polynomial: readonly Value[];
  readonly fractions: readonly PartialFraction[];
}

const ZERO = whole(0n);

/** Whether a value is a quotient of polynomials in `x`. */
export function isRationalIn(value: Value, x: Value): boolean {
  return atomsOf(value).every((atom) => same(atom, x) || !contains(atom, x));
}

export function partialFractions(algebra: Algebra, value: Value, x: Value): Decomposition {
  const field = new Field(algebra, [value], x);
  const { ring } = field;
  const { top, bottom } = field.read(value);
  const [polynomial, remainder] = divide(field, rowOf(top), rowOf(bottom));
  const written = (row: Row): Value[] => row.map((coefficient) => field.write(coefficient));
  const fractions: PartialFraction[] = [];
  for (const { base, count } of factorize(ring, bottom)) {
    if (mainVariable(base) !== 0) continue;
    const power = ring.pow(base, count);
    let share = divideWithin(field, remainder, rowOf(ring.cancel(bottom, power)), rowOf(power));
    const own: PartialFraction[] = [];
    for (let below = count; share.length > 0; below--) {
      const [higher, digit] = divide(field, share, rowOf(base));
      if (digit.length > 0) own.unshift({ numerator: written(digit), base: field.expanded(base), count: below });
      share = higher;
    }
    fractions.push(...own);
  }
  return { polynomial: written(polynomial), fractions };
}

function rowOf(p: Polynomial): Row {
  return slotsOf(p, 0).map(whole);
}

/** `p - q r`. */
function subtractProduct(field: Field, p: Row, q: Row, r: Row): Row {
  field.ring.meter.charge(20 * (p.length + q.length * (r.length + 1)));
  const result = Array.from({ length: Math.max(p.length, q.length + r.length) }, (_, at) => p[at] ?? ZERO);
  for (const [i, x] of q.entries())
    for (const [j, y] of x.top === 0n ? [] : r.entries())
      result[i + j] = field.sub(result[i + j] ?? ZERO, field.mul(x, y));
  return result.slice(0, result.findLastIndex(({ top }) => top !== 0n) + 1);
}

function divide(field: Field, dividend: Row, divisor: Row): [quotient: Row, remainder: Row] {
  const quotient = new Array<Quotient>(Math.max(0, dividend.length - divisor.length + 1)).fill(ZERO);
  let rest = dividend;
  while (rest.length >= divisor.length) {
    const place = rest.length - divisor.length;
    const digit = field.div(rest.at(-1) ?? ZERO, divisor.at(-1) ?? ZERO);
    quotient[place] = digit;
    rest = subtractProduct(field, rest, [...new Array<Quotient>(place).fill(ZERO), digit], divisor);
  }
  return [quotient, rest];
}

/** `p / q` modulo a polynomial that is coprime to `q`, by the extended Euclidean algorithm. */
function divideWithin(field: Field, p: Row, q: Row, modulus: Row): Row {
  const reduce = (row: Row): Row => divide(field, row, modulus)[1];
  // Throughout, `multiple` times q is `rest` times p.
  let [lastRest, rest]: [Row, Row] = [modulus, reduce(q)];
  let [lastMultiple, multiple]: [Row, Row] = [[], reduce(p)];
  while (rest.length > 1) {
    const [quotient, remainder] = divide(field, lastRest, rest);
    [lastRest, rest] = [rest, remainder];
    [lastMultiple, multiple] = [multiple, reduce(subtractProduct(field, lastMultiple, quotient, multiple))];
  }
  return multiple.map((coefficient) => field.div(coefficient, rest[0] ?? ZERO));
}
