const ESCAPES = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["\\", "\\"],
  ['"', '"'],
  ["'", "'"],
]);

const ESCAPED = new Map([...ESCAPES].map(([letter, character]) => [character, letter]));

/** A string as it is written, with every control character escaped. */
export function quote(text: string): string {
  const escaped = (character: string): string =>
    ESCAPED.get(character) ?? `u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${text.replace(/["\\\p{Cc}]/gu, (character) => `\\${escaped(character)}`)}"`;
}

/** The offset after the string literal that starts at `start`, or -1 if it is not closed. */
export function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === "\\") at++;
  }
  return -1;
}

/** The text of a string literal. A backslash that starts no escape stands for itself, as in a Windows path. */
export function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\r\n/g, "\n")
    .replace(/\\(u[\da-fA-F]{4}|.)/g, (whole, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES.get(code) ?? whole),
    );
}
