// Numbers as they are printed, in the output base.
import type { Calculator, Value } from "@calc/core/kit";
import { conversionCost, powerOfTen } from "@calc/core/numbers";
import { magnitude, raise } from "./arithmetic";
import { decimalText, type Scaled, unpack } from "./number";

/** Output bases that stand for a notation, with the number that their exponents are multiples of. */
const EXPONENT_STEPS: readonly number[] = [1, 3];
const LARGEST_LETTER_BASE = 16;

function withExponent(math: Calculator, x: Scaled, step: number): string {
  const digits = decimalText(math, { ...x, scale: 0 });
  const order = digits.length - 1 - x.scale;
  const exponent = Math.floor(order / step) * step;
  const point = order - exponent + 1;
  const fraction = digits.length > point ? `.${digits.slice(point)}` : "";
  return `${digits.slice(0, point).padEnd(point, "0")}${fraction}e${exponent}`;
}

/** The digits of `x` in a base above 16, each as a space and a decimal number; at least `least` of them. */
function groups(x: bigint, base: number, least: number): string {
  const width = String(base - 1).length;
  const group = (digit: bigint): string => ` ${String(digit).padStart(width, "0")}`;
  const squares: bigint[] = [];
  for (let square = BigInt(base); square <= x; square *= square) squares.push(square);
  const split = (part: bigint, level: number, leading: boolean): string => {
    const divisor = squares[level];
    if (divisor === undefined) return group(part);
    if (leading && part < divisor) return split(part, level - 1, true);
    const high = part / divisor;
    return split(high, level - 1, leading) + split(part - high * divisor, level - 1, false);
  };
  return (x === 0n ? "" : split(x, squares.length - 1, true)).padStart(least * (width + 1), group(0n));
}

function digitsIn(x: bigint, base: number, least: number): string {
  if (base > LARGEST_LETTER_BASE) return groups(x, base, least);
  return (x === 0n ? "" : x.toString(base).toUpperCase()).padStart(least, "0");
}

/** A fraction gets the fewest digits that tell all fractions of its scale apart. */
function inBase(math: Calculator, { units, scale, bound }: Scaled, base: number): string {
  math.charge(4 * conversionCost(bound + scale));
  const one = powerOfTen(scale);
  const integerPart = digitsIn(magnitude(units) / one, base, 0);
  if (scale === 0) return integerPart;
  let places = Math.max(Math.floor(scale / Math.log10(base)) - 1, 0);
  let weight = raise(math, BigInt(base), places);
  for (; weight < one; places++) weight *= BigInt(base);
  return `${integerPart}.${digitsIn(((magnitude(units) % one) * weight) / one, base, places).trimStart()}`;
}

export function formatFixed(math: Calculator, value: Value, base: number, leadingZero: boolean): string {
  if (base === 10 && typeof value === "number") return String(value);
  const x = unpack(math, value);
  if (x.units === 0n) return "0";
  const sign = x.units < 0n ? "-" : "";
  const step = EXPONENT_STEPS[base];
  if (step) return sign + withExponent(math, x, step);
  const text = base === 10 ? decimalText(math, x) : inBase(math, x, base);
  return sign + (leadingZero && text.startsWith(".") ? "0" : "") + text;
}
