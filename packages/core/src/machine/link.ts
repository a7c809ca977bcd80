import type { Primitive } from "../registry/operator";
import type { Registered, Registry } from "../registry/registry";
import type { Block, Instruction } from "../values/block";
import type { Value } from "../values/value";
import type { Place } from "./state";
import { Cell, type Variables } from "./variables";

/** The interpreter's fast paths. Each does what `execute` would, for the common case only. */
export const Path = {
  general: 0,
  push: 1,
  variable: 2,
  store: 3,
  jump: 4,
  unless: 5,
  end: 6,
  unary: 7,
  binary: 8,
  add: 9,
  subtract: 10,
  multiply: 11,
  modulo: 12,
  less: 13,
  "at-most": 14,
  greater: 15,
  "at-least": 16,
  equal: 17,
  unequal: 18,
  dup: 19,
  drop: 20,
  swap: 21,
  over: 22,
} as const satisfies Record<Primitive, number> & Record<string, number>;

/** The cell of an instruction that names no variable. It is never set. */
const NO_CELL = new Cell("", undefined);

/** An instruction with its names resolved, private to one run. All steps have one shape, which keeps the loop fast. */
export class Step {
  path: number = Path.end;
  next: Step = this;
  target: Step = this;
  value: Value = false;
  cell = NO_CELL;
  entry: Registered | undefined = undefined;
  /** The first step of the block that it called last, which saves looking that up again. */
  callee: Step | undefined = undefined;

  constructor(
    /** Absent only in `RETURN`. */
    readonly block: Block | undefined,
    readonly index: number,
    /** Absent at the end of a block. */
    readonly instruction: Instruction | undefined,
  ) {}

  get place(): Place | undefined {
    return this.block && { block: this.block, index: this.index };
  }
}

/** Goes on with the top frame, as the end of any block does. */
export const RETURN = new Step(undefined, 0, undefined);

function operatorPath({ operator, least, most, results, methods }: Registered, count: number | undefined): number {
  if (count === undefined ? operator.takes : count < least || count > most) return Path.general;
  const taken = count ?? least;
  if (operator.primitive && taken === least && !methods.has("integer")) return Path[operator.primitive];
  if (!operator.run || results !== 1) return Path.general;
  return taken === 1 ? Path.unary : taken === 2 ? Path.binary : Path.general;
}

/** Links each block the first time that a run enters it. */
export class Linker {
  private readonly linked = new WeakMap<Block, readonly Step[]>();

  constructor(
    private readonly registry: Registry,
    private readonly variables: Variables,
  ) {}

  step(block: Block, index = 0): Step {
    let steps = this.linked.get(block);
    if (!steps) {
      steps = this.link(block);
      this.linked.set(block, steps);
    }
    return steps[index] ?? RETURN;
  }

  private link(block: Block): Step[] {
    const steps = block.instructions.map((instruction, index) => new Step(block, index, instruction));
    steps.push(new Step(block, steps.length, undefined));
    for (const step of steps) {
      step.next = steps[step.index + 1] ?? step;
      if (step.instruction) step.path = this.resolve(step, step.instruction, steps);
    }
    return steps;
  }

  private resolve(step: Step, instruction: Instruction, steps: readonly Step[]): number {
    switch (instruction.op) {
      case "push":
        step.value = instruction.value;
        return Path.push;
      case "jump":
      case "unless":
        step.target = steps[instruction.target] ?? RETURN;
        return Path[instruction.op];
      case "operator":
        step.entry = this.registry.find(instruction.name);
        return step.entry ? operatorPath(step.entry, instruction.count) : Path.general;
    }
    step.cell = this.variables.cell(instruction.name);
    if (instruction.op === "store") return Path.store;
    if (instruction.op === "local") return Path.general;
    step.entry = this.registry.find(instruction.name);
    if (instruction.op === "quote") return Path.general;
    if (instruction.op === "load") return Path.variable;
    const count = instruction.op === "call" ? instruction.count : undefined;
    const path = step.entry && step.cell.value === undefined ? operatorPath(step.entry, count) : Path.general;
    return path === Path.general && instruction.op === "word" ? Path.variable : path;
  }
}
