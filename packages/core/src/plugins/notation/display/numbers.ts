import { atom, formula, type Layout, type Phrase, PRECEDENCE, type Printer, phrase, row } from "@calc/core/formula";
import {
  type Complex,
  type Context,
  type Float,
  type Integer,
  isFloat,
  isFraction,
  type Real,
  symbol,
  type Value,
} from "@calc/core/kit";
import { absolute, gcd, isZero, negate, sign, toRatio } from "@calc/core/numbers";
import { wordSize } from "../modes";
import { floatDigits, radixOf, wholeDigits } from "./digits";

/** The parts of a number that languages write differently. None of them has a sign. */
export interface Spelling {
  /** Digits in a radix other than ten. */
  radix(digits: string, radix: number): Layout;
  scientific(mantissa: Layout, exponent: number, radix: number): Phrase;
  /** Writes a fraction, if not with the separators of the fraction format. */
  fraction?(numerator: Layout, denominator: Layout): Phrase;
  /** What stands for the minus sign before such a fraction. */
  readonly minus?: string;
}

export const calcSpelling: Spelling = {
  radix: (digits, radix) => `${radix}#${digits}`,
  scientific: (mantissa, exponent, radix) =>
    // From radix 15 on, "e" is a digit.
    radix < 15 ? atom(mantissa, `e${exponent}`) : phrase(PRECEDENCE.product, mantissa, `*${radix}.^${exponent}`),
};

/** One or two separators, and perhaps the denominator that all fractions should have. */
function fractionFormat(text: string): { separators: string[]; denominator: bigint | undefined } | undefined {
  const [, separators, digits] = /^(\D{1,2})([1-9]\d{0,14})?$/u.exec(text) ?? [];
  return separators ? { separators: [...separators], denominator: digits ? BigInt(digits) : undefined } : undefined;
}

function marked(spelling: Spelling, digits: string, radix: number): Layout {
  return radix === 10 ? digits : spelling.radix(digits, radix);
}

function twosComplement(math: Context, x: Integer): string | undefined {
  const radix = radixOf(math);
  if (!math.modes["twos-complement"] || ![2, 8, 16].includes(radix)) return undefined;
  const bits = wordSize(math);
  math.checkItems(bits);
  if (BigInt.asIntN(bits, BigInt(x)) !== BigInt(x)) return undefined;
  return `${radix}##${wholeDigits(math, BigInt.asUintN(bits, BigInt(x)), true)}`;
}

function floatPhrase(math: Context, x: Float, spelling: Spelling): Phrase {
  const { mantissa, radix, exponent } = floatDigits(math, x);
  const layout = marked(spelling, mantissa, radix);
  return exponent === undefined ? atom(layout) : spelling.scientific(layout, exponent, radix);
}

function rationalPhrase(math: Context, x: Exclude<Real, Float>, spelling: Spelling): Phrase {
  const radix = radixOf(math);
  const written = math.modes["fraction-format"] ?? ":";
  const format = written === ":" ? undefined : fractionFormat(String(written));
  if (!isFraction(x) && !format?.denominator) return atom(marked(spelling, wholeDigits(math, x), radix));

  const ratio = toRatio(math, x);
  const common = format?.denominator ?? 1n;
  const scale = common / BigInt(gcd(math, common, ratio.denominator));
  const [top, bottom] = [ratio.numerator * scale, ratio.denominator * scale];
  const digits = (whole: bigint): string => wholeDigits(math, whole);
  if (spelling.fraction)
    return spelling.fraction(marked(spelling, digits(top), radix), marked(spelling, digits(bottom), radix));
  const [first = ":", second] = format?.separators ?? [];
  const lead = second ? digits(top / bottom) + first + digits(top % bottom) + second : digits(top) + first;
  const loose = first === "/" || second === "/" ? PRECEDENCE.quotient : PRECEDENCE.atom;
  return phrase(first === "+" ? PRECEDENCE.sum : loose, marked(spelling, lead + digits(bottom), radix));
}

export function realPhrase(printer: Printer, x: Real, spelling: Spelling): Phrase {
  const { math } = printer;
  if (isFloat(x) && x.isNaN()) return printer.phrase(symbol("nan"));
  const word = isFloat(x) || isFraction(x) ? undefined : twosComplement(math, x);
  if (word) return atom(word);
  const size = absolute(x);
  const { layout, precedence } = !isFloat(size)
    ? rationalPhrase(math, size, spelling)
    : size.isFinite()
      ? floatPhrase(math, size, spelling)
      : printer.phrase(symbol("inf"));
  if (sign(x) >= 0) return { layout, precedence };
  const minus = (isFraction(x) && spelling.minus) || "-";
  return { layout: row(minus, layout), precedence: Math.min(precedence, PRECEDENCE.negation) };
}

/** A complex number as the formula `a + b i`. */
export function complexFormula({ re, im }: Complex, unit: string): Value {
  const times = (factor: Real): Value => (factor === 1 ? symbol(unit) : formula("mul", [factor, symbol(unit)]));
  if (isZero(re)) return im === -1 ? formula("neg", [symbol(unit)]) : times(im);
  return sign(im) < 0 ? formula("sub", [re, times(negate(im))]) : formula("add", [re, times(im)]);
}

export function complexPhrase(printer: Printer, z: Complex): Phrase {
  const format = String(printer.math.modes["complex-format"] ?? "pair");
  return format === "pair" ? atom("(", printer.list([z.re, z.im]), ")") : printer.phrase(complexFormula(z, format));
}
