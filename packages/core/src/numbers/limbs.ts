// Floats as decimal.js documents them: a sign `s`, the exponent `e` of the first digit, and digits `d` in limbs of
// seven, aligned to the decimal point, with no zero limb at either end. Working on limbs takes the precision as an
// argument, where decimal.js reads it from shared settings, and saves the copies that its methods make.
import { Decimal } from "decimal.js";
import { CalcError } from "../errors/calc-error";
import type { Modes } from "../values/context";
import type { Float } from "../values/value";
import { roundsAway } from "./rounding";

export const LIMB = 1e7;
export const LIMB_DIGITS = 7;
const LARGEST_EXPONENT = 9e15;
const UNITS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];

export type Accuracy = Pick<Modes, "precision" | "rounding">;

/** Keeps every digit. */
export const EXACT: Accuracy = { precision: Infinity, rounding: "down" };

/** Its settings matter only to embedders who calculate further with a result. */
export const OwnDecimal = Decimal.clone({ defaults: true, precision: 34, rounding: Decimal.ROUND_HALF_EVEN });

/** A finite `Decimal`, made without the checks and copies of that constructor. */
class Assembled {
  constructor(
    readonly s: number,
    readonly e: number,
    readonly d: number[],
  ) {}
}
Object.setPrototypeOf(Assembled.prototype, Decimal.prototype).constructor = OwnDecimal;

export const ZERO = assemble(1, 0, [0]);

function overflow(): CalcError {
  return new CalcError("overflow", `The result is too large: a float's exponent has a limit of ${LARGEST_EXPONENT}`);
}

/** Takes ownership of `limbs`, which must be in normal form. */
export function assemble(sign: number, exponent: number, limbs: number[]): Float {
  return new Assembled(sign, exponent, limbs) as Float;
}

/** The power of `LIMB` that the first limb of a finite float counts. */
export function placeOf(x: Float): number {
  return Math.floor(x.e / LIMB_DIGITS);
}

function width(limb: number): number {
  if (limb < 1e4) return limb < 100 ? (limb < 10 ? 1 : 2) : limb < 1e3 ? 3 : 4;
  return limb < 1e5 ? 5 : limb < 1e6 ? 6 : 7;
}

function trim(limbs: number[]): void {
  while (limbs.length > 0 && limbs[limbs.length - 1] === 0) limbs.pop();
}

/** Rounds trimmed limbs in place, dropping the digits after the first `kept`. Returns whether a limb was put in front. */
function cut(limbs: number[], kept: number, negative: boolean, { rounding }: Accuracy): boolean {
  let index = Math.floor(kept / LIMB_DIGITS);
  const unit = UNITS[LIMB_DIGITS - (kept % LIMB_DIGITS)] as number;
  const limb = limbs[index] as number;
  const rest = limb % unit;
  const more = limbs.length > index + 1;
  if (rest === 0 && !more) return false;
  const last = unit === LIMB ? (limbs[index - 1] as number) : (limb - rest) / unit;
  const away = roundsAway(rounding, negative, 2 * rest - unit + (more ? 1 : 0), last % 2 === 1);
  while (limbs.length > index + 1) limbs.pop();
  limbs[index] = limb - rest + (away ? unit : 0);
  while (limbs[index] === LIMB) {
    limbs.pop();
    if (--index < 0) return limbs.push(1) > 0;
    (limbs[index] as number)++;
  }
  trim(limbs);
  return false;
}

/** Takes ownership of `limbs`, of which the first counts `LIMB ** place`. A result that is too small to hold is zero. */
export function fromLimbs(sign: number, place: number, limbs: number[], accuracy: Accuracy): Float {
  trim(limbs);
  if (limbs.length === 0) return ZERO;
  let top = place;
  for (; limbs[0] === 0; top--) limbs.shift();
  const kept = accuracy.precision + LIMB_DIGITS - width(limbs[0] as number);
  if (kept < limbs.length * LIMB_DIGITS && cut(limbs, kept, sign < 0, accuracy)) top++;
  const exponent = top * LIMB_DIGITS + width(limbs[0] as number) - 1;
  if (exponent > LARGEST_EXPONENT) throw overflow();
  return exponent < -LARGEST_EXPONENT ? ZERO : assemble(sign, exponent, limbs);
}

/** Compares the magnitudes of finite floats that are not zero. */
export function compareMagnitudes(x: Float, y: Float): number {
  if (x.e !== y.e) return x.e - y.e;
  const shared = Math.min(x.d.length, y.d.length);
  for (let i = 0; i < shared; i++) if (x.d[i] !== y.d[i]) return (x.d[i] as number) - (y.d[i] as number);
  return x.d.length - y.d.length;
}

