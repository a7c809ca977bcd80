import { CalcError } from "../errors/calc-error";
import type { Setup } from "../machine/arithmetic";
import { Budget } from "../machine/budget";
import { proceed } from "../machine/entry";
import { Run } from "../machine/run";
import type { State } from "../machine/state";
import { isListed, type Registry } from "../registry/registry";
import { type Block, isBlock } from "../values/block";
import type { Value } from "../values/value";
import { type Input, toValue } from "./conversion";

/** Text that was compiled once, to be evaluated many times. */
export interface Program {
  /** The variables that it reads and that neither it nor its state sets, in order of appearance. */
  readonly variables: readonly string[];
  /** The value that it leaves on top, for these variables and these values pushed first. Throws a `CalcError`. */
  evaluate(variables?: Readonly<Record<string, Input | undefined>>, stack?: readonly Input[]): Value;
}

/** Every name that a program looks up, in its own text and in the definitions that it uses, and those that it lacks. */
function namesOf(
  registry: Registry,
  program: Block,
  defined: ReadonlyMap<string, Value>,
): { read: string[]; free: string[] } {
  const [read, free, assigned] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const visit = (block: Block): void => {
    for (const name of block.parameters) assigned.add(name);
    const { instructions } = block;
    // `i {…} do` and `{x} {…} f defun` bind their names before the block runs.
    for (const [at, instruction] of instructions.entries()) {
      if (instruction.op === "push") {
        const bindsNames = instructions
          .slice(at + 2, at + 4)
          .some((later) => later.op === "word" && /^(defun|lambda)$/i.test(later.name));
        if (!isBlock(instruction.value)) continue;
        if (!bindsNames || instructions[at + 1]?.op !== "push") visit(instruction.value);
        else for (const word of instruction.value.instructions) if ("name" in word) assigned.add(word.name);
      } else if (instruction.op === "quote" || instruction.op === "store" || instruction.op === "local")
        assigned.add(instruction.name);
      else if ("name" in instruction && instruction.op !== "operator" && isListed(instruction.name))
        use(instruction.op, instruction.name);
    }
  };
  const use = (op: string, name: string): void => {
    const definition = defined.get(name);
    const first = !read.has(name);
    read.add(name);
    if (first && isBlock(definition)) visit(definition);
    const entry = registry.find(name);
    const builtIn = op === "load" ? entry?.operator.run && entry.most === 0 : entry;
    if (op !== "call" && !builtIn && definition === undefined && !assigned.has(name)) free.add(name);
  };
  visit(program);
  return { read: [...read], free: [...free] };
}

export function program(setup: Setup, block: Block, state: State): Program {
  const { read, free } = namesOf(setup.registry, block, state.now.variables);
  // Linking is a large part of a short run, so one machine is kept and reset. It is taken out while it is in use.
  let idle: Run | undefined;
  return {
    variables: free,
    evaluate(variables = {}, stack = []) {
      const run = idle ?? new Run(setup, new Budget(setup.limits), state, block);
      if (idle) run.restore(state);
      idle = undefined;
      run.memos = state.memos;
      run.budget.reset();
      for (const name of read) {
        const input = Object.hasOwn(variables, name) ? variables[name] : undefined;
        if (input !== undefined) run.cells.cell(name).value = toValue(run, input, name);
      }
      for (const input of stack) run.stack.push(toValue(run, input, "stack"));
      run.next = run.linker.step(block);
      const outcome = proceed(run);
      if (outcome === "waiting") throw new CalcError("host", "A compiled program cannot wait for input");
      const result = run.stack.peek(0);
      if (result === undefined) throw new CalcError("stack-underflow", "The program left no value");
      if (outcome === "done") idle = run;
      return result;
    },
  };
}
