import { bitsOfKind } from "../registry/kinds";
import type { Registered, Registry } from "../registry/registry";
import type { Block, Instruction } from "../values/block";
import { fuseAll, standAlone } from "./fuse";
import { MOST_ARGUMENTS, Path, RETURN, Step } from "./step";
import { Cell, type Variables } from "./variables";

const STACK_MOVES: readonly number[] = [Path.dup, Path.drop, Path.swap, Path.over];

function operatorPath(step: Step, entry: Registered, count: number | undefined): number {
  const { operator, least, most, methods, direct } = entry;
  if (count === undefined ? operator.takes : count < least || count > most) return Path.general;
  step.count = count ?? least;
  step.takesAll = direct.every((bits) => bits === bitsOfKind("any"));
  const isPrimitive = step.count === least && !methods.has("integer");
  const path = operator.primitive && isPrimitive ? Path[operator.primitive] : Path.operator;
  if (STACK_MOVES.includes(path)) return path;
  if (step.count > MOST_ARGUMENTS) return Path.general;
  step.watched = step.cell;
  step.body = operator.run ?? operator.control;
  return path;
}

const jumpsBack = (instruction: Instruction, index: number): boolean =>
  "target" in instruction && instruction.target <= index;

/** Links each block the first time that a run enters it. */
export class Linker {
  /** Whether some operands go to their operators without being pushed. */
  skipsStack = false;
  private readonly linked = new WeakMap<Block, readonly Step[]>();

  constructor(
    private readonly registry: Registry,
    private readonly variables: Variables,
    /** The entry. Unless it loops, each of its steps runs once, and fusing them would cost more than it saves. */
    private once: Block | undefined,
  ) {}

  /** Says that the entry is about to run again. */
  repeat(): void {
    if (this.once) this.linked.delete(this.once);
    this.once = undefined;
  }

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
      if (step.index === 0 && block.kind === "function") {
        step.arity = block.parameters.length;
        step.parameters = block.parameters.map((name) => this.variables.cell(name));
      }
      step.next = steps[step.index + 1] ?? step;
      if (step.instruction) step.path = this.resolve(step, step.instruction, steps);
    }
    if (block === this.once && !block.instructions.some(jumpsBack)) {
      for (const step of steps) if (step.body) standAlone(step);
      return steps;
    }
    fuseAll(steps);
    this.skipsStack ||= steps.some((step) => step.operation && step.operation !== step);
    return steps;
  }

  private resolve(step: Step, instruction: Instruction, steps: readonly Step[]): number {
    switch (instruction.op) {
      case "push":
        step.cell = new Cell("", instruction.value);
        return Path.operand;
      case "jump":
      case "unless":
        step.target = steps[instruction.target] ?? RETURN;
        return Path[instruction.op];
      case "operator":
        step.entry = this.registry.find(instruction.name);
        return step.entry ? operatorPath(step, step.entry, instruction.count) : Path.general;
    }
    step.cell = this.variables.cell(instruction.name);
    if (instruction.op === "store" || instruction.op === "local") return Path[instruction.op];
    if (instruction.op === "load") {
      step.fallback = instruction.fallback;
      return Path.operand;
    }
    step.entry = this.registry.find(instruction.name);
    if (instruction.op === "quote") return Path.general;
    const count = instruction.op === "call" ? instruction.count : undefined;
    const path = step.entry && step.cell.value === undefined ? operatorPath(step, step.entry, count) : Path.general;
    if (path !== Path.general) return path;
    step.count = count ?? 0;
    step.isWord = instruction.op === "word";
    return Path[instruction.op];
  }
}
