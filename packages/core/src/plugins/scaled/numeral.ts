// Numbers as they are written in a program, in the input base.
import { CalcError, type Calculator, clip } from "@calc/core/kit";
import { conversionCost, powerOfTen } from "@calc/core/numbers";
import { movePoint, raise } from "./arithmetic";
import { count, type Fixed, fixed } from "./number";

const DIGITS_AT_ONCE = 8;

/** Digits need not be below the base: each adds its own value, up to `highest`. Halving keeps long numerals fast. */
function readDigits(math: Calculator, digits: string, base: number, highest: number): bigint {
  if (base === 10 && /^\d*$/.test(digits)) return BigInt(digits);
  if (digits.length <= DIGITS_AT_ONCE) {
    let value = 0;
    for (const digit of digits) value = value * base + Math.min(Number.parseInt(digit, 36), highest);
    return BigInt(value);
  }
  const low = digits.length >> 1;
  const high = readDigits(math, digits.slice(0, -low), base, highest);
  return high * raise(math, BigInt(base), low) + readDigits(math, digits.slice(-low), base, highest);
}

function readPlain(math: Calculator, text: string, base: number, clamp: boolean): Fixed {
  const [before = "", after = ""] = text.split(".");
  math.checkDigits(before.length + after.length);
  math.charge(conversionCost(text.length));
  if (/[^\dA-Z]/.test(before + after)) throw new CalcError("syntax", `"${clip(text)}" is not a numeral`);
  // A lone digit has its own value in every base, so that `ibase = A` always works.
  const units = readDigits(math, before + after, base, clamp && text.length > 1 ? base - 1 : 35);
  const scale = after.length;
  if (base === 10 || scale === 0) return fixed(units, scale);
  return fixed((units * powerOfTen(scale)) / raise(math, BigInt(base), scale), scale);
}

/** Reads digits with an optional point and exponent. The exponent is written in `base` too, but is a power of ten. */
export function readNumeral(math: Calculator, text: string, base: number, clamp: boolean): Fixed {
  const [mantissa = "", exponent] = text.split("e");
  const value = readPlain(math, mantissa, base, clamp);
  if (exponent === undefined) return value;
  const digits = exponent.replace(/^[-_]/, "");
  const places = count(math, readPlain(math, digits, base, clamp), "exponent");
  return movePoint(math, value, digits === exponent ? places : -places);
}
