// How keys are written: `RET`, `C-x` and `M-TAB` are one key each, and any other word is its characters.
import type { Span } from "@calc/core/kit";

export interface Key extends Span {
  /** One character, or a name such as `RET` or `M-3`. */
  readonly name: string;
}

/** A named key is a whole word, except that `M-12` and `M--3` go on with plain digits. */
const NAMED = /(?:[CM]-)*(?:RET|SPC|TAB|DEL|LFD|ESC)(?!\S)|(?:[CM]-)+\S(?!\S)|M-[-\d](?=\d+(?!\S))/uy;

/** White space, and comments from a word that starts with `;;` to the end of its line. */
const BLANK = /(?:\s|(?<!\S);;.*)/y;

/** Control keys that a terminal cannot tell from named ones. */
const SAME: ReadonlyMap<string, string> = new Map([
  ["C-j", "LFD"],
  ["C-m", "RET"],
  ["C-i", "TAB"],
  ["C-[", "ESC"],
  [" ", "SPC"],
  ["\r", "RET"],
  ["\n", "LFD"],
  ["\t", "TAB"],
]);

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The first key from `at` on. */
export function keyAt(text: string, at: number): Key | undefined {
  let start = at;
  for (let blank = matchAt(BLANK, text, start); blank; blank = matchAt(BLANK, text, start)) start += blank.length;
  const code = text.codePointAt(start);
  if (code === undefined) return undefined;
  const startsWord = start === 0 || /\s/.test(text.charAt(start - 1));
  const written = (startsWord && matchAt(NAMED, text, start)) || String.fromCodePoint(code);
  return { name: SAME.get(written) ?? written, start, end: start + written.length };
}

export function isCharacter(name: string): boolean {
  return [...name].length === 1;
}

/** The name of one key, or nothing if `written` is not exactly one. */
export function keyNamed(written: string): string | undefined {
  const name = SAME.get(written) ?? written;
  return keyAt(name, 0)?.end === name.length ? name : undefined;
}

/** Writes one more key. Inside text, characters must touch, since a space there would be typed too. */
export function withKey(text: string, name: string, touching: boolean): string {
  if (text === "") return name;
  const word = text.slice(text.lastIndexOf(" ") + 1);
  if (!touching || !isCharacter(name) || !isCharacter(keyAt(word, 0)?.name ?? "")) return `${text} ${name}`;
  // Characters that happen to spell a name, such as `M-x`, or a comment, are parted by keys that are typed and deleted.
  return keyAt(word + name, 0)?.end === keyAt(word, 0)?.end ? text + name : `${text}__ DEL DEL ${name}`;
}
