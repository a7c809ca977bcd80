import { CalcError } from "../errors/calc-error";
import { defineOperator, type Machine, type Operator } from "../registry/operator";
import { type Block, isBlock } from "../values/block";
import type { Value } from "../values/value";
import { isVector, type Vector, vector } from "../values/vector";
import { itemsOf } from "./sequences";
import { pushAll } from "./stack";
import { under } from "./topic";

/** The value that a block has left above `depth`. Of several, the top one counts. */
function resultAbove(machine: Machine, depth: number): Value {
  const extra = machine.depth - depth;
  if (extra < 1) throw new CalcError("stack-underflow", "The block must leave a value for each item, but it left none");
  return extra === 1 ? machine.pop() : (machine.take(extra).at(-1) as Value);
}

/** The slots of a walk: these four, and then what it has gathered. */
const WALK = "items:vector body:block next:small depth:small";
type Walk = [items: Vector, body: Block, next: number, depth: number, ...gathered: Value[]];

/** Calls the block on each item. `gather` sees each result, and returns a value to end the walk early. */
function walk(
  gather: (machine: Machine, slots: Value[], result: Value, item: Value) => Value | undefined,
  finish: (gathered: Value[]) => Value,
): (machine: Machine, slots: Value[]) => void {
  return (machine, slots) => {
    const [{ items }, body, next, depth] = slots as Walk;
    const early = next > 0 ? gather(machine, slots, resultAbove(machine, depth), items[next - 1] as Value) : undefined;
    machine.charge(4);
    if (early !== undefined || items[next] === undefined) machine.push(early ?? finish(slots.slice(4)));
    else {
      slots[2] = next + 1;
      machine.push(items[next] as Value);
      machine.call(body);
    }
  };
}

function startWalk(machine: Machine, items: Value, body: Block): void {
  machine.enter([itemsOf(machine, items), body, 0, machine.depth]);
}

function quantifier(name: string, summary: string, decisive: boolean): Operator {
  return defineOperator({
    name,
    effect: "items test:block? -- boolean",
    summary,
    examples: { [`[1 2 3] {2 >} ${name}`]: String(decisive), [`[true false] ${name}`]: String(decisive) },
    takes: (top) => (isBlock(top) ? 2 : 1),
    control(machine, items, test) {
      const body = test ?? (machine.depth > 0 && isBlock(machine.peek()) ? (machine.pop() as Block) : undefined);
      if (body) return startWalk(machine, items, body);
      const values = itemsOf(machine, items).items;
      machine.charge(values.length);
      return values.some((item) => machine.truth(item) === decisive) === decisive;
    },
    slots: WALK,
    resume: walk(
      (machine, _, result) => (machine.truth(result) === decisive ? decisive : undefined),
      () => !decisive,
    ),
  });
}

/**
 * For `reduce:3` and the like: takes that many values and the one among or beside them that `wanted` picks out, which
 * may be on top of them or under them. A count of the whole stack includes it.
 */
export function takeWith(
  machine: Machine,
  count: number,
  wanted: (value: Value) => boolean,
  what: string,
): [Value, Value[]] {
  const values = machine.take(count === machine.depth ? count : count + 1);
  const at = [0, values.length - 1].find((end) => values.length > 0 && wanted(values[end] as Value));
  if (at === undefined) throw new CalcError("type", `Expected ${what} on top of the values or under them`);
  return [values.splice(at, 1)[0] as Value, values];
}

/** Brings the nearest block to the top. */
function raiseBlock(machine: Machine): void {
  let above = 0;
  while (above < machine.depth && !isBlock(machine.peek(above))) above++;
  if (above === machine.depth) throw new CalcError("type", "There is no block or function on the stack");
  const values = machine.take(above + 1);
  pushAll(machine, values.slice(1).concat(values.slice(0, 1)));
}

export const mappingOperators = under("vectors", [
  defineOperator({
    name: "map",
    effect: "items body:block -- vector",
    summary: "Applies a block to each item.",
    examples: { "[1 2 3] {dup *} map": "[1 4 9]", "neg:! [1 2] map": "[-1 -2]", "[4 9] $sqrt map": "[2 3]" },
    control: startWalk,
    slots: WALK,
    resume: walk((_, slots, result) => void slots.push(result), vector),
  }),
  defineOperator({
    name: "filter",
    effect: "items test:block -- vector",
    summary: "Keeps the items for which a block leaves true.",
    examples: { "[1 2 3 4] {2 % 0 ==} filter": "[2 4]" },
    control: startWalk,
    slots: WALK,
    resume: walk((machine, slots, result, item) => void (machine.truth(result) && slots.push(item)), vector),
  }),
  quantifier("all", "Whether every item is true, or passes a test.", false),
  quantifier("any", "Whether some item is true, or passes a test.", true),
  defineOperator({
    name: "reduce",
    effect: "items body:block initial? -- result",
    summary: "Combines the items from the left. With a count, combines that many values of the stack.",
    examples: { "[1 2 3 4] {*} reduce": "24", "*:! 2 3 4 reduce:*": "24" },
    control(machine, sequence, body, initial) {
      const items = itemsOf(machine, sequence);
      const first = initial ?? items.items[0];
      if (first === undefined) throw new CalcError("domain", "`reduce` needs at least one item");
      machine.enter([items, body, initial === undefined ? 1 : 0, machine.depth]);
      return first;
    },
    slots: WALK,
    resume(machine, slots) {
      const [{ items }, body, next, depth] = slots as Walk;
      machine.push(resultAbove(machine, depth));
      if (items[next] === undefined) return;
      slots[2] = next + 1;
      machine.push(items[next] as Value);
      machine.call(body);
    },
    counted(machine, count) {
      const [body, values] = takeWith(machine, count, isBlock, "a block");
      pushAll(machine, [values.length === 1 && isVector(values[0]) ? values[0] : vector(values), body]);
      machine.invoke("reduce");
    },
  }),
  defineOperator({
    name: "apply",
    effect: "-- results...",
    summary: "Runs the nearest block on the stack, on the values above it or else on those below.",
    examples: { "+:! 5 4 apply": "9", "5 4 -:! apply": "1" },
    control(machine) {
      raiseBlock(machine);
      machine.call(machine.pop() as Block);
    },
    counted(machine, count) {
      const [body, values] = takeWith(machine, count, isBlock, "a block");
      pushAll(machine, [...values, body, values.length, false]);
      machine.invoke("rpn:counted");
    },
  }),
]);
