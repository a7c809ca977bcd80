// How forms are shown, saved and read.
import { isSymbolic } from "@calc/core/formula";
import {
  type Boxed,
  type Calculator,
  defineType,
  isInteger,
  isReal,
  type Literal,
  type LiteralReader,
  type Reader,
  type Value,
  type ValueType,
} from "@calc/core/kit";
import { INFINITY, isFiniteNumber, readNumber, sign } from "@calc/core/numbers";
import {
  type ErrorForm,
  errorForm,
  type Interval,
  isErrorForm,
  isInterval,
  isOrdered,
  isPart,
  type ModuloForm,
  maskedInterval,
  maskOf,
  moduloForm,
  type Polar,
  UNDIRECTED,
} from "./types";

function joined(math: Calculator, left: Value, sign: string, right: Value): string {
  if (math.modes.notation !== "calc") return math.format(left) + sign + math.format(right);
  const operand = (part: Value): string => {
    const text = math.format(part);
    return isSymbolic(part) && !/^\w+(\([^()]*\))?$/.test(text) ? `(${text})` : text;
  };
  return `${operand(left)} ${sign} ${operand(right)}`;
}

function polarOf(radius: Value | undefined, angle: Value | undefined): Polar | undefined {
  const valid = isReal(radius) && isReal(angle) && sign(radius) > 0 && isFiniteNumber(angle);
  return valid ? { type: "polar", radius, angle } : undefined;
}

export const formTypes: readonly ValueType[] = [
  defineType<ErrorForm>({
    name: "error-form",
    rank: 40,
    format: ({ mean, error }, math) => joined(math, mean, "+/-", error),
    save: ({ mean, error }) => [mean, error],
    load([mean, error], math) {
      const form = isPart(mean) && isPart(error) ? errorForm(math, mean, error) : undefined;
      return isErrorForm(form) ? form : undefined;
    },
  }),
  defineType<Interval>({
    name: "interval",
    rank: 40,
    format: ({ low, high }, math) =>
      `${low.closed ? "[" : "("}${math.format(low.value)} .. ${math.format(high.value)}${high.closed ? "]" : ")"}`,
    save: (form) => [maskOf(form), form.low.value, form.high.value],
    load([mask, low, high], math) {
      const valid = isInteger(mask) && mask >= 0 && mask <= 3 && isOrdered(low) && isOrdered(high);
      const form = valid ? maskedInterval(math, Number(mask), low, high) : undefined;
      return isInterval(form) ? form : undefined;
    },
  }),
  defineType<ModuloForm>({
    name: "modulo",
    rank: 30,
    format: ({ value, modulus }, math) => joined(math, value, "mod", modulus),
    save: ({ value, modulus }) => [value, modulus],
    load: ([value, modulus], math) =>
      isOrdered(value) && isOrdered(modulus) ? moduloForm(math, value, modulus) : undefined,
  }),
  defineType<Polar>({
    name: "polar",
    rank: 20,
    format({ radius, angle }, math) {
      const inHms = math.modes.notation === "calc" && math.modes.degrees && math.modes["hms-angles"];
      const parts = [math.format(radius), math.format(inHms ? math.apply("hms", angle) : angle)];
      return math.modes.notation === "calc" ? `(${parts.join("; ")})` : parts.join("∠");
    },
    save: ({ radius, angle }) => [radius, angle],
    load: ([radius, angle]) => polarOf(radius, angle),
  }),
  defineType<Boxed>({ name: "uinf", rank: 35, format: () => "uinf", save: () => [], load: () => UNDIRECTED }),
];

function skip(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

const PLUS_MINUS = /\+\/-|±/y;
const SPACED_PLUS_MINUS = / {0,9}(?:\+\/-|±) {0,9}/y;
const SPACES = /\s*/y;
const DOTS = /\s*\.\.\s*/y;

/** `10+/-0.3`, `10±0.3`, `3mod7` and `2∠30`. In infix, `mod` is the remainder. */
function readPair(text: string, at: number, notation: string, reader: Reader): Literal | undefined {
  const left = readNumber(text, at, notation, reader);
  if (!left) return undefined;
  const pair = (start: number | undefined, make: (right: Value) => Value | undefined): Literal | undefined => {
    const right = start === undefined ? undefined : readNumber(text, start, notation, reader);
    const value = right && make(right.value);
    return right && value !== undefined ? { value, end: right.end } : undefined;
  };
  if (text[left.end] === "∠") return pair(left.end + 1, (angle) => polarOf(left.value, angle));
  if (notation === "rpn" && text.startsWith("mod", left.end)) {
    return pair(left.end + 3, (modulus) => moduloForm(reader, left.value, modulus));
  }
  const start = skip(notation === "rpn" ? PLUS_MINUS : SPACED_PLUS_MINUS, text, left.end);
  return pair(start, (error) => errorForm(reader, left.value, error));
}

function readEnd(text: string, at: number | undefined, reader: Reader): Literal | undefined {
  if (at === undefined || "[(".includes(text.charAt(at))) return undefined;
  return text.startsWith("inf", at) ? { value: INFINITY, end: at + 3 } : reader.literal(text, at, "rpn");
}

function readInterval(text: string, at: number, reader: Reader): Literal | undefined {
  const low = readEnd(text, skip(SPACES, text, at + 1), reader);
  const high = low && readEnd(text, skip(DOTS, text, low.end), reader);
  if (!low || !high) return undefined;
  const close = skip(SPACES, text, high.end) ?? high.end;
  if (text[close] !== "]" && text[close] !== ")") return undefined;
  const mask = (text[at] === "[" ? 2 : 0) + (text[close] === "]" ? 1 : 0);
  return { value: maskedInterval(reader, mask, low.value, high.value), end: close + 1 };
}

/** Calc's notation has its own grammar for forms, which needs only `uinf` from here. */
export const readForm: LiteralReader = (text, at, notation, reader) => {
  if (notation === "calc") return text.startsWith("uinf", at) ? { value: UNDIRECTED, end: at + 4 } : undefined;
  return text[at] === "[" || text[at] === "(" ? readInterval(text, at, reader) : readPair(text, at, notation, reader);
};
