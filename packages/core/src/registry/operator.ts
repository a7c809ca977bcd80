import type { Block, Source } from "../values/block";
import type { Context, Modes } from "../values/context";
import type { Literal, Value } from "../values/value";
import type { Arguments, Signature } from "./effect";

/** One value, or an array with a value for each result, or nothing if the effect lists none. */
// biome-ignore lint/suspicious/noConfusingVoidType: a body without results may end in any call
export type Results = Value | readonly Value[] | void;

/** What an operator does to small integers, or to the stack, exactly. The interpreter then does that itself. */
export type Primitive =
  | "add"
  | "subtract"
  | "multiply"
  | "modulo"
  /** These two truncate, and have a third argument, the places to divide to. The interpreter does them for 0. */
  | "quotient"
  | "remainder"
  | "less"
  | "at-most"
  | "greater"
  | "at-least"
  | "equal"
  | "unequal"
  | "dup"
  | "drop"
  | "swap"
  | "over";

/** What the manual says of an operator, and how the machine treats it. */
export interface Description<Effect extends string = string> {
  /** Names ignore case. One with a colon inside, such as `bc:add`, is for a syntax to compile to, and is not listed. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** Its name in other notations, such as `{ calc: "arcsin" }`. There that name wins over the ordinary ones. */
  readonly names?: Readonly<Record<string, string>>;
  /** Arguments, `--` and results, with the top of the stack last: `"x:real places:small? -- rounded"`. */
  readonly effect: Effect;
  readonly summary: string;
  /** RPN programs, each with the stack that it leaves, joined by spaces. */
  readonly examples?: Readonly<Record<string, string>>;
  /** The heading under which help lists it. By default, the name of its plug-in. */
  readonly topic?: string;
  /** Whether it is a function of single numbers, which plug-ins may apply to each item of a vector. */
  readonly elementwise?: boolean;
  /** Whether a call may have more arguments than two, as in `gcd(a, b, c)`. They are combined in pairs. */
  readonly associative?: boolean;
  readonly primitive?: Primitive;
  /** Whether its result depends on nothing but its arguments, not even the modes, so that it may be remembered. */
  readonly pure?: boolean;
  /** How many arguments a bare word takes, if not the fewest, given the top two values of the stack. */
  readonly takes?: (top: Value | undefined, below?: Value) => number;
  /** What it does with a count, as in `dup:3`, if that is not a number of arguments. */
  readonly counted?: (machine: Machine, count: number) => void;
}

/**
 * How an operator goes on after the blocks that it calls. All that it remembers is in `slots`, which it may change,
 * so a run can be saved at any point.
 */
export interface Continuation {
  /** What the first slots hold, written like the arguments of an effect. A saved run that differs is refused. */
  readonly slots?: string;
  /** Runs after `enter`, and again after each `call` or `ask` that it makes. It has finished when it makes none. */
  readonly resume?: (machine: Machine, slots: Value[]) => void;
  /** Runs when it has finished or is broken out of. */
  readonly leave?: (machine: Machine, slots: Value[]) => void;
  /** Runs in place of `resume`, for the last time, if what it called fails. The stack is as it was at `enter`. */
  readonly rescue?: (machine: Machine, slots: Value[]) => void;
  /** Whether `break` ends it. */
  readonly loop?: boolean;
}

export type Declaration<Effect extends string> = Description<Effect> &
  (
    | { readonly run: (math: Calculator, ...values: Arguments<Effect>) => Results }
    | ({ readonly control: (machine: Machine, ...values: Arguments<Effect>) => Results } & Continuation)
  );

/** An operator has one of two bodies: `run` calculates with values, and `control` also steers the machine. */
export interface Operator extends Description, Continuation {
  readonly run?: (math: Calculator, ...values: Value[]) => Results;
  readonly control?: (machine: Machine, ...values: Value[]) => Results;
}

/** Declares an operator. The types of its body's arguments are inferred from its stack effect. */
export function defineOperator<const Effect extends string>(declaration: Declaration<Effect>): Operator {
  // The machine checks every argument against the effect before it runs the body.
  return declaration as unknown as Operator;
}

