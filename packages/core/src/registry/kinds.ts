import { roundToInteger } from "../numbers/whole";
import type { Context } from "../values/context";
import { type Boxed, isFloat, isSymbol, typeOf, type Value } from "../values/value";

/** A bit for each built-in type, so that checking an argument is one `&`. Plug-ins' types share the last. */
const SMALL = 1;
const BIG = 2;
const FLOAT = 4;
const BOOLEAN = 8;
const STRING = 16;
const FRACTION = 32;
const COMPLEX = 64;
const VECTOR = 128;
const BLOCK = 256;
const OTHER = 512;

const INTEGER = SMALL | BIG;
const REAL = INTEGER | FLOAT | FRACTION;

const TYPE_BITS = new Map([
  ["integer", INTEGER],
  ["float", FLOAT],
  ["boolean", BOOLEAN],
  ["string", STRING],
  ["fraction", FRACTION],
  ["complex", COMPLEX],
  ["vector", VECTOR],
  ["block", BLOCK],
]);

const KIND_BITS = new Map([
  ...TYPE_BITS,
  ["any", 2 * OTHER - 1],
  ["number", REAL | COMPLEX],
  ["real", REAL],
  ["small", SMALL],
  ["name", STRING],
]);

export function bitOf(value: Value): number {
  if (typeof value === "number") return SMALL;
  if (typeof value === "object") {
    const { type } = value as Partial<Boxed>;
    return type === undefined ? FLOAT : (TYPE_BITS.get(type) ?? OTHER);
  }
  return typeof value === "bigint" ? BIG : typeof value === "string" ? STRING : BOOLEAN;
}

export function bitsOfType(type: string): number {
  return TYPE_BITS.get(type) ?? OTHER;
}

/** The built-in types that a kind takes as they are. */
export function bitsOfKind(kind: string): number {
  return KIND_BITS.get(kind) ?? 0;
}

/** The value as a body receives it for this kind, or nothing if the kind does not admit it. */
export function admit(math: Context, kind: string, value: Value): Value | undefined {
  const bits = bitsOfKind(kind);
  if (bits & bitOf(value) || typeOf(value) === kind) return value;
  if (kind === "name") return isSymbol(value) ? value.name : undefined;
  if (!(bits & SMALL)) return undefined;
  if (typeof value === "boolean") return Number(value);
  const whole =
    isFloat(value) && value.isInteger() && (bits & BIG || value.e < 16)
      ? roundToInteger(math, value, "down")
      : undefined;
  return whole !== undefined && bits & bitOf(whole) ? whole : undefined;
}

const KIND_WORDS = new Map([
  ["real", "real number"],
  ["small", "integer of at most 15 digits"],
]);

/** "an integer", "a real number". */
export function describeKind(kind: string): string {
  const words = KIND_WORDS.get(kind) ?? kind;
  return `${/^[aeiou]/.test(words) ? "an" : "a"} ${words}`;
}
