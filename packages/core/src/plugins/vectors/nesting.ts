// Applying a function to its own result.
import {
  CalcError,
  type Context,
  defineOperator,
  isFloat,
  isInteger,
  isNumeric,
  isReal,
  type Machine,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { fromScaled, INFINITY } from "@calc/core/numbers";
import { applyTo, calleeFirst, inverseOf } from "./callee";

const HEADER = 5;

/** Stands for the tolerance where the count alone ends the iteration, and where the precision does. */
const COUNTED = "counted";
const PRECISE = "precise";

/** Rounding can keep the last digits from ever settling, so it is enough that a tiny change has stopped shrinking. */
function hasSettled(math: Context, slots: Value[], previous: Value, next: Value): boolean {
  const [, , tolerance = COUNTED, , lastChange = INFINITY] = slots;
  if (tolerance === COUNTED) return false;
  if (math.equal(previous, next)) return true;
  if (tolerance === PRECISE && !(isNumeric(previous) && isNumeric(next))) return false;
  const change = math.abs(math.sub(next, previous));
  if (tolerance !== PRECISE) return math.compare(change, tolerance) <= 0;
  slots[HEADER - 1] = change;
  const noise = math.mul(math.abs(next), fromScaled({ coefficient: 1n, exponent: 2 - math.modes.precision }));
  return math.compare(change, noise) <= 0 && math.compare(change, lastChange) >= 0;
}

/** The slots are the function, the rounds left, the tolerance, whether it keeps every step, the last change, and the values. */
function resume(machine: Machine, slots: Value[]): void {
  const [callee, left, , keeping] = slots as [Value, Value, Value, boolean];
  const value = machine.pop();
  const previous = slots.length > HEADER ? slots.at(-1) : undefined;
  const settled = previous !== undefined && hasSettled(machine, slots, previous, value);
  if (keeping) machine.charge(2);
  slots[keeping ? slots.length : HEADER] = value;
  slots[1] = machine.sub(left, 1);
  if (settled || left === 0) machine.push(keeping ? vector(slots.slice(HEADER)) : value);
  else applyTo(machine, callee, [value]);
}

function checkCount(math: Context, count: Value): void {
  if (isInteger(count) || (isFloat(count) && count.eq(INFINITY))) return;
  throw new CalcError("type", `The number of rounds must be an integer, but found ${math.format(count)}`);
}

function begin(machine: Machine, callee: Value, start: Value, count: Value, tolerance: Value, keeping: boolean): void {
  checkCount(machine, count);
  const backwards = machine.compare(count, 0) < 0;
  machine.push(start);
  machine.enter([backwards ? inverseOf(machine, callee) : callee, machine.abs(count), tolerance, keeping, INFINITY]);
}

function nest(name: string, summary: string, sample: string, keeping: boolean): Operator {
  return defineOperator({
    name,
    effect: "f x n -- result",
    summary,
    examples: { [`1 3 {2 *} ${name}`]: sample },
    control(machine, ...values) {
      const [callee, x = 0, count = 0] = calleeFirst(values);
      begin(machine, callee, x, count, COUNTED, keeping);
    },
    slots: "function count tolerance keeping:boolean change",
    resume,
  });
}

function fixedPoint(name: string, summary: string, sample: string, keeping: boolean): Operator {
  return defineOperator({
    name,
    effect: "f x most? tolerance? -- result",
    summary,
    examples: { [`5 {2 //} ${name}`]: sample },
    control(machine, ...values) {
      const [callee, x = 0, most = INFINITY, tolerance] = calleeFirst(values as Value[]);
      begin(machine, callee, x, most, isReal(tolerance) ? tolerance : PRECISE, keeping);
    },
    slots: "function count tolerance keeping:boolean change",
    resume,
  });
}

export const nesting: Operator[] = [
  nest("nest", "Applies a function n times, or for a negative n its inverse.", "8", false),
  nest("anest", "Lists the steps of nest.", "[1 2 4 8]", true),
  fixedPoint(
    "fixp",
    "Applies a function until the value settles, to within any tolerance and in at most so many rounds.",
    "0",
    false,
  ),
  fixedPoint("afixp", "Lists the steps of fixp.", "[5 2 1 0 0]", true),
];
