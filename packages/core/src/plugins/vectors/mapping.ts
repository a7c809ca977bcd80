// Applying a function across vectors. The arguments of every call are laid out first, so one continuation serves all.
import {
  type Context,
  defineOperator,
  isVector,
  type Machine,
  type Operator,
  rowsOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { at, matrix, tabulate, transposed, wrongShape } from "@calc/core/linear";
import { applyTo, calleeFirst } from "./callee";

/** How results are put together: one alone, a vector, that vector transposed, or rows of this positive length. */
export const ALONE = -2;
const TRANSPOSED = -1;
export const PLAIN = 0;

export function arranged(results: readonly Value[], layout: number): Value {
  if (layout === ALONE) return results[0] ?? vector([]);
  if (layout > 0) return matrix(tabulate(results.length / layout, (i) => results.slice(i * layout, (i + 1) * layout)));
  const rows = layout === TRANSPOSED ? rowsOf(vector(results)) : undefined;
  return rows ? matrix(transposed(rows)) : vector(results);
}

const HEADER = 4;

/** Each operand has an item for every call. */
function start(machine: Machine, callee: Value, operands: readonly (readonly Value[])[], layout: number): void {
  machine.checkItems(at(operands, 0).length * operands.length);
  machine.enter([callee, vector(operands.map(vector)), layout, false]);
}

const SLOTS = "function operands:vector layout:small calling:boolean";

/** The slots are the function, the operands, the layout, whether a call is under way, and then the results. */
function resume(machine: Machine, slots: Value[]): void {
  const [callee, operands, layout, calling] = slots as [Value, Vector, number, boolean];
  if (calling) slots.push(machine.pop());
  slots[HEADER - 1] = true;
  const args = operands.items.map((operand) => (isVector(operand) ? operand.items[slots.length - HEADER] : undefined));
  if (args.length === 0 || args.includes(undefined)) machine.push(arranged(slots.slice(HEADER), layout));
  else applyTo(machine, callee, args as Value[]);
}

/** The items of each operand, which must be equally many. An operand without any is the same in every call. */
function aligned(
  math: Context,
  values: readonly Value[],
  itemsOf: (value: Value) => readonly Value[] | undefined,
): (readonly Value[])[] {
  const lists = values.map(itemsOf);
  const length = lists.find((list) => list !== undefined)?.length;
  if (length === undefined || lists.some((list) => list && list.length !== length)) {
    throw wrongShape(math, "Mapping needs at least one vector, and vectors of the same length", ...values);
  }
  return lists.map((list, i) => list ?? new Array<Value>(length).fill(at(values, i)));
}

function plainItems(value: Value): readonly Value[] | undefined {
  return isVector(value) ? value.items : undefined;
}

/** Beside a matrix, a plain vector is repeated for each row. */
function overEntries(machine: Machine, callee: Value, values: readonly Value[]): void {
  const rows = values.map(rowsOf).find((found) => found !== undefined);
  const width = rows?.[0]?.length ?? PLAIN;
  const entries = (value: Value): readonly Value[] | undefined => {
    if (!rows || !isVector(value)) return plainItems(value);
    machine.checkItems(rows.length * width);
    const own = rowsOf(value) ?? rows.map(() => value.items);
    if (at(own, 0).length !== width) throw wrongShape(machine, "Mapping needs rows of the same length", ...values);
    return own.flat();
  };
  start(machine, callee, aligned(machine, values, entries), width);
}

/** Beside a matrix, a plain vector that is as long as its lines is the same in every call. */
function overLines(columns: boolean): typeof overEntries {
  return (machine, callee, values) => {
    const lines = (value: Value): (readonly Value[])[] | undefined => {
      const rows = rowsOf(value);
      return rows && columns ? transposed(rows) : rows;
    };
    const width = values.map(lines).find((found) => found !== undefined)?.[0]?.length;
    const itemsOf = (value: Value): readonly Value[] | undefined =>
      lines(value)?.map(vector) ?? (plainItems(value)?.length === width ? undefined : plainItems(value));
    start(machine, callee, aligned(machine, values, itemsOf), columns ? TRANSPOSED : PLAIN);
  };
}

/** The entries of each row, or each column, are the arguments of one call. */
function withinLines(columns: boolean): typeof overEntries {
  return (machine, callee, [value = 0]) => {
    const rows = rowsOf(value);
    if (!rows) throw wrongShape(machine, "This mapping needs a matrix", value);
    start(machine, callee, columns ? rows : transposed(rows), PLAIN);
  };
}

function mapper(
  name: string,
  calc: string,
  summary: string,
  examples: Record<string, string>,
  begin: typeof overEntries,
): Operator {
  return defineOperator({
    name,
    names: { calc },
    effect: "f v more... -- results",
    summary,
    examples,
    control(machine, ...values) {
      const [callee, ...operands] = calleeFirst(values);
      begin(machine, callee, operands);
    },
    slots: SLOTS,
    resume,
  });
}

function itemsOf(math: Context, name: string, value: Value | undefined): readonly Value[] {
  if (isVector(value)) return value.items;
  throw wrongShape(math, `${name} needs a vector`, value ?? 0);
}

/** The operands of `inner`, as two matrices with a row for each entry of the result, and that result's layout. */
function pairings(math: Context, x: Value, y: Value): [Value, Value, number] {
  const [left, right] = [rowsOf(x), rowsOf(y)];
  const rows = left ?? [itemsOf(math, "inner", x)];
  const columns = right ? transposed(right) : [itemsOf(math, "inner", y)];
  const length = at(rows, 0).length;
  if (length !== at(columns, 0).length || length === 0)
    throw wrongShape(math, "inner needs rows and columns of the same length", x, y);
  math.checkItems(rows.length * columns.length * length);
  const layout = left && right ? columns.length : left || right ? PLAIN : ALONE;
  return [matrix(rows.flatMap((row) => columns.map(() => row))), matrix(rows.flatMap(() => columns)), layout];
}

export const mapping: Operator[] = [
  mapper(
    "map_entries",
    "map",
    "Applies a function to matching entries of vectors or matrices.",
    { "[1 2; 3 4] {neg} map_entries": "[-1 -2; -3 -4]", "[1 2] [3 4] {*} map_entries:3": "[3 8]" },
    overEntries,
  ),
  mapper(
    "map_rows",
    "mapr",
    "Applies a function to each row of a matrix.",
    { "[3 4; 5 12] {abs} map_rows": "[5 13]" },
    overLines(false),
  ),
  mapper(
    "map_columns",
    "mapc",
    "Applies a function to each column of a matrix.",
    { "[3 5; 4 12] {abs} map_columns": "[5 13]" },
    overLines(true),
  ),
  mapper(
    "map_across",
    "mapa",
    "Calls a function with the entries of each row.",
    { "[1 2; 3 4] {+} map_across": "[3 7]" },
    withinLines(false),
  ),
  mapper(
    "map_down",
    "mapd",
    "Calls a function with the entries of each column.",
    { "[1 2; 3 4] {+} map_down": "[4 6]" },
    withinLines(true),
  ),
  defineOperator({
    name: "outer",
    effect: "f x y -- matrix",
    summary: "The table of a function of each item of x with each item of y.",
    examples: { "[1 2] [3 4] {*} outer": "[3 4; 6 8]" },
    control(machine, ...values) {
      const [callee, x, y] = calleeFirst(values);
      const [rows, columns] = [itemsOf(machine, "outer", x), itemsOf(machine, "outer", y)];
      machine.checkItems(rows.length * columns.length);
      start(
        machine,
        callee,
        [rows.flatMap((item) => columns.map(() => item)), rows.flatMap(() => columns)],
        columns.length,
      );
    },
    slots: SLOTS,
    resume,
  }),
  defineOperator({
    name: "inner",
    effect: "times plus x y -- product",
    summary: "A matrix product with any two functions in place of multiplication and addition.",
    examples: { "{*} {+} [1 2] [3 4] inner": "11", "[1 2] [3 4] {+} {max} inner": "6" },
    control(machine, ...values) {
      const [times, ...rest] = calleeFirst(values);
      const [plus, x = 0, y = 0] = calleeFirst(rest);
      const [left, right, layout] = pairings(machine, x, y);
      machine.enter([0, times, plus, left, right, layout]);
    },
    slots: "stage:small times plus left right layout:small",
    resume(machine, slots) {
      const [stage, times, plus, left, right, layout] = slots as [number, Value, Value, Value, Value, number];
      slots[0] = stage + 1;
      if (stage === 2) return machine.push(arranged(itemsOf(machine, "inner", machine.pop()), layout));
      const args = stage === 0 ? [times, left, right] : [plus, machine.pop()];
      for (const argument of args) machine.push(argument);
      machine.invoke(stage === 0 ? "map_entries" : "reduce_across", args.length);
    },
  }),
  defineOperator({
    name: "apply_items",
    names: { calc: "apply" },
    effect: "f v -- result",
    summary: "Calls a function with the items of a vector as its arguments.",
    examples: { "[12 18] {gcd} apply_items": "6" },
    control(machine, ...values) {
      const [callee, v] = calleeFirst(values);
      applyTo(machine, callee, itemsOf(machine, "apply_items", v));
    },
  }),
  defineOperator({
    name: "call_with",
    names: { calc: "call" },
    effect: "f arguments... -- result",
    summary: "Calls a function with the arguments that follow it.",
    examples: { "$gcd 12 18 call_with:3": "6" },
    control: (machine, callee, ...args) => applyTo(machine, callee, args),
  }),
];
