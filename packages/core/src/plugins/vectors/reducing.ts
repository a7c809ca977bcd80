// Folding vectors with a function of two arguments.
import {
  defineOperator,
  isVector,
  type Machine,
  type Operator,
  rowsOf,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { at, type Rows, transposed, wrongShape } from "@calc/core/linear";
import { INFINITY, negate } from "@calc/core/numbers";
import { applyTo, calleeFirst, operatorOf } from "./callee";
import { ALONE, arranged, PLAIN } from "./mapping";

const HEADER = 6;

/** Takes in the value so far, and returns the arguments of the next call, if there is one. */
function advance(machine: Machine, slots: Value[]): Value[] | undefined {
  const [, sequences, , backwards, keeping] = slots as [Value, Vector, number, boolean, boolean];
  for (let done = slots[HEADER - 1] as number; ; done = 0) {
    const items = (sequences.items[keeping && done > 0 ? 0 : slots.length - HEADER] as Vector | undefined)?.items;
    if (!items?.length || done < 0 || done > items.length) return undefined;
    const item = (index: number): Value => at(items, backwards ? items.length - 1 - index : index);
    const value = done === 0 ? item(done++) : machine.pop();
    if (keeping || done === items.length) slots.push(value);
    slots[HEADER - 1] = done + 1;
    if (done < items.length) return backwards ? [item(done), value] : [value, item(done)];
  }
}

/**
 * The slots are the function, the sequences to fold, the layout, whether it goes from the right, whether it keeps
 * every step, how many items of the present sequence are done, and then the results.
 */
function resume(machine: Machine, slots: Value[]): void {
  const [callee, , layout, backwards, keeping] = slots as [Value, Vector, number, boolean, boolean];
  const args = advance(machine, slots);
  if (args) applyTo(machine, callee, args);
  else machine.push(arranged(keeping && backwards ? slots.slice(HEADER).reverse() : slots.slice(HEADER), layout));
}

/** What an operator gives for no operands. */
function identityOf(machine: Machine, callee: Value): Value | undefined {
  const identities = new Map<string | undefined, Value>([
    ["add", 0],
    ["sub", 0],
    ["mul", 1],
    ["div", 1],
    ["gcd", 0],
    ["lcm", 1],
    ["max", negate(INFINITY)],
    ["min", INFINITY],
    ["vconcat", vector([])],
  ]);
  return identities.get(operatorOf(machine, callee, 2));
}

interface Way {
  readonly name: string;
  readonly calc: string;
  readonly summary: string;
  /** What it makes of `[1 2; 3 5]` with subtraction from the left, and from the right. */
  readonly samples: readonly [string, string];
  /** The sequences to fold in a matrix. A plain vector is always one sequence. */
  readonly split: (rows: Rows) => Rows;
  readonly several?: boolean;
  readonly keeping?: boolean;
}

const wholeRows = (rows: Rows): Rows => [rows.map(vector)];

const WAYS: readonly Way[] = [
  {
    name: "reduce_entries",
    calc: "reduce",
    summary: "Folds all the entries",
    samples: ["-9", "-3"],
    split: (rows) => [rows.flat()],
  },
  {
    name: "reduce_across",
    calc: "reducea",
    summary: "Folds each row",
    samples: ["[-1 -2]", "[-1 -2]"],
    split: (rows) => rows,
    several: true,
  },
  {
    name: "reduce_down",
    calc: "reduced",
    summary: "Folds each column",
    samples: ["[-2 -3]", "[-2 -3]"],
    split: transposed,
    several: true,
  },
  {
    name: "reduce_rows",
    calc: "reducer",
    summary: "Folds the rows, each as a whole,",
    samples: ["[-2 -3]", "[-2 -3]"],
    split: wholeRows,
  },
  {
    name: "reduce_columns",
    calc: "reducec",
    summary: "Folds the columns, each as a whole,",
    samples: ["[-1 -2]", "[-1 -2]"],
    split: (rows) => wholeRows(transposed(rows)),
  },
  {
    name: "accumulate",
    calc: "accum",
    summary: "Lists the steps of folding the items",
    samples: ["[1 2; -2 -3]", "[-2 -3; 3 5]"],
    split: wholeRows,
    keeping: true,
  },
];

function declare({ name, calc, summary, samples, split, several, keeping = false }: Way, backwards: boolean): Operator {
  const word = backwards ? `${name}_right` : name;
  return defineOperator({
    name: word,
    names: { calc: backwards ? `r${calc}` : calc },
    effect: "f v -- result",
    summary: `${summary} with a function, from the ${backwards ? "right" : "left"}.`,
    examples: { [`[1 2; 3 5] {-} ${word}`]: samples[backwards ? 1 : 0] },
    control(machine, ...values) {
      const [callee, v = 0] = calleeFirst(values);
      if (!isVector(v) || v.items.length === 0) {
        const identity = !isVector(v) ? undefined : keeping ? v : identityOf(machine, callee);
        if (identity === undefined) throw wrongShape(machine, `${word} needs a vector with items`, v);
        return identity;
      }
      machine.checkItems(v.size);
      const rows = rowsOf(v);
      const sequences = vector((rows ? split(rows) : [v.items]).map(vector));
      return machine.enter([callee, sequences, keeping || (rows && several) ? PLAIN : ALONE, backwards, keeping, 0]);
    },
    slots: "function sequences:vector layout:small backwards:boolean keeping:boolean done:small",
    resume,
  });
}

export const reducing: Operator[] = WAYS.flatMap((way) => [declare(way, false), declare(way, true)]);
