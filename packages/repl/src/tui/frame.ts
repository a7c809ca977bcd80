import type { Piece } from "../terminal/theme";
import { widthOf } from "../terminal/wrap";

/** A piece of text that may do something when it is clicked. */
export interface Spot extends Piece {
  readonly click?: (() => void) | undefined;
}

export type Spots = readonly Spot[];

/** A rectangle of text. With a title it has a border, which its size includes. */
export interface Pane {
  readonly width: number;
  readonly height: number;
  readonly title?: Spots;
  readonly lines: readonly Spots[];
  readonly scroll?: (lines: number) => void;
}

export interface Split {
  readonly direction: "row" | "column";
  readonly parts: readonly Frame[];
}

/** All that is on the screen, as data: what is drawn and what a click hits are the same thing. */
export type Frame = Pane | Split;

/** The cells that a border and its padding take, on both sides together. */
export const BORDER = { width: 4, height: 2 };
const TITLE_COLUMN = 2;

export const beside = (...parts: Frame[]): Split => ({ direction: "row", parts });
export const above = (...parts: Frame[]): Split => ({ direction: "column", parts });

function extent(frame: Frame, axis: "width" | "height"): number {
  if (!("parts" in frame)) return frame[axis];
  const extents = frame.parts.map((part) => extent(part, axis));
  const isAlong = (frame.direction === "row") === (axis === "width");
  return isAlong ? extents.reduce((sum, size) => sum + size, 0) : Math.max(0, ...extents);
}

export function heightOf(frame: Frame): number {
  return extent(frame, "height");
}

/** The parts that span the whole width, from the top. */
export function bandsOf(frame: Frame): Frame[] {
  return "parts" in frame && frame.direction === "column" ? frame.parts.flatMap(bandsOf) : [frame];
}

/** The pane at a cell, and the text there if there is any. */
export function hit(frame: Frame, column: number, row: number): { pane: Pane; spot: Spot | undefined } | undefined {
  if (!("parts" in frame)) return { pane: frame, spot: spotIn(frame, column, row) };
  const isRow = frame.direction === "row";
  let offset = isRow ? column : row;
  for (const part of frame.parts) {
    const size = extent(part, isRow ? "width" : "height");
    if (offset < size) return isRow ? hit(part, offset, row) : hit(part, column, offset);
    offset -= size;
  }
  return undefined;
}

function spotIn({ title, lines, height }: Pane, column: number, row: number): Spot | undefined {
  if (!title) return spotAt(lines[row], column);
  if (row === 0) return spotAt(title, column - TITLE_COLUMN);
  return row < height - 1 ? spotAt(lines[row - 1], column - BORDER.width / 2) : undefined;
}

function spotAt(line: Spots | undefined, column: number): Spot | undefined {
  let end = 0;
  return column < 0
    ? undefined
    : line?.find((spot) => {
        end += widthOf([spot]);
        return column < end;
      });
}