/** Adds finite floats that are not zero, taking `sign` as the sign of `y`. */
export function addLimbs(x: Float, y: Float, sign: number, accuracy: Accuracy): Float {
  const ordered = compareMagnitudes(x, y) >= 0;
  const large = ordered ? x.d : y.d;
  let small = ordered ? y.d : x.d;
  let offset = Math.abs(placeOf(x) - placeOf(y));
  // An operand that lies wholly below the digits that matter only tips the rounding, so any tiny one will do.
  const reach = Math.max(large.length, Math.ceil(accuracy.precision / LIMB_DIGITS)) + 3;
  if (offset > reach) [offset, small] = [reach, [1]];
  const direction = x.s * sign;
  const length = Math.max(large.length, offset + small.length);
  const sum = new Array<number>(length);
  let carry = 0;
  for (let i = length - 1; i >= 0; i--) {
    let limb = i < large.length ? carry + (large[i] as number) : carry;
    if (i >= offset && i - offset < small.length) limb += direction * (small[i - offset] as number);
    carry = limb < 0 ? -1 : limb >= LIMB ? 1 : 0;
    sum[i] = limb - carry * LIMB;
  }
  if (carry > 0) sum.unshift(1);
  return fromLimbs(ordered ? x.s : sign, placeOf(ordered ? x : y) + carry, sum, accuracy);
}

/** Up to this many limbs, a column of products stays below 2^53, and the schoolbook method beats BigInt. */
export const SCHOOLBOOK_LIMBS = 80;

/** Multiplies finite floats, of which one has at most `SCHOOLBOOK_LIMBS`. */
export function multiplyLimbs(x: Float, y: Float, accuracy: Accuracy): Float {
  const a = x.d;
  const b = y.d;
  const product = new Array<number>(a.length + b.length - 1);
  let carry = 0;
  for (let column = product.length - 1; column >= 0; column--) {
    let sum = carry;
    const last = Math.min(column, a.length - 1);
    for (let i = Math.max(0, column - b.length + 1); i <= last; i++) {
      sum += (a[i] as number) * (b[column - i] as number);
    }
    carry = Math.floor(sum / LIMB);
    product[column] = (sum - carry * LIMB) | 0;
  }
  if (carry > 0) product.unshift(carry | 0);
  return fromLimbs(x.s * y.s, placeOf(x) + placeOf(y) + (carry > 0 ? 1 : 0), product, accuracy);
}

/** A remainder below this, with one more limb after it, stays below 2^53. */
const SHORT_DIVISOR = 9e8;

/** Divides finite floats, if the divisor has at most about nine digits. */
export function divideShort(x: Float, y: Float, accuracy: Accuracy): Float | undefined {
  if (y.d.length === 1) return divideByWhole(x, y.s, y.d[0] as number, placeOf(y), accuracy);
  if (y.d.length > 2) return undefined;
  let divisor = (y.d[0] as number) * LIMB + (y.d[1] as number);
  let places = LIMB_DIGITS;
  for (; Number.isInteger(divisor / 10); places--) divisor /= 10;
  if (divisor >= SHORT_DIVISOR) return undefined;
  const unit = assemble(1, places, [places < LIMB_DIGITS ? (UNITS[places] as number) : 1]);
  // The place of `x` is set aside, so that the product cannot overflow.
  const scaled = multiplyLimbs(assemble(x.s, 0, x.d), unit, EXACT);
  return divideByWhole(scaled, y.s, divisor, placeOf(y) - placeOf(x), accuracy);
}

/** Divides by `sign × divisor × LIMB ** place`. */
function divideByWhole(x: Float, sign: number, divisor: number, place: number, accuracy: Accuracy): Float {
  const wanted = Math.ceil(accuracy.precision / LIMB_DIGITS) + (divisor < LIMB ? 3 : 4);
  const quotient: number[] = [];
  let rest = 0;
  for (let i = 0; i < x.d.length || (rest > 0 && i < wanted); i++) {
    const dividend = rest * LIMB + (i < x.d.length ? (x.d[i] as number) : 0);
    const limb = Math.floor(dividend / divisor);
    rest = dividend - limb * divisor;
    quotient.push(limb | 0);
  }
  if (rest > 0) quotient.push(1);
  return fromLimbs(x.s * sign, placeOf(x) - place, quotient, accuracy);
}
