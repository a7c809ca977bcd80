// Numeric entry: which keys belong to a number, and what each does to its text.
import type { KeyStream } from "./stream";

/** A real number or an HMS form, and for an error form or a modulo form a second one. */
export interface TypedNumber {
  readonly first: string;
  readonly joint: "" | " +/- " | " mod ";
  readonly second: string;
  /** Whether `'` turned it into the start of a formula. */
  readonly algebraic: boolean;
}

const JOINTS: Readonly<Record<string, TypedNumber["joint"]>> = { p: " +/- ", M: " mod " };
const MARKS: Readonly<Record<string, string>> = { "@": "@", o: "@", h: "@", "'": "'", m: "'", '"': '"', s: '"' };

/** Stands for the modulus that was typed last. */
export const LAST_MODULUS = "M";

function radixOf(part: string): number {
  return Number(/^-?(\d+)#/.exec(part)?.[1] ?? 10);
}

/** Whether `part` could be the start of a number. Digits of other radixes have been checked already. */
function isStart(part: string): boolean {
  if (part.includes("@")) return /^-?\d+@(?:\d*|\d+'(?:\d*(?:\.\d*)?(?:e[-+]?\d*)?"?))$/.test(part);
  const radix = radixOf(part);
  return (
    radix >= 2 &&
    radix <= 36 &&
    /^-?(?:\d+##?)?(?:[\dA-Z]*(?:\.[\dA-Z]*)?(?:e[-+]?\d*)?|[\dA-Z]+:(?:[\dA-Z]+:)?[\dA-Z]*)$/.test(part)
  );
}

function withSignChanged(part: string): string {
  const exponent = /e[-+]?(?=\d*$)/.exec(part)?.[0];
  if (exponent) return part.replace(exponent, exponent === "e-" ? "e" : "e-");
  return part.startsWith("-") ? part.slice(1) : `-${part}`;
}

/** What a key adds to a part, or nothing if it is not a key of numeric entry. Digits are in upper case. */
function addition(part: string, key: string, radix: number): string | undefined {
  const empty = /^-?$|#$/.test(part);
  if (/^[\da-z]$/i.test(key) && !part.includes("e")) {
    if (Number.parseInt(key, 36) < radixOf(part)) return key.toUpperCase();
    if (/\d/.test(key)) return "";
  }
  if (/^\d$/.test(key)) return key;
  if (key === "e") return empty ? "1e" : "e";
  if (key === ".") return /[\dA-Z]$/.test(part) ? "." : "0.";
  if (key === ":") return empty ? "1:" : ":";
  if (key === "#") return /^-?$/.test(part) ? `${radix}#` : "#";
  if (key === "+" || key === "-") return part.endsWith("e") ? key : undefined;
  const mark = MARKS[key];
  if (!mark || (mark !== "@" && !part.includes("@"))) return undefined;
  return /[\d.]$/.test(part) ? mark : `0${mark}`;
}

/** A part after one more key. As in Calc, a numeric key that cannot stand there is ignored. */
function edited(part: string, key: string, radix: number): string | undefined {
  if (key === '"' && /^-?[\d.]+$/.test(part)) return `${part.replace(/^-?/, "$&0@0'")}"`;
  // Seconds that follow the hours directly have no minutes before them.
  if (MARKS[key] === '"' && /@\d*$/.test(part)) return `${part.replace("@", "@0'").replace(/'$/, "'0")}"`;
  const added = addition(part, key, radix);
  if (added !== undefined) return isStart(part + added) ? part + added : part;
  if (key === "n" || key === "_") return withSignChanged(part);
  return key === "DEL" ? part.slice(0, -1) : undefined;
}

/** Whether `..` comes next. Of three points, the first is a decimal point. */
function atDots(input: KeyStream, part: string): boolean {
  const isPoint = (offset: number): boolean => input.ahead(offset)?.name === ".";
  return isPoint(0) && isPoint(1) && (!isPoint(2) || part.includes("."));
}

/** Reads a number that starts with the key `opening`. Its text is empty if all of it was deleted. */
export function readNumber(input: KeyStream, opening: string, radix: number): TypedNumber {
  let joint: TypedNumber["joint"] = "";
  let first = "";
  let part = edited("", opening, radix) ?? "";
  const result = (algebraic = false): TypedNumber =>
    joint ? { first, joint, second: part, algebraic } : { first: part, joint, second: "", algebraic };

  while (part !== "" || joint !== "") {
    const upcoming = input.ahead()?.name;
    // A recording leaves `C-x` out, so there nothing would part this number from the next.
    input.unterminated = upcoming === undefined || upcoming === "C-x";
    if ((upcoming === undefined && !input.live) || atDots(input, part)) break;
    const { name } = input.peek({ kind: "number", label: "Number", text: first + joint + part });
    input.meter.charge(20 + (part.length >> 2));
    const next = name === "DEL" && part === "" ? undefined : edited(part, name, radix);
    if (next !== undefined) part = next;
    else if (name === "DEL") [first, joint, part] = ["", "", first];
    else if (name === "M" && joint === " mod " && part === "") part = LAST_MODULUS;
    else if (JOINTS[name]) [first, joint, part] = joint ? [first, joint, part] : [part, JOINTS[name], ""];
    else if (name === "SPC" && part === "") part = "";
    else if (name === "RET" || name === "SPC" || name === "'" || name === "`") {
      input.skip();
      return result(name === "'" || name === "`");
    }
    // Emacs gives a meta-digit to the prompt of the number, so the next command does not see it.
    else if (!/^M-[-\d]$/.test(name)) break;
    input.skip();
    // Where one digit can stand so can more, and taking them at once keeps a long number from costing its square.
    if (next?.endsWith(name) && /^\d$/.test(name)) part += input.takeRun(radixOf(part) < 10 ? /[01]+/y : /\d+/y);
  }
  return result();
}
