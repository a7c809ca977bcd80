// Vectors and matrices as arrays, and the checks on their shapes.
import { CalcError, type Context, isVector, type Meter, rowsOf, type Value, type Vector, vector } from "@calc/core/kit";

export type Rows<T = Value> = readonly (readonly T[])[];

/** The steps that stand for the memory of a vector without its items. */
export const VECTOR_COST = 30;

/** Indexes an array where the shape has been checked. */
export function at<T>(items: readonly T[], index: number): T {
  return items[index] as T;
}

export function tabulate<T>(length: number, item: (index: number) => T): T[] {
  // An array that grows keeps spare room, which in a small one is most of its memory.
  const items = new Array<T>(length > 0 ? Math.ceil(length) : 0);
  for (let index = 0; index < length; index++) items[index] = item(index);
  return items;
}

export function matrix(rows: Rows): Vector {
  return vector(rows.map(vector));
}

export function transposed<T>(rows: Rows<T>): T[][] {
  return tabulate(rows[0]?.length ?? 0, (column) => rows.map((row) => at(row, column)));
}

export function diagonal(meter: Meter, items: readonly Value[]): Value[][] {
  meter.checkItems(items.length ** 2);
  meter.charge(VECTOR_COST * items.length);
  return items.map((item, row) => tabulate(items.length, (column) => (row === column ? item : 0)));
}

export function identity(meter: Meter, size: number): Value[][] {
  meter.checkItems(size ** 2);
  return diagonal(meter, new Array<Value>(size).fill(1));
}

/** The values inside any nesting of vectors. */
export function flattened(meter: Meter, values: readonly Value[]): readonly Value[] {
  const [only] = values;
  if (values.length === 1 && isVector(only) && only.depth === 1) {
    meter.charge(only.size);
    return only.items;
  }
  meter.checkItems(vector(values).size);
  const leaves: Value[] = [];
  const visit = (value: Value): void => {
    if (isVector(value)) value.items.forEach(visit);
    else leaves.push(value);
  };
  values.forEach(visit);
  return leaves;
}

function describeShape(math: Context, value: Value): string {
  const rows = rowsOf(value);
  if (rows) return `a ${rows.length}×${at(rows, 0).length} matrix`;
  return isVector(value) ? `a vector of length ${value.items.length}` : math.format(value);
}

export function wrongShape(math: Context, needs: string, ...found: Value[]): CalcError {
  return new CalcError(
    "dimension",
    `${needs}, but found ${found.map((value) => describeShape(math, value)).join(" and ")}`,
  );
}

export function squareRows(math: Context, name: string, value: Value): Rows {
  const rows = rowsOf(value);
  if (rows && rows.length === at(rows, 0).length) return rows;
  throw wrongShape(math, `${name} needs a square matrix`, value);
}
