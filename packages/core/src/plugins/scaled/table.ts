// The arrays of dc and bc. A table lives in one variable, and a run changes it in place once it has made its own copy.
// That copy shares its pages with the original until it writes to them, so old states stay as they were.
import { type Boxed, CalcError, defineType, guard, isSymbol, type Machine, type Value } from "@calc/core/kit";
import { describe } from "./number";

const PAGE_BITS = 10;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

interface Page {
  readonly items: (Value | undefined)[];
  /** The `key` of the one table that may write to it. */
  readonly key: symbol;
}

export interface Table extends Boxed {
  readonly type: "table";
  readonly pages: (Page | undefined)[];
  readonly key: symbol;
  length: number;
  /** It may be changed for as long as this is the machine's epoch. */
  epoch: object | undefined;
}

export const isTable = guard<Table>("table");

function table(pages: Table["pages"], length: number, epoch: Table["epoch"]): Table {
  return { type: "table", pages, key: Symbol(), length, epoch };
}

export const EMPTY_TABLE = table([], 0, undefined);

export function itemAt({ pages }: Table, index: number): Value {
  return pages[index >> PAGE_BITS]?.items[index & PAGE_MASK] ?? 0;
}

export function* itemsOf(source: Table): Iterable<Value> {
  for (let index = 0; index < source.length; index++) yield itemAt(source, index);
}

/** The table in an array's variable. That may instead hold a symbol, which names the variable that has the table. */
export function tableOf(machine: Machine, held: Value | undefined): Table {
  if (isTable(held)) return held;
  const target = (isSymbol(held) ? machine.variable(held.name) : held) ?? EMPTY_TABLE;
  if (isTable(target)) return target;
  throw new CalcError("type", `Expected an array, but found ${describe(target)}`);
}

/** Lets a second variable hold a table. Each will make its own copy when it writes. */
export function share(machine: Machine, source: Table): Table {
  if (source.epoch === machine.epoch) source.epoch = undefined;
  return source;
}

/** The table in the variable `name`, which has the value `held`, ready to be changed. */
export function writable(machine: Machine, name: Value, held: Value | undefined): Table {
  const source = tableOf(machine, held);
  if (source.epoch === machine.epoch) return source;
  machine.charge(20 + 2 * source.pages.length);
  const copy = table(source.pages.slice(), source.length, machine.epoch);
  machine.assign(isSymbol(held) ? held.name : String(name), copy);
  return copy;
}

export function extend(machine: Machine, target: Table, length: number): void {
  if (length > machine.limits.items) machine.checkItems(length);
  machine.charge((length - target.length) >> (PAGE_BITS - 1));
  while (target.pages.length <= (length - 1) >> PAGE_BITS) target.pages.push(undefined);
  target.length = length;
}

export function setItem(machine: Machine, target: Table, index: number, value: Value | undefined): void {
  if (index >= target.length) extend(machine, target, index + 1);
  let page = target.pages[index >> PAGE_BITS];
  if (page === undefined || page.key !== target.key) {
    // Only the first page grows bit by bit: most arrays are short.
    page = { items: page?.items.slice() ?? new Array(index > PAGE_MASK ? PAGE_MASK + 1 : 0), key: target.key };
    machine.charge(20 + 2 * page.items.length);
    target.pages[index >> PAGE_BITS] = page;
  }
  const { items } = page;
  const at = index & PAGE_MASK;
  if (at >= items.length) machine.charge(3 * (at + 1 - items.length));
  items[at] = value;
}

export function removeLast(machine: Machine, target: Table): Value {
  const last = itemAt(target, target.length - 1);
  setItem(machine, target, target.length - 1, undefined);
  target.length--;
  return last;
}

function loadTable([length, ...entries]: readonly Value[], most: number): Table | undefined {
  if (typeof length !== "number" || length < 0 || length > most) return undefined;
  const loaded = table([], length, undefined);
  for (let at = 0; at < entries.length; at += 2) {
    const [index, value] = [entries[at], entries[at + 1]];
    if (typeof index !== "number" || index < 0 || index >= length || value === undefined || isTable(value)) {
      return undefined;
    }
    const page = loaded.pages[index >> PAGE_BITS] ?? { items: [], key: loaded.key };
    page.items[index & PAGE_MASK] = value;
    loaded.pages[index >> PAGE_BITS] = page;
  }
  return loaded;
}

export const tableType = defineType<Table>({
  name: "table",
  format: ({ length }) => `<array of ${length}>`,
  /** The length, and then the index and value of each item that is not 0. */
  save({ length, pages }) {
    const parts: Value[] = [length];
    pages.forEach((page, number) => {
      page?.items.forEach((value, at) => {
        if (value !== undefined && value !== 0) parts.push((number << PAGE_BITS) + at, value);
      });
    });
    return parts;
  },
  load: (parts, math) => loadTable(parts, math.limits.items),
});