/** An operator as an engine knows it. */
export interface Entry extends Signature {
  readonly operator: Operator;
  readonly plugin: string;
}

/** The operators of an engine. */
export interface Catalog {
  /** Finds an operator by name or alias. With a notation, its names come first. */
  find(name: string, notation?: string): Entry | undefined;
  /** Every operator that users can name. */
  list(): readonly Entry[];
}

/** A context that can also look operators up. Every body, method and hook gets one. */
export interface Calculator extends Context {
  readonly operators: Catalog;
  with(modes: Partial<Modes>): Calculator;
  /** Sets a global variable, such as a counter or a cache. Where there is no run to keep it, as in showing, it does nothing. */
  store(name: string, value: Value): void;
}

/** What a syntax or a literal may ask of the engine while it reads text. Its modes are the initial ones. */
export interface Reader extends Calculator {
  /** The longest literal at `at`, in the notation `"rpn"`, `"infix"` or one of a plug-in. */
  literal(text: string, at: number, notation: string): Literal | undefined;
  hasSyntax(name: string): boolean;
  /** Compiles text that stands inside this one, in any syntax. */
  compile(source: Source): Block;
}

/** What a `control` body steers. */
export interface Machine extends Calculator {
  /** How many values are on the stack. */
  readonly depth: number;
  push(value: Value): void;
  pop(): Value;
  /** Removes the top `count` values and returns them, the top last. */
  take(count: number): Value[];
  /** The value `offset` places below the top. */
  peek(offset?: number): Value;
  clear(): void;

  /** Sets or, without a value, removes the innermost binding. `local` is the running function's; `global` the outermost. */
  assign(name: string, value: Value | undefined, scope?: "local" | "global"): void;
  /** Gives a variable a value, or none, until this operator leaves. Call it after `enter`. */
  bind(name: string, value: Value | undefined): void;
  /** Every variable, macro and function. Names with a colon belong to plug-ins, and are not shown to users. */
  variables(): ReadonlyMap<string, Value>;
  /**
   * Changes whenever a state is made of the run. No state has seen what was put in a variable since then, so a value
   * that is marked with the present epoch may be changed in place.
   */
  readonly epoch: object;
  setModes(modes: Partial<Modes>): void;
  /** Values that are saved with the state but that undo leaves alone, such as a trail or a half-typed number. */
  memo(name: string): Value | undefined;
  setMemo(name: string, value: Value | undefined): void;

  /** The text that the running instruction comes from. */
  readonly source: Source;
  compile(source: Source): Block;
  /** For a syntax that reads its text a piece at a time, while it runs. */
  readonly reader: Reader;
  /** Runs a block when the body has returned. */
  call(block: Block): void;
  /** As `call`, but as a tail call if the running block has nothing left to do: it then takes no memory. */
  chain(block: Block): void;
  /** How many calls and waiting operators are under way, tail calls included. */
  readonly calls: number;
  /** Ends that many of them. */
  leave(calls: number): void;
  /** Runs an operator now, on `count` arguments or with its `counted` body. It is the last thing that a body does. */
  invoke(operator: string, count?: number, body?: "counted"): void;
  /** Starts this operator's `resume`, with these slots. Without a `call` after it, that runs at once. */
  enter(slots: Value[]): void;
  /** Ends the innermost loop. */
  break(): void;
  /** Pushes a line of input, or false at its end. The run may have to wait for it, so this too comes last. */
  ask(prompt: string): void;
  /** Ends the run as done, and asks the front end to quit. */
  quit(): void;

  /** Ends an undo step inside an entry. */
  checkpoint(): void;
  undo(): void;
  redo(): void;

  /** The source text that has run since `record`, while that is on. */
  readonly recording: readonly Source[] | undefined;
  /** Starts to collect the source text that runs after this instruction. */
  record(): void;
  /** Adds words to the last line of the recording, for a syntax whose `entry` finds out what they are as it runs. */
  addToRecording(source: Source): void;
  /** Stops before this instruction, and returns the text. */
  stopRecording(): readonly Source[];
  /** Starts the random generator again. */
  seed(seed: number): void;
}
