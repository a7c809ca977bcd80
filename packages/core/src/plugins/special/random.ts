// Shuffles, and what Calc's keys add to random numbers.
import { isInterval } from "@calc/core/forms";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isInteger,
  isVector,
  type Machine,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { toNumber } from "@calc/core/numbers";

/** A finite set to draw from. */
interface Pool {
  readonly size: Value;
  readonly item: (index: Value) => Value;
}

function poolOf(math: Calculator, from: Value): Pool | undefined {
  if (isVector(from)) return { size: from.items.length, item: (index) => from.items[Number(index)] ?? 0 };
  if (isInteger(from) && from !== 0)
    return { size: math.abs(from), item: (index) => (from < 0 ? math.neg(index) : index) };
  if (!isInterval(from) || !isInteger(from.low.value) || !isInteger(from.high.value)) return undefined;
  const low = math.add(from.low.value, from.low.closed ? 0 : 1);
  return {
    size: math.add(math.sub(from.high.value, low), from.high.closed ? 1 : 0),
    item: (index) => math.add(low, index),
  };
}

/** The first steps of a Fisher–Yates shuffle, which remembers only the places that have changed. */
function drawDistinct(math: Calculator, { size, item }: Pool, count: number): Value[] {
  const moved = new Map<Value, Value>();
  return Array.from({ length: count }, (_, place) => {
    const chosen = math.add(place, math.apply("random", math.sub(size, place)));
    const index = moved.get(chosen) ?? chosen;
    moved.set(chosen, moved.get(place) ?? place);
    return item(index);
  });
}

function shuffle(math: Calculator, count: number, from: Value): Value {
  const pool = poolOf(math, from);
  const length = count < 0 && pool ? Number(pool.size) : count;
  if (length < 0 || (pool && length > Number(pool.size))) {
    throw new CalcError(
      "domain",
      `${count < 0 ? "All" : count} different values cannot be drawn from ${math.format(from)}`,
    );
  }
  math.checkItems(length);
  math.charge(20 * length);
  return vector(pool ? drawDistinct(math, pool, length) : Array.from({ length }, () => math.apply("random", from)));
}

/** Starts the generator again when the variable RandSeed has a new integer, and remembers what is drawn from. */
function prepare(machine: Machine, from: Value): Value {
  const seed = machine.variable("RandSeed");
  if (isInteger(seed) && seed !== machine.memo("special:seed")) machine.seed(toNumber(seed) % 2 ** 53);
  machine.setMemo("special:seed", seed);
  machine.setMemo("special:source", from);
  return from;
}

export const randomOperators: Operator[] = [
  defineOperator({
    name: "sample",
    names: { calc: "shuffle" },
    effect: "count:small from -- values",
    summary:
      "A vector of different random values from a vector, an interval or the numbers below a bound. A negative count takes all.",
    examples: { "2 [7 7 7] sample": "[7 7]" },
    run: shuffle,
  }),
  defineOperator({
    name: "shuffle",
    effect: "items:vector -- shuffled",
    summary: "The items of a vector in a random order.",
    examples: { "[7] shuffle": "[7]" },
    run: (math, items) => shuffle(math, -1, items),
  }),
  defineOperator({
    name: "special:source",
    effect: "from -- from",
    summary: "Notes what is about to be drawn from.",
    control: prepare,
  }),
  defineOperator({
    name: "special:again",
    effect: "count:small -- values...",
    summary: "Draws again from the last source.",
    control(machine, count) {
      const from = machine.memo("special:source");
      if (from === undefined) throw new CalcError("control", "No random number has been drawn yet");
      machine.checkItems(count);
      prepare(machine, from);
      return Array.from({ length: count }, () => machine.apply("random", from));
    },
  }),
];
