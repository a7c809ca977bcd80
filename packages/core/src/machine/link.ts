import type { Registered, Registry } from "../registry/registry";
import type { Block, Instruction } from "../values/block";
import { fuseAll, standAlone } from "./fuse";
import { MOST_ARGUMENTS, Path, RETURN, Step } from "./step";
import { Cell, type Variables } from "./variables";

const PATHS = new Map(Object.entries(Path));

function operatorPath(step: Step, entry: Registered, count: number | undefined): number {
  const { operator, least, most, primitive } = entry;
  if (count === undefined ? operator.takes : count < least || count > most) return Path.general;
  step.count = count ?? least;
  const path = step.count === least && primitive !== undefined ? (PATHS.get(primitive) as number) : Path.operator;
  if (path < Path.operator) return path;
  if (step.count > MOST_ARGUMENTS) return Path.general;
  step.watched = step.cell;
  step.body = operator.run ?? operator.control;
  return path;
}

/** Links each block the first time that a run enters it. */
export class Linker {
  /** Whether some operands go to their operators without being pushed. */
  skipsStack = false;
  private entrySteps: readonly Step[] | undefined = undefined;
  /** The other blocks. A weak map is slow to make and to collect, so a run that enters none has none. */
  private linked: WeakMap<Block, readonly Step[]> | undefined = undefined;
  /** Unless the entry loops, each of its steps runs once, and fusing them would cost more than it saves. */
  private isFirstRun = true;

  constructor(
    private readonly registry: Registry,
    private readonly variables: Variables,
    private readonly entry: Block,
  ) {}

  /** Says that the entry is about to run again. */
  repeat(): void {
    if (this.isFirstRun) this.entrySteps = undefined;
    this.isFirstRun = false;
  }

  step(block: Block, index = 0): Step {
    if (block === this.entry) {
      this.entrySteps ??= this.link(block);
      return this.entrySteps[index] ?? RETURN;
    }
    this.linked ??= new WeakMap();
    let steps = this.linked.get(block);
    if (!steps) {
      steps = this.link(block);
      this.linked.set(block, steps);
    }
    return steps[index] ?? RETURN;
  }

  private link(block: Block): Step[] {
    const { instructions } = block;
    const steps = new Array<Step>(instructions.length + 1);
    let first = new Step(block, instructions.length, undefined);
    steps[first.index] = first;
    for (let index = instructions.length - 1; index >= 0; index--) {
      const next = first;
      first = new Step(block, index, instructions[index]);
      first.next = next;
      steps[index] = first;
    }
    if (block.kind === "function") {
      first.arity = block.parameters.length;
      first.parameters = block.parameters.map((name) => this.variables.cell(name));
    }
    let loops = false;
    for (let step = first; step.instruction !== undefined; step = step.next) {
      step.path = this.resolve(step, step.instruction, steps);
      loops ||= (step.path === Path.jump || step.path === Path.unless) && step.target.index <= step.index;
    }
    if (block === this.entry && this.isFirstRun && !loops) {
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
