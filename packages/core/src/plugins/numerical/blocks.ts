// Runs a search on a block, which the machine calls for each value, so that it can be paused and saved anywhere.
import {
  CalcError,
  type Calculator,
  defineOperator,
  isBlock,
  limitError,
  type Machine,
  type Modes,
  type Operator,
  type Value,
} from "@calc/core/kit";
import { rounded } from "./formulas";
import { type Search, type Start, Workspace, workingPrecision } from "./search";

/** Slots hold the block, the caller's precision, whether it had set that, and the stack's depth; then come the inputs. */
const HEADER = 4;

interface Live {
  readonly machine: Machine;
  readonly search: Search<Value>;
}

/** The searches under way. After a pause, one is made anew and is sent the answers in its slots again. */
const running = new WeakMap<Value[], Live>();

/** The same calculator, with another way to pay for its work. */
function chargingTo(math: Calculator, charge: (steps: number) => void): Calculator {
  const derived: Calculator = Object.create(math);
  return Object.assign(derived, {
    charge,
    with: (modes: Partial<Modes>) => chargingTo(math.with.call(derived, modes), charge),
  });
}

/** Brings a new search to where an earlier one was. That work is paid for, so it only has to stay within the limit. */
function replay(
  machine: Machine,
  start: (math: Calculator) => Search<Value>,
  answers: readonly Value[],
): Search<Value> {
  let paid = answers.length > 0;
  let steps = 0;
  const charge = (count: number): void => {
    if (!paid) machine.charge(count);
    else {
      steps += count;
      if (steps > machine.limits.steps) throw limitError("steps", machine.limits);
    }
  };
  const search = start(chargingTo(machine.with({}), charge));
  for (const answer of answers) search.next(answer);
  paid = false;
  return search;
}

function resume(machine: Machine, slots: Value[], name: string, start: Start, firstAnswer: number): void {
  const [block, digits, , depth] = slots;
  if (!isBlock(block) || typeof digits !== "number" || digits < 1 || digits > machine.limits.precision) {
    throw new CalcError("state-damaged", `The saved run of ${name} is damaged`);
  }
  let live = running.get(slots);
  if (live?.machine !== machine) {
    const restart = (math: Calculator) => start(new Workspace(math, digits), ...slots.slice(HEADER, firstAnswer));
    live = { machine, search: replay(machine, restart, slots.slice(firstAnswer)) };
    running.set(slots, live);
  }
  const begun = slots.length > firstAnswer;
  if (begun && machine.depth - 1 !== depth) {
    throw new CalcError("control", `${name} needs a block that takes its arguments and leaves one value`);
  }
  machine.charge(20);
  // A generator ignores the first value that it is sent.
  const answer = begun ? machine.pop() : 0;
  slots.push(answer);
  const step = live.search.next(answer);
  if (step.done) machine.push(rounded(machine.with({ precision: digits }), step.value));
  else {
    for (const x of step.value) machine.push(x);
    machine.call(block);
  }
}

/** Declares an operator whose block runs with guard digits. */
export function onBlock(
  name: string,
  inputs: string,
  result: string,
  start: Start,
  summary: string,
  examples: Record<string, string>,
): Operator {
  return defineOperator({
    name,
    effect: `f:block ${inputs} -- ${result}` as string,
    summary,
    examples,
    control(machine, block = 0, ...values) {
      const { modes, limits } = machine;
      machine.enter([block, modes.precision, Object.hasOwn(modes, "precision"), machine.depth, ...values]);
      machine.setModes({ precision: Math.min(workingPrecision(modes.precision), limits.precision) });
    },
    resume: (machine, slots) => resume(machine, slots, name, start, HEADER + inputs.split(" ").length),
    leave: (machine, [, digits, set]) => machine.setModes({ precision: set ? Number(digits) : undefined }),
  });
}
