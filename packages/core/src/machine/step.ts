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
  local: 4,
  jump: 5,
  unless: 6,
  end: 7,
  call: 8,
  dup: 9,
  drop: 10,
  swap: 11,
  over: 12,
  /** `dup` and then a store. */
  keep: 13,
  /** Any other operator whose body can be called straight from the step. */
  operator: 14,
  /** From here on, primitives on two small integers; the relations come last. */
  add: 15,
  subtract: 16,
  multiply: 17,
  modulo: 18,
  quotient: 19,
  remainder: 20,
  less: 21,
  "at-most": 22,
  greater: 23,
  "at-least": 24,
  equal: 25,
  unequal: 26,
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
  /** The variable that it names. A constant has a cell of its own. */
  cell = NO_CELL;
  isWord = false;
  /** What it pushes if its cell is not set. */
  fallback: Value | undefined = undefined;
  entry: Registered | undefined = undefined;
  body: Operator["control"] = undefined;
  /** How many arguments its operator takes. */
  count = 0;
  /** The first step of the block that it called last, which saves looking that up again. */
  callee: Step | undefined = undefined;
  /** In the first step of a function, the number of its parameters and their cells. */
  arity = -1;
  parameters = NO_CELLS;

  // A step is up to date while `watched` has the value `seen`. An operator watches the variable that would hide it, and a
  // constant the variable that a pure operator has derived it from.
  derivation: { readonly variable: Step; readonly operator: Step } | undefined = undefined;
  watched = NO_CELL;
  seen: Value | undefined = undefined;

  // An operation that starts here. A fast path does the work of all the steps up to `after`.
  operation: Step | undefined = undefined;
  /** How many of its arguments come from the stack, and the steps that give the others. */
  popped = 0;
  first: Step | undefined = undefined;
  second: Step | undefined = undefined;
  third: Step | undefined = undefined;
  fourth: Step | undefined = undefined;
  /** For a primitive: the cells of its two operands, which serve while `guard` is up to date. */
  left: Cell | undefined = undefined;
  right: Cell | undefined = undefined;
  guard: Step | undefined = undefined;
  /** For a relation: a bit for each of less, equal and greater that makes it true. */
  outcomes = 0;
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
  if (step.derivation !== undefined && step.watched.value !== step.seen) return undefined;
  const { value } = step.cell;
  return value === undefined ? step.fallback : value;
}

/** Goes on with the top frame, as the end of any block does. */
export const RETURN = new Step(undefined, 0, undefined);
