import { characters } from "../terminal/wrap";

/** The text being typed. The cursor is an offset into it. */
export interface Draft {
  readonly text: string;
  readonly cursor: number;
}

/** Where a key takes the cursor. */
type Motion = (draft: Draft) => number;

/** No character is made of more code units than this, so a long text need not be segmented whole. */
const LONGEST_CHARACTER = 32;

const left: Motion = ({ text, cursor }) =>
  cursor - (characters(text.slice(Math.max(0, cursor - LONGEST_CHARACTER), cursor)).at(-1)?.length ?? 0);
const right: Motion = ({ text, cursor }) =>
  cursor + (characters(text.slice(cursor, cursor + LONGEST_CHARACTER))[0]?.length ?? 0);
const wordLeft: Motion = ({ text, cursor }) =>
  text
    .slice(0, cursor)
    .trimEnd()
    .search(/(?<!\S)\S*$/);
const wordRight: Motion = ({ text, cursor }) => cursor + (/^\s*\S*/.exec(text.slice(cursor))?.[0].length ?? 0);
const lineStart: Motion = ({ text, cursor }) => text.slice(0, cursor).lastIndexOf("\n") + 1;
const lineEnd: Motion = ({ text, cursor }) => `${text}\n`.indexOf("\n", cursor);

export const MOTIONS: Readonly<Record<string, Motion>> = {
  ...{ left, "C-b": left, right, "C-f": right },
  ...{ "C-left": wordLeft, "M-left": wordLeft, "M-b": wordLeft },
  ...{ "C-right": wordRight, "M-right": wordRight, "M-f": wordRight },
  ...{ home: lineStart, "C-a": lineStart, end: lineEnd, "C-e": lineEnd },
};

/** Keys that remove the text between the cursor and a motion's end. */
export const DELETIONS: Readonly<Record<string, Motion>> = { DEL: left, delete: right, "C-d": right };

/** Deletions whose text `C-y` brings back. */
export const KILLS: Readonly<Record<string, Motion>> = {
  "C-w": wordLeft,
  "M-DEL": wordLeft,
  "M-d": wordRight,
  "C-u": lineStart,
  "C-k": lineEnd,
};

/** Puts `inserted` in place of the text between the cursor and `other`, on either side of it. */
export function replace({ text, cursor }: Draft, other: number, inserted: string): Draft {
  const start = Math.min(cursor, other);
  return {
    text: text.slice(0, start) + inserted + text.slice(Math.max(cursor, other)),
    cursor: start + inserted.length,
  };
}

/** The same column on the line above (-1) or below (1), if there is such a line. */
export function acrossLines(draft: Draft, direction: number): number | undefined {
  const { text } = draft;
  const cursor = direction < 0 ? lineStart(draft) - 1 : lineEnd(draft) + 1;
  if (cursor < 0 || cursor > text.length) return undefined;
  return Math.min(lineStart({ text, cursor }) + draft.cursor - lineStart(draft), lineEnd({ text, cursor }));
}
