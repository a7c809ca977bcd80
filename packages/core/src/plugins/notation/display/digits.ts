// The digits of numbers under Calc's display modes, before a language adds its radix marks and exponents.
import type { Context, Float, Integer } from "@calc/core/kit";
import {
  conversionCost,
  digitCount,
  digitsOf,
  reserveDigits,
  roundedQuotient,
  toFloat,
  toRatio,
} from "@calc/core/numbers";
import { wordSize } from "../modes";

/** A float without its sign. With an exponent, the mantissa is to be multiplied by that power of the radix. */
export interface FloatDigits {
  readonly mantissa: string;
  readonly radix: number;
  readonly exponent?: number;
}

/** Digits of which the first counts `radix ** exponent`. */
interface Significand {
  readonly digits: string;
  readonly exponent: number;
}

/** Floats with a larger decimal exponent are shown in decimal scientific notation, whatever the modes say. */
const LARGEST_CONVERTED = 10_000;
/** The smallest exponent that the normal format writes out. */
const SMALLEST_POSITIONAL = -2;

export function radixOf({ modes }: Context): number {
  return Number(modes.radix ?? 10);
}

function grouped(math: Context, digits: string, radix: number, afterPoint = false): string {
  const { modes } = math;
  const asked = Number(modes["group-size"] ?? 0);
  if (!modes.grouping || (afterPoint && asked >= 0)) return digits;
  const size = Math.abs(asked) || (radix === 2 || radix === 16 ? 4 : 3);
  const separator = Object.hasOwn(modes, "group-separator") ? String(modes["group-separator"]) : ",";
  math.checkItems((digits.length / size) * separator.length);
  const groups = [digits.slice(0, afterPoint ? size : digits.length % size || size)];
  for (let at = groups.join("").length; at < digits.length; at += size) groups.push(digits.slice(at, at + size));
  return groups.join(separator);
}

/** The digits of an integer that is not negative. `padded` fills a word with leading zeros. */
export function wholeDigits(math: Context, x: Integer, padded = math.modes["leading-zeros"] === true): string {
  const radix = radixOf(math);
  if (typeof x === "bigint") math.charge(conversionCost(digitCount(x)));
  const width = padded ? Math.ceil(wordSize(math) / Math.log2(radix)) : 0;
  math.checkItems(width);
  return grouped(math, x.toString(radix).toUpperCase().padStart(width, "0"), radix);
}

function pointed(math: Context, whole: string, part: string, radix: number): string {
  const point = math.modes["decimal-comma"] ? "," : String(math.modes["decimal-point"] ?? ".");
  return grouped(math, whole, radix) + point + grouped(math, part, radix, true);
}

/** `x × radix ** places`, rounded to an integer, in digits of that radix. */
function scaledDigits(math: Context, x: Float, radix: number, places: number): string {
  reserveDigits(math, 2 * (Math.abs(places) + Math.abs(x.e) + x.sd()));
  const { numerator, denominator } = toRatio(math, x);
  const scale = BigInt(radix) ** BigInt(Math.abs(places));
  const [top, bottom] = places < 0 ? [numerator, denominator * scale] : [numerator * scale, denominator];
  const rounded = roundedQuotient(top, bottom, "half-up");
  math.charge(conversionCost(digitCount(rounded)));
  return rounded.toString(radix).toUpperCase();
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 1 && digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

function significand(math: Context, x: Float, radix: number, count: number): Significand {
  if (x.isZero()) return { digits: "0", exponent: 0 };
  if (radix === 10) {
    if (count >= x.sd()) return { digits: digitsOf(x), exponent: x.e };
    // A rounded number shows its zeros down to the place where it was rounded.
    const rounded = toFloat(math.with({ precision: count, rounding: "half-up" }), x);
    return { digits: digitsOf(rounded).padEnd(count + rounded.e - x.e, "0"), exponent: rounded.e };
  }
  // The estimate of the exponent may be a few too low, which the number of digits then shows.
  for (let exponent = Math.floor(x.e / Math.log10(radix)) - 1; ; exponent++) {
    const digits = scaledDigits(math, x, radix, count - 1 - exponent);
    if (digits.length <= count) return { digits: withoutTrailingZeros(digits), exponent };
  }
}

function fixed(math: Context, x: Float, radix: number, places: number): FloatDigits {
  const digits = scaledDigits(math, x, radix, places).padStart(places + 1, "0");
  const lead = digits.length - places;
  return { mantissa: pointed(math, digits.slice(0, lead), digits.slice(lead), radix), radix };
}

/** The digits of a finite float that is not negative. */
export function floatDigits(math: Context, x: Float): FloatDigits {
  const { precision, format = "auto", "negative-digits": negative } = math.modes;
  const extreme = Math.abs(x.e) > LARGEST_CONVERTED;
  const radix = extreme ? 10 : radixOf(math);
  const asked = Number(math.modes.digits ?? -1);
  if (format === "fix" && !extreme) {
    const places = asked < 0 ? 2 : asked;
    if (negative || radix !== 10 || x.isZero() || x.e >= -places) return fixed(math, x, radix, places);
  }
  const available = radix === 10 ? precision : Math.max(1, Math.floor(precision / Math.log10(radix)));
  const all = radix === 10 ? Infinity : available;
  const count = asked <= 0 ? all : negative ? Math.max(1, available - asked) : Math.min(asked, all);
  const { digits, exponent } = significand(math, x, radix, count);

  const widest = radix === 10 ? precision : count + 1;
  if (format === "auto" && exponent >= SMALLEST_POSITIONAL && exponent < widest) {
    const whole = exponent < 0 ? "0" : digits.slice(0, exponent + 1).padEnd(exponent + 1, "0");
    const part = exponent < 0 ? "0".repeat(-exponent - 1) + digits : digits.slice(exponent + 1);
    return { mantissa: pointed(math, whole, part, radix), radix };
  }
  const power = format === "eng" || format === "si" ? 3 * Math.floor(exponent / 3) : exponent;
  const lead = exponent - power + 1;
  const [whole, part] = [digits.slice(0, lead).padEnd(lead, "0"), digits.slice(lead)];
  return { mantissa: part ? pointed(math, whole, part, radix) : whole, radix, exponent: power };
}
