import type { Operator, Primitive } from "../registry/operator";
import type { Registered } from "../registry/registry";
import type { Block, Instruction } from "../values/block";
import type { Value } from "../values/value";
import type { Place } from "./state";
import { Cell } from "./variables";

/** The interpreter's fast paths. Each does what `execute` would, for the common case only. */
export const Path = {
  general: 0,
  /** A constant or a variable. */
  operand: 1,
  word: 2,
  store: 3,
  jump: 4,
  unless: 5,
  end: 6,
  /** Any other operator whose body can be called straight from the step. */
  operator: 7,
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
  call: 23,
  local: 24,
  quotient: 25,
  remainder: 26,
} as const satisfies Record<Primitive, number> & Record<string, number>;

/** The most arguments that a step passes to a body by itself. */
export const MOST_ARGUMENTS = 4;

/** The cell of an instruction that names no variable. It is never set. */
export const NO_CELL = new Cell("", undefined);

const NO_CELLS: readonly Cell[] = [];

/** An instruction with its names resolved, private to one run. All steps have one shape, which keeps the loop fast. */
export class Step {
  path: number = Path.end;
  next: Step = this;
  target: Step = this;
  cell = NO_CELL;
  isWord = false;
  /** What it pushes if its cell is not set. */
  value: Value | undefined = undefined;
  entry: Registered | undefined = undefined;
  body: Operator["control"] = undefined;
  /** How many arguments its operator takes. */
  count = 0;
  /** Whether its operator's body takes values of any type. */
  takesAll = false;
  /** The first step of the block that it called last, which saves looking that up again. */
  callee: Step | undefined = undefined;
  /** In the first step of a function, the number of its parameters and their cells. */
  arity = -1;
  parameters = NO_CELLS;

  // A constant that a pure operator derives from a variable: `value` holds for as long as `watched` has the value `seen`.
  derivation: { readonly variable: Step; readonly operator: Step } | undefined = undefined;
  watched = NO_CELL;
  seen: Value | undefined = undefined;

  // An operation that starts here. A fast path does the work of all the steps up to `after`.
  operation: Step | undefined = undefined;
  /** The variable that would hide its operator. */
  shadow = NO_CELL;
  /** How many of its arguments come from the stack, and the steps that give the others. */
  popped = 0;
  first: Step | undefined = undefined;
  second: Step | undefined = undefined;
  third: Step | undefined = undefined;
  fourth: Step | undefined = undefined;
  /** The variable that the result goes to, if any. */
  sink: Cell | undefined = undefined;
  /** Where to go if the result is false, if it is a condition. */
  otherwise: Step | undefined = undefined;
  after: Step = this;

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

/** What a step would push, if that is known without running anything. */
export function operandOf(step: Step): Value | undefined {
  const { value } = step.cell;
  if (value !== undefined) return value;
  return step.derivation === undefined || step.watched.value === step.seen ? step.value : undefined;
}

/** Goes on with the top frame, as the end of any block does. */
export const RETURN = new Step(undefined, 0, undefined);
