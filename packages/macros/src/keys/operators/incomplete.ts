// Vectors, complex numbers and intervals that are still being typed.
import {
  type Boxed,
  CalcError,
  defineOperator,
  defineType,
  guard,
  type Machine,
  measure,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { INFINITY } from "@calc/core/numbers";

const OPENERS = ["[", "("] as const;
const SEPARATORS = [",", ";", ".."] as const;

export interface Incomplete extends Boxed {
  readonly type: "incomplete";
  readonly opener: (typeof OPENERS)[number];
  readonly separator: (typeof SEPARATORS)[number];
  readonly items: readonly Value[];
}

export const isIncomplete = guard<Incomplete>("incomplete");

function incomplete(
  opener: Incomplete["opener"],
  separator: Incomplete["separator"],
  items: readonly Value[],
): Incomplete {
  return { type: "incomplete", opener, separator, items, ...measure(items) };
}

export const incompleteType = defineType<Incomplete>({
  name: "incomplete",
  format({ opener, separator, items }, math) {
    const mark = separator === ".." ? " .. " : `${separator} `;
    if (items.length === 0) return `${opener} ...`;
    const text = items.map((item) => math.format(item)).join(mark);
    return opener === "[" && separator === "," ? `[${text} ...` : `${opener}${text}${mark}...`;
  },
  save: ({ opener, separator, items }) => [opener, separator, ...items],
  load([first, second, ...items]) {
    const [opener, separator] = [OPENERS.find((each) => each === first), SEPARATORS.find((each) => each === second)];
    return opener && separator && incomplete(opener, separator, items);
  },
});

function refuse(message: string, suggestion?: string): never {
  throw new CalcError("control", message, { suggestion });
}

/** Removes the nearest incomplete object and the values above it. */
function gather(machine: Machine, key: string): { open: Incomplete; added: Value[] } {
  for (let count = 0; count < machine.depth; count++) {
    machine.charge(2);
    const open = machine.peek(count);
    if (isIncomplete(open)) return { open, added: machine.take(count + 1).slice(1) };
  }
  return refuse(`\`${key}\` needs an unfinished vector, complex number or interval`, "Start one with [ or (.");
}

function extended(machine: Machine, open: Incomplete, added: readonly Value[], separator = open.separator): Incomplete {
  machine.checkItems(open.items.length + added.length);
  const items = [...open.items, ...added];
  if (items.length > 2 && (open.opener === "(" || separator === ".."))
    refuse(`${separator === ".." ? "An interval" : "A complex number"} has two parts, not ${items.length}`);
  return incomplete(open.opener, separator, items);
}

/** `;` in a vector ends a row, and opens the matrix if that is not open yet. */
function endRow(machine: Machine, row: Incomplete): Incomplete[] {
  const below = machine.depth > 0 ? machine.peek() : undefined;
  const inMatrix = isIncomplete(below) && below.opener === "[";
  if (inMatrix) machine.pop();
  const matrix = inMatrix ? below : incomplete("[", ",", []);
  return [extended(machine, matrix, [vector(row.items)]), incomplete("[", ",", [])];
}

function separate(machine: Machine, key: string): Incomplete | Incomplete[] {
  const { open, added } = gather(machine, key);
  if (open.separator === "..") refuse(`\`${key}\` cannot stand in an interval`, "Close it with ] or ).");
  if (key === "..") {
    const interval = extended(
      machine,
      open,
      open.items.length + added.length > 0 ? added : [machine.neg(INFINITY)],
      key,
    );
    return interval.items.length === 1 ? interval : refuse("An interval has one value before `..`");
  }
  if (key === ";" && open.opener === "[") return endRow(machine, extended(machine, open, added));
  return extended(machine, open, added.length > 0 ? added : [open.items.at(-1) ?? 0], key === ";" ? ";" : ",");
}

function close(machine: Machine, key: string): Value {
  const { open, added } = gather(machine, key);
  const { opener, separator, items } = extended(machine, open, added);
  const [first, second] = items;
  if (separator === "..")
    return machine.apply("intv", (opener === "[" ? 2 : 0) + (key === "]" ? 1 : 0), first ?? 0, second ?? INFINITY);
  if ((opener === "[") !== (key === "]")) refuse(`\`${key}\` does not close \`${opener}\``);
  if (opener === "[") return vector(items);
  if (first === undefined) return refuse("There is nothing between the parentheses");
  return second === undefined ? first : machine.apply(separator === ";" ? "polar" : "complex", first, second);
}

export const incompleteOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:open",
    effect: "opener:string -- incomplete",
    summary: "Starts a vector, a complex number or an interval.",
    run: (_, opener) => incomplete(opener === "(" ? "(" : "[", ",", []),
  }),
  defineOperator({
    name: "keys:separate",
    effect: "key:string -- incomplete...",
    summary: "Adds the values above an incomplete object to it.",
    control: separate,
  }),
  defineOperator({
    name: "keys:close",
    effect: "key:string -- value",
    summary: "Finishes an incomplete object.",
    control: close,
  }),
  defineOperator({
    name: "keys:delete",
    effect: "x -- rest...",
    summary: "Drops a value, or the last item of an incomplete object.",
    control(machine, x) {
      if (!isIncomplete(x) || x.items.length === 0) return [];
      machine.charge(x.items.length);
      return incomplete(x.opener, x.separator === ".." ? "," : x.separator, x.items.slice(0, -1));
    },
  }),
];
