// Calc has no strings of its own: a string is a vector of character codes.
import { isVector, type Value, type Vector, vector } from "@calc/core/kit";

const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27, '"': 34, "\\": 92 };
const LAST_CODE = 0x10ffff;

/** The codes of the text between a string's quotes. */
export function codesOf(written: string): Vector {
  const characters = written.match(/\\\^.|\\[0-7]{1,3}|\\?./gsu) ?? [];
  return vector(
    characters.map((character) => {
      if (character[0] !== "\\" || character.length === 1) return character.codePointAt(0) ?? 0;
      const rest = character.slice(1);
      if (/^[0-7]/.test(rest)) return Number.parseInt(rest, 8);
      if (rest[0] === "^" && rest.length > 1) return rest === "^?" ? 127 : rest.charCodeAt(1) & 31;
      return ESCAPES[rest] ?? rest.codePointAt(0) ?? 0;
    }),
  );
}

/** The text of a string, or of a vector of codes that are all at most `highest`. */
export function charactersOf(value: Value | undefined, highest = LAST_CODE): string | undefined {
  if (typeof value === "string") return value;
  if (!isVector(value)) return undefined;
  let text = "";
  for (const code of value.items) {
    if (typeof code !== "number" || code < 0 || code > highest) return undefined;
    text += String.fromCodePoint(code);
  }
  return text;
}

/** Text with each control character in the `^A` notation. */
export function withCarets(text: string, prefix = ""): string {
  return text.replace(
    /[^ -~\u0080-\uffff]/g,
    (control) => `${prefix}^${String.fromCharCode(control.charCodeAt(0) ^ 64)}`,
  );
}

export function quoted(text: string): string {
  const lettered = text.replace(/[^ -~]|["\\]/g, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character.charCodeAt(0));
    return letter ? `\\${letter}` : character;
  });
  return `"${withCarets(lettered, "\\")}"`;
}
