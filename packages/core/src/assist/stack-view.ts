import type { Engine } from "../engine/api";
import { CalcError } from "../errors/calc-error";
import type { State } from "../machine/state";
import { typeOf, type Value } from "../values/value";
import { isVector, vector } from "../values/vector";
import { drawingOf } from "./drawing";
import { printable } from "./printable";

export interface StackRow {
  /** The top of the stack is level 1. */
  readonly level: number;
  readonly value: Value;
  /** One line, unless the display mode lays the value out in two dimensions. */
  readonly lines: readonly string[];
}

export interface StackView {
  /** The top of the stack comes last. */
  readonly rows: readonly StackRow[];
  /** How many deeper items did not fit. */
  readonly hidden: number;
}

/** The room for a view, in lines and characters. */
export interface Room {
  readonly height: number;
  readonly width: number;
  /** How many items at the top are scrolled out of view. */
  readonly skip?: number;
}

/** The top item is drawn, if it can be, in this many lines. Two are left for the items under it. */
const [LOWEST_DRAWING, TALLEST_DRAWING] = [7, 30];

export function stackView(engine: Engine, state: State, { height, width, skip = 0 }: Room): StackView {
  const values = engine.stack(state, height + skip);
  const rows: StackRow[] = [];
  let free = height;
  for (const value of values.slice(0, Math.max(0, values.length - skip)).reverse()) {
    const size = { width, height: Math.min(TALLEST_DRAWING, height - Math.min(2, values.length - skip - 1)) };
    const drawing = rows.length === 0 && size.height >= LOWEST_DRAWING ? drawingOf(engine, value, size) : undefined;
    const lines = (drawing ?? abbreviate(engine, state, value, width)).split("\n");
    if (lines.length > free && rows.length > 0) break;
    const kept = lines.length > free ? [...lines.slice(0, free - 1), "…"] : lines;
    rows.unshift({ level: skip + rows.length + 1, value, lines: kept });
    free -= kept.length;
  }
  return { rows, hidden: Math.max(0, engine.depth(state) - skip - rows.length) };
}

/** Integers of more hexadecimal digits than this take too long to convert to decimal for a glance. */
const LONGEST_CONVERTED = 20_000;
const LARGEST_VECTOR = 200;

/** Of a huge value, only a part is ever formatted. */
export function abbreviate(engine: Engine, state: State, value: Value, width: number): string {
  const { text, note } = sketch(engine, state, value, width);
  const lines = printable(text).split("\n");
  return lines.map((line) => fit(line, lines.length === 1 ? note : undefined, width)).join("\n");
}

interface Sketch {
  readonly text: string;
  /** The value's full size, for when its text has to be cut. */
  readonly note?: string;
}

function sketch(engine: Engine, state: State, value: Value, width: number): Sketch {
  const format = (part: Value): string => formatOrName(engine, state, part);
  if (typeof value === "string") {
    const part = value.length > 2 * width ? value.slice(0, width) + value.slice(-width) : value;
    return { text: format(part).replaceAll("\n", "\\n"), note: count(value.length, "characters") };
  }
  if (typeof value === "bigint") {
    const hexadecimal = value.toString(16);
    if (hexadecimal.length > LONGEST_CONVERTED) return { text: approximate(hexadecimal) };
    return { text: format(value), note: count(String(value).replace("-", "").length, "digits") };
  }
  if (!isVector(value)) return { text: format(value) };
  const note = count(value.items.length, "items");
  if (value.size <= LARGEST_VECTOR) return { text: format(value), note };
  const start = format(firstItems(value, LARGEST_VECTOR))
    .replace(/\s+/g, " ")
    .replace(/[\s\]]+$/, "");
  return { text: `${start.slice(0, Math.max(1, width - note.length - 4))}…] ${note}` };
}

function formatOrName(engine: Engine, state: State, value: Value): string {
  try {
    return engine.context(state).format(value, typeof value !== "string");
  } catch (error) {
    if (error instanceof CalcError) return `<${typeOf(value)}, too large to show here>`;
    throw error;
  }
}

/** The start of a vector, with about `budget` values in all. */
function firstItems(value: Value, budget: number): Value {
  if (!isVector(value)) return value;
  const items: Value[] = [];
  let left = budget;
  for (const item of value.items) {
    if (left <= 0) break;
    items.push(firstItems(item, left));
    left -= isVector(item) ? item.size || 1 : 1;
  }
  return vector(items);
}

/** The leading digits of a huge integer, from the logarithm of its leading bits. */
function approximate(signed: string): string {
  const digits = signed.replace("-", "");
  const logarithm = Math.log10(Number.parseInt(digits.slice(0, 13), 16)) + (digits.length - 13) * Math.log10(16);
  const exponent = Math.floor(logarithm + 1e-7);
  return `≈${digits === signed ? "" : "-"}${(10 ** (logarithm - exponent)).toFixed(5)}e${exponent} (exact integer)`;
}

function count(amount: number, unit: string): string {
  return `(${amount} ${unit})`;
}

/** Cuts from the middle, because the end of a number holds its exponent or unit. */
function fit(line: string, note: string | undefined, width: number): string {
  if (line.length <= width) return line;
  const suffix = note !== undefined && width >= 2 * note.length ? ` ${note}` : "";
  const room = Math.max(0, width - suffix.length - 1);
  const tail = Math.floor(room / 3);
  const cut = `${line.slice(0, room - tail)}…${line.slice(line.length - tail)}`;
  return cut.replace(/\p{Cs}/gu, "") + suffix;
}
