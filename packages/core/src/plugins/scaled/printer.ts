// Output. Long numbers are broken with a backslash, so the printer follows the column.
import type { Context, Machine, Mode, Value } from "@calc/core/kit";
import { magnitude } from "./arithmetic";
import { byteLength, decodeBytes, encodeText, hasStrayBytes } from "./bytes";
import { formatFixed } from "./format";
import { truncated } from "./number";
import { outputBase } from "./settings";
import { digitBound } from "./size";

const COLUMN = "scaled:column";
const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\\",
  f: "\f",
  n: "\n",
  q: '"',
  r: "\r",
  t: "\t",
  "\\": "\\",
};

export const printModes: readonly Mode[] = [
  {
    name: "scaled-line-length",
    summary:
      "The length of the lines into which dc and bc break numbers, with the backslash and newline. 0 is no limit.",
    initial: 70,
    range: [0, 65534],
  },
  { name: "scaled-leading-zero", summary: "Whether dc and bc print 0.5 rather than .5.", initial: false },
];

/** The most characters on a line of a number, or 0 for no limit. */
export function lineWidth({ modes }: Context): number {
  const length = Number(modes["scaled-line-length"]);
  return length > 2 ? length - 1 : 0;
}

export function hasLeadingZero({ modes }: Context): boolean {
  return modes["scaled-leading-zero"] === true;
}

function columnOf(machine: Machine): number {
  const column = machine.variable(COLUMN);
  return typeof column === "number" ? column : 0;
}

export function printText(machine: Machine, text: string): void {
  machine.charge(4 + text.length / 4);
  const lineStart = text.lastIndexOf("\n") + 1;
  const before = columnOf(machine);
  const column = (lineStart > 0 ? 0 : before) + byteLength(text.slice(lineStart));
  if (column !== before) machine.assign(COLUMN, column);
  const { write, writeBytes } = machine.host;
  if (!hasStrayBytes(text)) write?.(text);
  else if (writeBytes) writeBytes(encodeText(text));
  else write?.(text.replace(/[\udc80-\udcff]/gu, "\ufffd"));
}

/** Whether a line may break before this character. The last one of a line, or of a mantissa, takes the backslash's place. */
function mayBreak(text: string, at: number, endsLine: boolean): boolean {
  if (at === 0 || !endsLine) return true;
  if (text[at] === "e" || text[at + 1] === "e") return false;
  // A fraction in a base above 16 is the exception.
  return at < text.length - 1 || (text.includes(".") && text.includes(" "));
}

function wrap(text: string, column: number, room: number, endsLine: boolean): string {
  let wrapped = "";
  let start = 0;
  for (let at = Math.max(room - column, 0); at < text.length; ) {
    if (mayBreak(text, at, endsLine)) {
      wrapped += `${text.slice(start, at)}\\\n`;
      start = at;
      at += room;
    } else at++;
  }
  return wrapped + text.slice(start);
}

/** Prints digits, in lines of the width that is set. */
export function printDigits(machine: Machine, text: string, newline = false): void {
  const width = lineWidth(machine);
  const wrapped = width === 0 ? text : wrap(text, columnOf(machine), width - 1, newline);
  printText(machine, newline ? `${wrapped}\n` : wrapped);
}

export interface Style {
  readonly newline?: boolean;
  readonly base?: number;
  readonly leadingZero?: boolean;
}

/** Prints a number, or a string with its backslash escapes replaced. */
export function printValue(machine: Machine, value: Value, style: Style): void {
  const { newline } = style;
  if (typeof value === "string") {
    const text = value.includes("\\")
      ? value.replace(/\\(.)/g, (written, letter: string) => ESCAPES[letter] ?? written)
      : value;
    printText(machine, newline ? `${text}\n` : text);
  } else {
    const { base = outputBase(machine), leadingZero = hasLeadingZero(machine) } = style;
    printDigits(machine, formatFixed(machine, value, base, leadingZero), newline);
  }
}

/** The digits in base 256 of a number's integer part, the highest first. */
export function bytesOf(machine: Machine, value: Value): number[] {
  const size = magnitude(truncated(machine, value));
  machine.charge(digitBound(size));
  const hex = size.toString(16);
  const pairs = (hex.length % 2 === 0 ? hex : `0${hex}`).match(/../g) ?? [];
  return pairs.map((pair) => Number.parseInt(pair, 16));
}

/** Prints a string as it is, or a number as bytes. */
export function stream(machine: Machine, value: Value): void {
  printText(machine, typeof value === "string" ? value : decodeBytes(bytesOf(machine, value)));
}

/** The first byte of a string, or the lowest of a number. An empty string gives 0. */
export function byteOf(machine: Machine, value: Value): number {
  if (typeof value === "string") return encodeText(value.slice(0, 2))[0] ?? 0;
  return bytesOf(machine, value).at(-1) ?? 0;
}

/** A string with a byte for each value. A zero ends it, as in C. */
export function asciify(machine: Machine, values: Iterable<Value>): string {
  const bytes: number[] = [];
  for (const value of values) {
    const byte = byteOf(machine, value);
    if (byte === 0) break;
    bytes.push(byte);
  }
  return decodeBytes(bytes);
}
