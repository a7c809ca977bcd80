import { CalcError } from "../errors/calc-error";
import type { Setup } from "../machine/arithmetic";
import { Budget } from "../machine/budget";
import { proceed } from "../machine/entry";
import { Run } from "../machine/run";
import type { State } from "../machine/state";
import type { Block } from "../values/block";
import type { Value } from "../values/value";
import { type Input, toValue } from "./conversion";
import { freeVariables, namesRead } from "./names";

/** Text that was compiled once, to be evaluated many times. */
export interface Program {
  /** The variables that it reads and that neither it nor its state sets, in order of appearance. */
  readonly variables: readonly string[];
  /** Every name that it looks up, built-in words included. `evaluate` can give any of them a value. */
  readonly names: readonly string[];
  /**
   * The value that it leaves on top, for these variables and these values pushed first. Throws a `CalcError`.
   * Each own property that it reads must be an `Input`; the others may be anything.
   * Each call draws the same random numbers, unless it is given another `seed`.
   */
  evaluate(variables?: object, stack?: readonly Input[], seed?: number): Value;
}

export class CompiledProgram implements Program {
  readonly names: readonly string[];
  /** Linking is a large part of a short run, so one machine is kept and reset. It is taken out while it is in use. */
  private idle: Run | undefined = undefined;

  constructor(
    private readonly setup: Setup,
    private readonly block: Block,
    private readonly state: State,
  ) {
    this.names = namesRead(block, state.now.variables);
    // So that it can be passed on as a function. V8 would put an arrow function here into the old generation, from
    // where it would keep the whole program alive until the next full collection.
    this.evaluate = this.evaluate.bind(this);
  }

  get variables(): readonly string[] {
    return freeVariables(this.setup.registry, this.block, this.state.now.variables);
  }

  evaluate(
    variables: Readonly<Record<string, Input | undefined>> = {},
    stack?: readonly Input[],
    seed?: number,
  ): Value {
    const run = this.machine();
    for (const name of this.names) {
      const input = variables[name];
      if (input !== undefined && Object.hasOwn(variables, name)) run.cells.cell(name).value = toValue(run, input, name);
    }
    // `map` passes an index and an array here.
    if (typeof seed === "number") run.seed(seed);
    if (Array.isArray(stack)) for (const input of stack) run.stack.push(toValue(run, input, "stack"));
    run.next = run.linker.step(this.block);
    const outcome = proceed(run);
    if (outcome === "waiting") throw new CalcError("host", "A compiled program cannot wait for input");
    const result = run.stack.peek(0);
    if (result === undefined) throw new CalcError("stack-underflow", "The program left no value");
    if (outcome === "done") this.idle = run;
    return result;
  }

  private machine(): Run {
    const { idle, setup, state } = this;
    if (!idle) return new Run(setup, new Budget(setup.limits), state, this.block);
    this.idle = undefined;
    idle.restore(state);
    idle.memos = state.memos;
    idle.budget.reset();
    idle.linker.repeat();
    return idle;
  }
}
