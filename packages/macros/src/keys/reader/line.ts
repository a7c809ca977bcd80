// The line of text that is typed at a prompt.
import { isCharacter } from "./spelling";
import type { KeyStream } from "./stream";

/** The text on each side of the cursor. */
type Line = readonly [before: string, after: string];

const LAST = /.$/su;
const FIRST = /^./su;

const EDITS: Readonly<Record<string, (before: string, after: string) => Line>> = {
  SPC: (before, after) => [`${before} `, after],
  DEL: (before, after) => [before.slice(0, before.length - lastOf(before).length), after],
  "M-DEL": (before, after) => [before.slice(0, wordStart(before)), after],
  "C-d": (before, after) => [before, after.replace(FIRST, "")],
  "C-k": (before) => [before, ""],
  "C-a": (before, after) => ["", before + after],
  "C-e": (before, after) => [before + after, ""],
  "C-b": (before, after) => [before.slice(0, before.length - lastOf(before).length), lastOf(before) + after],
  "C-f": (before, after) => [before + (FIRST.exec(after)?.[0] ?? ""), after.replace(FIRST, "")],
};

function lastOf(text: string): string {
  return LAST.exec(text.slice(-2))?.[0] ?? "";
}

function wordStart(text: string): number {
  let at = text.length;
  while (at > 0 && /\W/.test(text.charAt(at - 1))) at--;
  while (at > 0 && /\w/.test(text.charAt(at - 1))) at--;
  return at;
}

const ENDINGS = ["RET", "LFD", "M-RET", "M-="];

/** Reads up to `RET`, another key that ends a line, or the last key. Other named keys are passed over. */
export function readLine(input: KeyStream, label: string, initial = ""): { text: string; ending: string } {
  let [before, after]: Line = [initial, ""];
  let afterCharacter = false;
  for (;;) {
    if (!input.live && !input.ahead() && before + after !== "") {
      input.unterminated = true;
      return { text: (before + after).trim(), ending: "RET" };
    }
    const gapStart = input.at;
    const { name, start } = input.take({ kind: "text", label, text: before + after });
    if (ENDINGS.includes(name)) return { text: (before + after).trim(), ending: name };
    input.meter.charge(isCharacter(name) ? 5 : 5 + ((before.length + after.length) >> 4));
    if (isCharacter(name)) before += (afterCharacter ? spacesOf(input.text.slice(gapStart, start)) : "") + name;
    else [before, after] = EDITS[name]?.(before, after) ?? [before, after];
    afterCharacter = isCharacter(name);
  }
}

/** What a gap between words types. A line break or a comment counts as one space. */
function spacesOf(gap: string): string {
  return /^ *$/.test(gap) ? gap : " ";
}
