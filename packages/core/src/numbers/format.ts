// Numbers as they are shown, under the display modes.
import type { Context } from "../values/context";
import { type Float, type Integer, isComplex, isFloat, isFraction, type Numeric, type Real } from "../values/value";
import { absolute } from "./arithmetic";
import { isZero, orderOfMagnitude, sign } from "./compare";
import { conversionCost, digitCount, reserveDigits } from "./digits";
import { digitsOf, exactFloat, toFloat } from "./float";
import { SI_SUFFIXES } from "./literal";
import { RADIX_PREFIXES } from "./radix";
import { toRatio } from "./rational";
import { roundedQuotient } from "./rounding";

/** Digits that are calculated but not shown, until the precision is set. */
const HIDDEN_DIGITS = 4;
/** Beyond this exponent, floats are shown in decimal scientific notation whatever the modes say. */
const LONGEST_POSITIONAL = 1000;

/** The digits that the user asked for: places in the fixed format, and otherwise significant ones. */
function askedDigits({ modes }: Context): number | undefined {
  return typeof modes.digits === "number" && modes.digits >= 0 ? modes.digits : undefined;
}

function shownDigits({ modes }: Context): number {
  return Object.hasOwn(modes, "precision") ? modes.precision : modes.precision - HIDDEN_DIGITS;
}

function radixOf({ modes }: Context): number {
  return Number(modes.radix ?? 10);
}

/** Joins the digits on both sides of the point, with the radix prefix and the separators. */
function punctuate(math: Context, whole: string, part: string, radix = 10): string {
  const { grouping, "group-separator": separator = "_", "decimal-comma": comma } = math.modes;
  const size = radix === 2 || radix === 16 ? 4 : 3;
  const groups = [grouping ? whole.slice(0, whole.length % size || size) : whole];
  for (let at = groups.join("").length; at < whole.length; at += size) groups.push(whole.slice(at, at + size));
  math.checkItems(groups.length * String(separator).length);
  const text = (RADIX_PREFIXES[radix] ?? `${radix}#`) + groups.join(String(separator));
  return part ? text + (comma ? "," : ".") + part : text;
}

function formatWhole(math: Context, x: Integer): string {
  if (typeof x === "bigint") math.charge(conversionCost(digitCount(x)));
  const radix = radixOf(math);
  return punctuate(math, x.toString(radix), "", radix);
}

/** Writes digits with the point after the first `lead` of them, padding with zeros on either side. */
function placePoint(math: Context, digits: string, lead: number, radix = 10): string {
  if (lead <= 0) return punctuate(math, "0", "0".repeat(-lead) + digits, radix);
  return punctuate(math, digits.slice(0, lead).padEnd(lead, "0"), digits.slice(lead), radix);
}

/** The digits of `x` in any base, rounded to `places` after the point. */
function formatPlaces(math: Context, x: Real, places: number, radix: number, padded: boolean): string {
  reserveDigits(math, 2 * places);
  const tiny = orderOfMagnitude(x) < -2 * places - 3;
  const { numerator, denominator } = tiny ? { numerator: BigInt(sign(x)), denominator: 3n } : toRatio(math, x);
  const scale = tiny ? 1n : BigInt(radix) ** BigInt(places);
  const rounded = roundedQuotient(numerator * scale, denominator, math.modes.rounding);
  math.charge(conversionCost(digitCount(rounded)));
  const digits = (rounded < 0n ? -rounded : rounded).toString(radix).padStart(places + 1, "0");
  const lead = digits.length - places;
  let end = digits.length;
  while (!padded && end > lead && digits[end - 1] === "0") end--;
  return (rounded < 0n ? "-" : "") + placePoint(math, digits.slice(0, end), lead, radix);
}

function formatSignificant(math: Context, x: Float, format: string): string {
  const asked = askedDigits(math);
  const rounded = toFloat(math.with({ precision: asked || shownDigits(math) }), x);
  const digits = digitsOf(rounded).padEnd(format === "sci" || format === "eng" ? (asked ?? 0) : 0, "0");
  const { e } = rounded;
  const stepped = format === "eng" || format === "si";
  const plain = format !== "sci" && e >= -7 && e < Math.max(21, digits.length, shownDigits(math));
  const power = stepped ? 3 * Math.floor(e / 3) : plain ? 0 : e;
  const suffix = format === "si" ? [...SI_SUFFIXES].find(([, scale]) => scale === power)?.[0] : undefined;
  const tail = suffix ?? (power === 0 && format !== "sci" ? "" : `e${power}`);
  return (rounded.s < 0 ? "-" : "") + placePoint(math, digits, e - power + 1) + tail;
}

function formatFloat(math: Context, x: Float, format: string): string {
  if (!x.isFinite()) return x.isNaN() ? "nan" : x.s < 0 ? "-inf" : "inf";
  const radix = radixOf(math);
  if (format === "fix" && x.e <= LONGEST_POSITIONAL) return formatPlaces(math, x, askedDigits(math) ?? 2, radix, true);
  if (radix === 10 || Math.abs(x.e) > LONGEST_POSITIONAL) return formatSignificant(math, x, format);
  const perDecimal = Math.log(10) / Math.log(radix);
  const wanted = askedDigits(math) || shownDigits(math) * perDecimal;
  return formatPlaces(math, x, Math.max(0, Math.ceil(wanted - (x.e + 1) * perDecimal)), radix, false);
}

function formatReal(math: Context, x: Real): string {
  const format = String(math.modes.format ?? "auto");
  if (isFloat(x)) return formatFloat(math, x, format);
  if (isFraction(x)) {
    const top = x.numerator < 0n ? `-${formatWhole(math, -x.numerator)}` : formatWhole(math, x.numerator);
    return `${top}/${formatWhole(math, x.denominator)}`;
  }
  if (format === "fix") return formatPlaces(math, x, askedDigits(math) ?? 2, radixOf(math), true);
  if (format !== "auto" && radixOf(math) === 10) return formatSignificant(math, exactFloat(math, x), format);
  return x < 0 ? `-${formatWhole(math, -x)}` : formatWhole(math, x);
}

export function formatNumber(math: Context, x: Numeric): string {
  if (!isComplex(x)) return formatReal(math, x);
  const imaginary = `${sign(x.im) < 0 ? "-" : isZero(x.re) ? "" : "+"}${formatReal(math, absolute(x.im))}j`;
  return isZero(x.re) ? imaginary : formatReal(math, x.re) + imaginary;
}
