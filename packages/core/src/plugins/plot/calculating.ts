// Runs the building of a plot on the machine, which calls blocks for it, so that it can be paused and saved anywhere.
import {
  Assembler,
  type Block,
  CalcError,
  defineOperator,
  isVector,
  type Machine,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { float, NAN } from "@calc/core/numbers";
import { valueAt } from "@calc/core/numerical";
import type { Building } from "./building";
import { coordinateOf } from "./coordinates";
import type { Question } from "./functions";

type Build = (machine: Machine, ...values: Value[]) => Building;

/** Slots hold the stack's depth, the arguments as a vector, whether a block has been called, and then the answers. */
const [CALLED, FIRST_ANSWER] = [2, 3];
/** The answer of a block that has failed. */
const FAILED = "";

interface Progress {
  readonly machine: Machine;
  readonly building: Building;
  step: ReturnType<Building["next"]>;
  /** For each block, the first point at which it failed, unless it has a value at another. */
  readonly failures: Map<Block, Question["point"] | undefined>;
}

/** The buildings under way. After a pause, one is started again and is given the answers in its slots. */
const underWay = new WeakMap<Value[], Progress>();

/** Declares an operator that builds a plot. */
export function plotter(
  description: Pick<Operator, "name" | "effect" | "summary" | "examples" | "takes">,
  build: Build,
): Operator {
  return defineOperator({
    ...description,
    control: (machine, ...values) => machine.enter([machine.depth, vector(values), false]),
    resume: (machine, slots) => resume(machine, slots, build),
  });
}

export const attempt: Operator = defineOperator({
  name: "plot:attempt",
  effect: "point:vector f:block -- value",
  summary: "Runs a block on a point, and goes on if that fails.",
  control(machine, point, block) {
    machine.enter([]);
    for (const x of point.items) machine.push(x);
    machine.call(block);
  },
  rescue: (machine) => machine.push(FAILED),
});

function resume(machine: Machine, slots: Value[], build: Build): void {
  const progress = progressOf(machine, slots, build);
  const accept = (answer: Value): void => {
    machine.charge(100);
    slots.push(answer);
    advance(progress, answer);
  };
  if (slots[CALLED]) {
    if (machine.depth - 1 !== slots[0])
      throw new CalcError("control", "A plot needs a block that takes its arguments and leaves one value");
    accept(machine.pop());
  }
  for (let { step } = progress; !step.done; step = progress.step) {
    const { body, point } = step.value;
    if (typeof body === "function") accept(valueAt(body, point.map(valueFor)));
    else {
      slots[CALLED] = true;
      machine.push(vector(point.map(valueFor)));
      machine.push(body);
      machine.call(attemptBlock(machine));
      return;
    }
  }
  const [block, point] = [...progress.failures].find(([, failed]) => failed) ?? [];
  // A block that fails everywhere is wrong, not undefined. Run once more without a net, it says why.
  if (block && point) {
    for (const x of point) machine.push(valueFor(x));
    machine.call(block);
  } else if (progress.step.done) machine.push(progress.step.value);
}

function progressOf(machine: Machine, slots: Value[], build: Build): Progress {
  const known = underWay.get(slots);
  if (known?.machine === machine) return known;
  const [, values] = slots;
  const building = build(machine, ...(isVector(values) ? values.items : []));
  const progress: Progress = { machine, building, step: building.next([]), failures: new Map() };
  for (const answer of slots.slice(FIRST_ANSWER)) advance(progress, answer);
  underWay.set(slots, progress);
  return progress;
}

function advance(progress: Progress, answer: Value): void {
  const { machine, building, step, failures } = progress;
  // An answer after the end comes from a block that was run for its error, and has not failed after all.
  if (step.done) {
    failures.clear();
    return;
  }
  const { body, point } = step.value;
  if (typeof body !== "function" && (answer !== FAILED || !failures.has(body)))
    failures.set(body, answer === FAILED ? point : undefined);
  const parts = isVector(answer) && answer.items.length === 2 ? answer.items : [answer === FAILED ? NAN : answer];
  progress.step = building.next(parts.map((part) => coordinateOf(machine, part)));
}

function valueFor(x: number): Value {
  return Number.isSafeInteger(x) ? x + 0 : float(x.toPrecision(15));
}

/** Runs `plot:attempt`, which has no name that a word could call it by. */
function attemptBlock({ source }: Machine): Block {
  const code = new Assembler(source);
  const span = { start: 0, end: source.text.length };
  code.operator(attempt.name, span);
  return code.finish(span);
}
