import { CalcError, type Integer, integer, isNumeric, type Reader, type Span, type Value } from "@calc/core/kit";
import { conversionCost, fitsRadix, float, fraction, parseDigits } from "@calc/core/numbers";
import type { Operand, Parsing } from "./grammar";

/** The largest exponent that a float can have. */
const LARGEST_EXPONENT = 9e15;

function digitsValue(digits: string, radix: number, reader: Reader, span: Span): Integer {
  reader.checkDigits(digits.length * Math.log10(radix));
  reader.charge(conversionCost(digits.length));
  if (fitsRadix(digits, radix)) return integer(parseDigits(digits, radix));
  const stray = [...digits].find((digit) => !fitsRadix(digit, radix));
  throw new CalcError("syntax", `"${stray}" is not a digit in radix ${radix}`, { span });
}

/** `numerator:denominator`, or `whole:numerator:denominator`. */
function fractionOf(text: string, radix: number, reader: Reader, span: Span): Value {
  const parts = text.split(":").map((digits) => digitsValue(digits, radix, reader, span));
  const [denominator = 1, numerator = 0, whole = 0] = parts.reverse();
  if (denominator === 0)
    throw new CalcError("division-by-zero", `The fraction ${text} has a denominator of zero`, { span });
  return reader.add(whole, fraction(reader, numerator, denominator));
}

/** Reads the digits that follow a radix and its mark, however the language writes those. */
export function radixNumber(parsing: Parsing, radix: number, start: number): Value {
  const { cursor, reader } = parsing;
  if (radix < 2 || radix > 36)
    throw new CalcError("syntax", `A radix must be from 2 to 36, not ${radix}`, { span: cursor.since(start) });
  // From radix 15 on, "e" is a digit.
  const pattern =
    radix < 15 ? /([\da-d]*)(?:\.(?!\.)([\da-d]*))?(?:e([-+]?\d{1,7}))?/iy : /([\da-z]*)(?:\.(?!\.)([\da-z]*))?/iy;
  const [ratio] = (!cursor.spaced && cursor.match(/[\da-z]+(?::[\da-z]+){1,2}/iy)) || [];
  if (ratio) return fractionOf(ratio, radix, reader, cursor.since(start));
  const [, whole = "", part, exponent] = (!cursor.spaced && cursor.match(pattern)) || [];
  if (whole === "" && !part) throw cursor.expected(`digits in radix ${radix}`);
  const digits = digitsValue(whole + (part ?? ""), radix, reader, cursor.since(start));
  if (part === undefined && exponent === undefined) return digits;
  const exact = reader.with({ fractions: true });
  const value = exact.mul(digits, exact.pow(radix, Number(exponent ?? 0) - (part?.length ?? 0)));
  return parsing.call("float", [value], start);
}

/** Digits in decimal, with the exponent that the language writes after `e`. */
export function decimalNumber({ reader, cursor }: Parsing, text: string, start: number): Value {
  const span = cursor.since(start);
  if (/^\d+$/.test(text)) return digitsValue(text, 10, reader, span);
  const [, exponent = 0] = text.split(/e/i);
  if (Math.abs(Number(exponent)) + text.length > LARGEST_EXPONENT)
    throw new CalcError("overflow", "The exponent is too large: its limit is 9e15", { span });
  reader.checkDigits(text.length);
  return float(text);
}

/** Numbers as Calc writes them: `12`, `_12`, `1.5e-3`, `2:3`, `16#FF`. Plug-ins add forms that start with digits. */
export const number: Operand = (parsing, start) => {
  const { cursor, reader } = parsing;
  if (!cursor.peek(/_?\.?\d/y)) return undefined;
  if (cursor.accept("_")) return reader.neg(number(parsing, cursor.at) ?? 0);
  if (cursor.peek(/[\d.]+(?:e[-+]?\d+)?[@oh'm"s]/iy)) {
    const form = reader.literal(cursor.text, start, "calc");
    // A lone `2h` or `3m` is a product, as units need.
    if (form && !isNumeric(form.value) && /[@'"]|[a-z]\s*\d/i.test(cursor.text.slice(start, form.end))) {
      cursor.moveTo(form.end);
      return form.value;
    }
  }
  const [, radix, twos] = cursor.match(/(\d+)#(#)?/y) ?? [];
  if (radix) {
    const value = radixNumber(parsing, Number(radix), start);
    return twos ? parsing.call("calc:signed", [value], start) : value;
  }
  const [ratio] = cursor.match(/\d+(?::\d+){1,2}/y) ?? [];
  if (ratio) return fractionOf(ratio, 10, reader, cursor.since(start));
  const [text = ""] = cursor.match(/\d*(?:\.(?!\.)\d*)?(?:e[-+]?\d+)?/iy) ?? [];
  if (!cursor.spaced && cursor.peek(/\.\d/y)) throw cursor.expected("one decimal point in a number");
  return decimalNumber(parsing, text, start);
};
