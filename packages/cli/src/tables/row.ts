import { printable } from "@calc/core/assist";
import { Failure } from "../failure";
import { PAUSE, type Pause } from "../files/text-source";

/** A record of a table, which may span several lines. */
export interface Row {
  readonly line: number;
  /** Exactly as in the file, without its line end. */
  readonly text: string;
  readonly end: string;
  readonly cells: readonly string[];
  /** Why its cells cannot be trusted. */
  readonly fault?: string | undefined;
}

/** The text of a new cell. JSON and spreadsheets both need to know if it is meant as text. */
export interface Cell {
  readonly text: string;
  readonly isText: boolean;
}

/** Where a new cell goes: over the column of that index, or after the last if there is none. */
export interface Target {
  readonly name: string;
  readonly index: number;
}

/** A file's rows with what has been found out about their form. */
export interface Layout {
  /** The rows before the data, of which the last is the header if there is one. */
  readonly preamble: readonly Row[];
  readonly hasHeader: boolean;
  readonly names: readonly string[];
  readonly rows: Iterator<Row | Pause>;
  /** Nothing for JSON Lines. */
  readonly separator?: string;
  /** The text of a row with one more cell, and all others as they were. */
  extend(row: Row, target: Target, cell: Cell): string;
}

/** A fault of one row, after which the others can still be read. */
export class RowError extends Failure {
  constructor(file: string, line: number, message: string) {
    super(`${file}:${line}: ${message.split("\n").map(printable).join("\n")}`);
  }
}

/** How many rows are read before the form of a table and the types of its columns are decided. */
export const SAMPLE_ROWS = 1000;

export function isBlank(cell: string | undefined): boolean {
  return cell === undefined || cell.trim() === "";
}

/** The next items of an iterator, which stays open. A pause ends them, once there are at least `least`. */
export function take<T>(items: Iterator<T | Pause>, count: number, least = count): T[] {
  const taken: T[] = [];
  while (taken.length < count) {
    const { done, value } = items.next();
    if (done || (value === PAUSE && taken.length >= least)) break;
    if (value !== PAUSE) taken.push(value);
  }
  return taken;
}

/** Puts items back in front of an iterator. */
export function* chain<T>(first: Iterable<T>, rest: Iterator<T>): Generator<T> {
  yield* first;
  yield* { [Symbol.iterator]: () => rest };
}
