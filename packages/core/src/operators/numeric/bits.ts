// Integers as two's complement bits, of any width.
import { CalcError } from "../../errors/calc-error";
import { absolute } from "../../numbers/arithmetic";
import { isFiniteNumber, isZero } from "../../numbers/compare";
import { bitLength, DIGITS_PER_BIT, digitCount, magnitude } from "../../numbers/digits";
import { RADIX_PREFIXES } from "../../numbers/radix";
import { toRatio } from "../../numbers/rational";
import { defineOperator, type Operator } from "../../registry/operator";
import type { Context } from "../../values/context";
import { type Integer, integer } from "../../values/value";
import { numberFrom } from "./rounding";

/** An integer as a bigint, charged for one pass over it. */
function scanned(math: Context, x: Integer): bigint {
  math.charge(2 + (digitCount(x) >> 3));
  return BigInt(x);
}

/** Shifts left, or right for a negative count, which rounds down. */
function shift(math: Context, x: Integer, count: Integer): Integer {
  if (x === 0) return 0;
  const bits = bitLength(scanned(math, x));
  if (count < -bits) return x < 0 ? -1 : 0;
  const digits = Math.ceil((bits + Number(count)) * DIGITS_PER_BIT);
  math.checkDigits(digits);
  math.charge(digits >> 3);
  return integer(BigInt(x) << BigInt(count));
}

function bitwise(
  name: string,
  aliases: string[],
  where: string,
  sample: string,
  combine: (x: bigint, y: bigint) => bigint,
): Operator {
  return defineOperator({
    name,
    aliases,
    effect: "x:integer y:integer -- bits",
    summary: `The bits that are set in ${where}.`,
    examples: { [`6 3 ${name}`]: sample },
    run: (math, x, y) => integer(combine(scanned(math, x), scanned(math, y))),
  });
}

function spelling(name: string, radix: number, sample: string): Operator {
  return defineOperator({
    name,
    effect: "n:integer -- text",
    summary: `n in base ${radix}, as a string.`,
    examples: { [`10 ${name}`]: sample },
    run(math, n) {
      math.checkItems(Math.ceil(digitCount(n) / Math.log10(radix)));
      return (n < 0 ? "-" : "") + RADIX_PREFIXES[radix] + magnitude(BigInt(n)).toString(radix);
    },
  });
}

export const bits: Operator[] = [
  bitwise("band", ["&", "logand", "and_"], "both x and y", "2", (x, y) => x & y),
  bitwise("bor", ["logior", "or_"], "x or y", "7", (x, y) => x | y),
  bitwise("bxor", ["logxor", "xor"], "just one of x and y", "5", (x, y) => x ^ y),
  defineOperator({
    name: "bnot",
    aliases: ["~", "lognot", "invert"],
    effect: "x:integer -- bits",
    summary: "x with every bit flipped.",
    examples: { "5 ~": "-6" },
    run: (math, x) => integer(~scanned(math, x)),
  }),
  defineOperator({
    name: "lshift",
    aliases: ["<<", "ash", "lsh"],
    effect: "x:integer count:integer -- bits",
    summary: "x shifted left, or right if the count is negative.",
    examples: { "2 2 <<": "8", "-5 -1 ash": "-3" },
    run: shift,
  }),
  defineOperator({
    name: "rshift",
    aliases: [">>"],
    effect: "x:integer count:integer -- bits",
    summary: "x shifted right, rounding down.",
    examples: { "8 2 >>": "2" },
    run: (math, x, count) => shift(math, x, -count),
  }),
  defineOperator({
    name: "popcount",
    aliases: ["logcount"],
    effect: "x:integer -- count",
    summary: "How many bits of x differ from its sign.",
    examples: { "43 popcount": "4" },
    run(math, x) {
      math.charge(4 * digitCount(x));
      return (x < 0 ? ~BigInt(x) : x).toString(2).replaceAll("0", "").length;
    },
  }),
  defineOperator({
    name: "logb",
    effect: "x:real -- exponent",
    summary: "The binary exponent of x: the floor of the base 2 logarithm of its size.",
    examples: { "10 logb": "3", "0.1 logb": "-4" },
    run(math, x) {
      if (isZero(x) || !isFiniteNumber(x)) {
        throw new CalcError("domain", `logb needs a finite number other than 0, but found ${math.format(x)}`);
      }
      const { numerator, denominator } = toRatio(math, absolute(x));
      const guess = bitLength(scanned(math, numerator)) - bitLength(scanned(math, denominator));
      const places = BigInt(Math.abs(guess));
      return (guess < 0 ? numerator << places : numerator >> places) < denominator ? guess - 1 : guess;
    },
  }),
  spelling("bin", 2, "0b1010"),
  spelling("oct", 8, "0o12"),
  spelling("hex", 16, "0xa"),
  defineOperator({
    name: "dec",
    effect: "x -- number",
    summary: "The number that a string spells in any base.",
    examples: { "255 hex dec": "255" },
    run: numberFrom,
  }),
];
