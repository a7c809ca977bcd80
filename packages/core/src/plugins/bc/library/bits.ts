// Bitwise functions. They work on the integer part of a number, without its sign.
import type { Calculator, Value } from "@calc/core/kit";
import { bitLength, reserveDigits } from "@calc/core/numbers";
import { truncated } from "@calc/core/scaled";
import { type Body, defineFunctions, natural, size } from "./define";

export const WORD_BITS = [8, 16, 32, 64];

const DIGITS_PER_BIT = Math.log10(2);

function bytesFor(bits: number): number {
  let bytes = 1;
  while (8 * bytes < bits) bytes *= 2;
  return bytes;
}

/** The fewest bytes that hold an integer, as a power of two. */
export const unsignedBytes = (x: bigint): number => bytesFor(bitLength(x));
export const signedBytes = (x: bigint): number => bytesFor(bitLength(x < 0n ? ~x : x) + 1);

/** Checks that a word of this many bytes is within the limits, and gives its bits. */
export function bitsIn(math: Calculator, bytes: Value): number {
  const bits = 8 * size(math, bytes);
  reserveDigits(math, bits * DIGITS_PER_BIT);
  math.charge(bits);
  return bits;
}

function bitwise(operation: (a: bigint, b: bigint) => bigint): Body<Calculator> {
  return (math, a, b) => operation(natural(math, a), natural(math, b));
}

function shiftLeft(math: Calculator, value: Value, places: Value): bigint {
  const [x, shift] = [natural(math, value), natural(math, places)];
  if (x !== 0n) reserveDigits(math, (bitLength(x) + Number(shift)) * DIGITS_PER_BIT);
  return x << shift;
}

function rotateLeft(x: bigint, bits: number, places: bigint): bigint {
  const width = BigInt(bits);
  const shift = bits === 0 ? 0n : ((places % width) + width) % width;
  return (x << shift) | (x >> (width - shift));
}

/** The functions of one operation on a word: `n` for a given number of bytes, fixed widths, and the smallest that fits. */
function family(name: string, parameters: string, operation: typeof rotateLeft): Record<string, Body> {
  const onWord = (math: Calculator, bytes: Value, [x = 0, places = 0]: Value[]): bigint => {
    const bits = bitsIn(math, bytes);
    return BigInt.asUintN(bits, operation(BigInt.asUintN(bits, natural(math, x)), bits, natural(math, places)));
  };
  const bodies: Record<string, Body> = {
    [`${name}n(${parameters}, bytes)`]: (math, ...values) => onWord(math, values.pop() ?? 0, values),
    [`${name}(${parameters})`]: (math, x, ...rest) => onWord(math, unsignedBytes(natural(math, x)), [x, ...rest]),
  };
  for (const bits of WORD_BITS)
    bodies[`${name}${bits}(${parameters})`] = (math, ...values) => onWord(math, bits / 8, values);
  return bodies;
}

function twosComplement(math: Calculator, value: Value, bytes?: Value): bigint {
  const x = truncated(math, value);
  return x < 0n ? BigInt.asUintN(bitsIn(math, bytes ?? signedBytes(x)), x) : x;
}

export const bitFunctions = defineFunctions({
  "band(a, b)": bitwise((a, b) => a & b),
  "bor(a, b)": bitwise((a, b) => a | b),
  "bxor(a, b)": bitwise((a, b) => a ^ b),
  "bshl(x, places)": shiftLeft,
  "bshr(x, places)": bitwise((x, places) => x >> places),
  ...family("bnot", "x", (x) => ~x),
  ...family("brev", "x", (x, bits) => BigInt(`0b${[...x.toString(2).padStart(bits, "0")].reverse().join("")}`)),
  ...family("brol", "x, places", rotateLeft),
  ...family("bror", "x, places", (x, bits, places) => rotateLeft(x, bits, -places)),
  ...family("bmod", "x", (x) => x),
  "ubytes(x)": (math, x) => unsignedBytes(natural(math, x)),
  "sbytes(x)": (math, x) => signedBytes(truncated(math, x)),
  "s2u(x)": twosComplement,
  "s2un(x, bytes)": twosComplement,
});
