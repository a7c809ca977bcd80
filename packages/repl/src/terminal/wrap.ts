import { printable } from "@calc/core/assist";
import stringWidth from "string-width";
import type { Line, Piece } from "./theme";

export interface Point {
  readonly row: number;
  readonly column: number;
}

/** Text as the terminal will show it. */
export interface Wrapped {
  readonly rows: readonly Line[];
  readonly cursor: Point;
}

let segmenter: Intl.Segmenter | undefined;

/** The characters of a text as a reader sees them, each with its accents and modifiers. */
export function characters(text: string): string[] {
  if (!/[^\0-\x7f]/.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function widthOf(line: Line): number {
  return line.reduce((width, { text }) => width + stringWidth(text), 0);
}

/** Breaks text into printable rows of `width` cells, and finds where the offset `cursor` lands. */
export function wrap(line: Line, width: number, cursor = 0): Wrapped {
  let row: Piece[] = [];
  const rows = [row];
  let column = 0;
  let offset = 0;
  let point: Point | undefined;
  const startRow = (): void => {
    row = [];
    rows.push(row);
    column = 0;
  };
  for (const { text, style } of line) {
    for (const character of characters(text)) {
      const shown = character === "\t" ? " " : printable(character);
      const cells = stringWidth(shown);
      if (column + cells > width && column > 0) startRow();
      if (offset >= cursor) point ??= { row: rows.length - 1, column };
      offset += character.length;
      if (character === "\n") startRow();
      else append(row, { text: shown, style });
      column += cells;
    }
  }
  return { rows, cursor: point ?? { row: rows.length - 1, column } };
}

function append(row: Piece[], { text, style }: Piece): void {
  const last = row.at(-1);
  if (last && last.style === style) row[row.length - 1] = { text: last.text + text, style };
  else row.push({ text, style });
}

/** At most `height` rows, the cursor's among them. */
export function around({ rows, cursor }: Wrapped, height: number): Wrapped {
  const first = Math.max(0, cursor.row - height + 1);
  return { rows: rows.slice(first, first + height), cursor: { ...cursor, row: cursor.row - first } };
}
