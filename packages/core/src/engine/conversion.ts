// Between JavaScript's values and the machine's.
import { Decimal } from "decimal.js";
import { CalcError } from "../errors/calc-error";
import { limitError } from "../errors/limit";
import type { Arithmetic } from "../machine/arithmetic";
import { float } from "../numbers/float";
import { readShort } from "../numbers/literal";
import { toNumber as nearestNumber } from "../numbers/whole";
import {
  type Boxed,
  integer,
  isFloat,
  isFraction,
  isInteger,
  isReal,
  type Real,
  typeOf,
  type Value,
} from "../values/value";
import { isVector, vector } from "../values/vector";

/**
 * What an app may pass in. A string that spells a decimal number is that number, exactly; any other stays a string.
 * `{ text }` is a string whatever it spells.
 */
export type Input = Value | readonly Input[] | { readonly text: string };

const WHOLE = /^[-+]?\d+$/;
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,15})?$/i;

function fromString(math: Arithmetic, text: string): Value {
  const short = readShort(text, 0, "");
  if (short) return short.value;
  const trimmed = text.trim();
  if (!DECIMAL.test(trimmed)) {
    math.checkItems(text.length);
    return text;
  }
  math.checkDigits(trimmed.length);
  if (!WHOLE.test(trimmed)) return float(trimmed);
  return trimmed.length < 16 ? Number(trimmed) + 0 : integer(BigInt(trimmed));
}

export function toValue(math: Arithmetic, input: unknown, name: string, depth = 0): Value {
  if (typeof input === "number") {
    if (Number.isSafeInteger(input)) return input + 0;
    return readShort(String(input), 0, "")?.value ?? float(input);
  }
  if (typeof input === "string") return fromString(math, input);
  if (typeof input === "bigint") return integer(input);
  if (typeof input === "boolean") return input;
  if (input instanceof Decimal) return float(input);
  if (Decimal.isDecimal(input)) return float(String(input));
  if (Array.isArray(input)) {
    if (depth >= math.limits.nesting) throw limitError("nesting", math.limits);
    math.checkItems(input.length);
    return vector(Array.from(input, (item) => toValue(math, item, name, depth + 1)));
  }
  if (typeof input === "object" && math.operators.types.has((input as Boxed | null)?.type ?? "")) return input as Boxed;
  if (typeof input === "object" && input !== null && "text" in input && typeof input.text === "string") {
    math.checkItems(input.text.length);
    return input.text;
  }
  const found = input === null || input === undefined ? String(input) : `of the type ${typeof input}`;
  throw new CalcError(
    "type",
    `\`${name}\` must be a number, bigint, string, Decimal, boolean or array, but it is ${found}`,
  );
}

function real(value: Value, target: string): Real {
  if (isReal(value)) return value;
  if (typeof value === "boolean") return Number(value);
  throw new CalcError("type", `A value of the type ${typeOf(value)} cannot become ${target}`);
}

/** The nearest JavaScript number. */
export function toNumber(value: Value): number {
  return nearestNumber(real(value, "a number"));
}

/** More digits than any engine's default limit lets an integer have. */
const LARGEST_EXPONENT = 1e7;

/** Refuses a value that is not whole. */
export function toBigInt(value: Value): bigint {
  const x = real(value, "a bigint");
  if (isInteger(x)) return BigInt(x);
  if (!isFloat(x) || !x.isInteger() || x.e > LARGEST_EXPONENT)
    throw new CalcError("type", "Only a whole number can become a bigint");
  return BigInt(x.toFixed());
}

/** A `Decimal` of decimal.js's own constructor, with every digit. A fraction is divided at its precision. */
export function toDecimal(value: Value): Decimal {
  const x = real(value, "a Decimal");
  if (isFraction(x)) return new Decimal(String(x.numerator)).div(String(x.denominator));
  return new Decimal(isFloat(x) ? x : String(x));
}

/** A boolean, or whether a real number is not zero. */
export function toBoolean(value: Value): boolean {
  const x = real(value, "a boolean");
  return isFloat(x) ? !x.isZero() : x !== 0;
}

/** The items of a vector. */
export function toArray(value: Value): Value[] {
  if (!isVector(value)) throw new CalcError("type", `A value of the type ${typeOf(value)} cannot become an array`);
  return [...value.items];
}
