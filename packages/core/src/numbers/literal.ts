// Numbers as they are written. A literal keeps every digit that was typed.
import { CalcError } from "../errors/calc-error";
import type { Context } from "../values/context";
import type { Literal } from "../values/value";
import { integer, isFloat, isInteger, type Real } from "../values/value";
import { negate } from "./arithmetic";
import { complex } from "./complex";
import { conversionCost } from "./digits";
import { fromDigits, INFINITY, NAN, quotientFloat } from "./float";
import { fitsRadix, parseDigits } from "./radix";
import { fraction } from "./rational";

interface RealLiteral extends Literal {
  readonly value: Real;
}

/** Suffixes and their powers of ten. Of those with the same power, the first is the one that is shown. */
export const SI_SUFFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...{ q: -30, r: -27, y: -24, z: -21, a: -18, f: -15, p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3 },
    ...{ k: 3, K: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24, R: 27, Q: 30 },
  }),
);

const PREFIX_RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };
const RADIX_PREFIX = /[0#]([box])|(\d\d?)#|#(\d\d?)r/iy;
const DECIMAL_RUN = /\d[\d_]*/y;
const RADIX_RUN = /[\da-z]\w*/iy;
const EXPONENT = /e[+-]?\d+/iy;
const NOT_FINITE = /(?:inf|nan)\b/iy;
const WORD_CHARACTER = /[\p{L}\p{N}_]/uy;
const SMALL_DIGITS = 15;

function match(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The digits at `at` with the underscores between them. An underscore before anything else starts a unit. */
function digitRun(text: string, at: number, radix: number): string {
  const groups = (match(radix === 10 ? DECIMAL_RUN : RADIX_RUN, text, at)?.[0] ?? "").split("_");
  const bad = groups.findIndex((group) => (radix === 10 ? group === "" : !fitsRadix(group, radix)));
  return groups.slice(0, bad < 0 ? undefined : bad).join("_");
}

/** The digits on both sides of an optional point. Two points in a row belong to an interval. */
function mantissa(math: Context, text: string, at: number, radix: number) {
  const whole = digitRun(text, at, radix);
  const point = at + whole.length;
  const pointed = text[point] === "." && text[point + 1] !== ".";
  const part = pointed ? digitRun(text, point + 1, radix) : "";
  const digits = (whole + part).replaceAll("_", "");
  math.checkDigits(digits.length);
  math.charge(conversionCost(digits.length));
  return { digits, pointed, places: part.replaceAll("_", "").length, end: pointed ? point + 1 + part.length : point };
}

function readRadix(math: Context, text: string, at: number): RealLiteral | undefined {
  const prefix = match(RADIX_PREFIX, text, at);
  if (!prefix) return undefined;
  const radix = PREFIX_RADIXES[prefix[1]?.toLowerCase() ?? ""] ?? Number(prefix[2] ?? prefix[3]);
  if (radix < 2 || radix > 36) return undefined;
  const start = at + prefix[0].length;
  const negative = text[at] === "#" && text[start] === "-";
  const { digits, pointed, places, end } = mantissa(math, text, negative ? start + 1 : start, radix);
  if (digits === "") return undefined;
  const whole = parseDigits(digits, radix) * (negative ? -1n : 1n);
  if (!pointed) return { value: integer(whole), end };
  // Five decimal places hold any one place of a base whose fractions end in decimal at all.
  const roomy = math.with({ precision: Math.max(math.modes.precision, 5 * digits.length) });
  return { value: quotientFloat(roomy, whole, BigInt(radix) ** BigInt(places)), end };
}

function readDecimal(math: Context, text: string, at: number, suffixes: boolean): RealLiteral | undefined {
  const { digits, pointed, places, end: after } = mantissa(math, text, at, 10);
  if (digits === "") return undefined;
  const exponent = match(EXPONENT, text, after)?.[0] ?? "";
  const end = after + exponent.length;
  const last = text.charAt(end);
  const scale = last === "%" ? -2 : SI_SUFFIXES.get(last);
  const scaled = suffixes && scale !== undefined && !match(WORD_CHARACTER, text, end + 1);
  if (!pointed && !exponent && !scaled) return { value: integer(BigInt(digits)), end };
  const power = Number(exponent.slice(1)) - places + (scaled ? scale : 0);
  if (Math.abs(power) > 9e15 - digits.length) {
    throw new CalcError("overflow", "The exponent is too large: its limit is 9e15", { span: { start: at, end } });
  }
  return { value: fromDigits(1, digits, power), end: scaled ? end + 1 : end };
}

function readUnsigned(math: Context, text: string, at: number, suffixes: boolean): RealLiteral | undefined {
  return readRadix(math, text, at) ?? readDecimal(math, text, at, suffixes);
}

/** Reads a real with its sign, as a word of RPN has it. */
function readSigned(math: Context, text: string, at: number): RealLiteral | undefined {
  const negative = text[at] === "-" || text[at] === "−";
  const start = negative || text[at] === "+" ? at + 1 : at;
  const special = start > at ? match(NOT_FINITE, text, start)?.[0].toLowerCase() : undefined;
  const top = special
    ? { value: special === "inf" ? INFINITY : NAN, end: start + 3 }
    : readUnsigned(math, text, start, true);
  if (!top) return undefined;
  const value = negative ? negate(top.value) : top.value;
  const bottom = !isFloat(value) && text[top.end] === "/" ? readUnsigned(math, text, top.end + 1, false) : undefined;
  if (!bottom || !isInteger(value) || !isInteger(bottom.value)) return { value, end: top.end };
  if (bottom.value === 0) {
    throw new CalcError("division-by-zero", "Division by zero in a fraction", { span: { start: at, end: bottom.end } });
  }
  return { value: fraction(math, value, bottom.value), end: bottom.end };
}

function isImaginary(text: string, literal: RealLiteral | undefined): literal is RealLiteral {
  return text[literal?.end ?? -1]?.toLowerCase() === "j" && !match(WORD_CHARACTER, text, (literal?.end ?? 0) + 1);
}

/** Most numbers are a few digits, perhaps with a point, before a space or a sign. These need no regular expression. */
export function readShort(text: string, at: number, endings: string): RealLiteral | undefined {
  let end = at;
  let point = -1;
  let whole = 0;
  for (; end < text.length && end - at <= SMALL_DIGITS; end++) {
    const digit = text.charCodeAt(end) - 48;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (text[end] === "." && point < 0 && end > at) point = end;
    else break;
  }
  if (end === at || end - at > SMALL_DIGITS || (end < text.length && !endings.includes(text.charAt(end))))
    return undefined;
  if (point < 0) return { value: whole, end };
  return { value: fromDigits(1, text.slice(at, point) + text.slice(point + 1, end), point + 1 - end), end };
}

/** Signs, fractions, suffixes and sums are literals only in RPN. In formulas they are operators and names. */
export function readNumber(text: string, at: number, notation: string, math: Context): Literal | undefined {
  const lead = text.charAt(at);
  const digit = text.charCodeAt(at) - 48;
  if (digit >= 0 && digit <= 9) {
    const short = readShort(text, at, notation === "rpn" ? " \n,)]}" : " \n,)]}+-*/^;");
    if (short) return short;
  } else {
    const isSigned = notation === "rpn" && (lead === "+" || lead === "-" || lead === "−");
    if (!isSigned && lead !== "." && lead !== "#") return undefined;
  }

  const first = notation === "rpn" ? readSigned(math, text, at) : readUnsigned(math, text, at, false);
  if (!first || (notation !== "rpn" && notation !== "infix")) return first;
  const { value, end: next } = first;
  if (isImaginary(text, first)) return { value: complex(0, value), end: next + 1 };
  const summed = notation === "rpn" && (text[next] === "+" || text[next] === "-");
  const second = summed ? readSigned(math, text, next) : undefined;
  return isImaginary(text, second) ? { value: complex(value, second.value), end: second.end + 1 } : first;
}
