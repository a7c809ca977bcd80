import { type Boxed, guard, measure, type Value } from "./value";

/** A list of values. A matrix is a vector of equally long vectors. */
export interface Vector extends Boxed {
  readonly type: "vector";
  readonly items: readonly Value[];
  readonly size: number;
  readonly depth: number;
}

/** Makes a vector that takes ownership of `items`. */
export function vector(items: readonly Value[]): Vector {
  const { size, depth } = measure(items);
  return { type: "vector", items, size, depth };
}

export const isVector = guard<Vector>("vector");

/** The rows of a matrix with at least one row and column, or nothing for any other value. */
export function rowsOf(value: Value): (readonly Value[])[] | undefined {
  if (!isVector(value)) return undefined;
  const rows: (readonly Value[])[] = [];
  for (const row of value.items) {
    if (!isVector(row) || row.items.length === 0 || row.items.length !== (rows[0] ?? row.items).length)
      return undefined;
    rows.push(row.items);
  }
  return rows.length > 0 ? rows : undefined;
}
