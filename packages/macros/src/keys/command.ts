import type { Action, Block, Calculator, Machine, ModeValue, Reader, Value } from "@calc/core/kit";
import type { KeyStream } from "./reader/stream";

/** What a key sequence does. It reads its prompts and emits code; the code does the work, perhaps many times. */
export interface Command {
  /** For help and the key reference. By default, the summary of its operator. */
  readonly summary?: string;
  /** The operator that it stands for, by its Calc name or its word. */
  readonly operator?: string;
  /** How many arguments that operator takes when the key answers a prompt for an operator, as in `V M +`. */
  readonly arity?: number;
  /** For a command that prompts for a function: reads that, so that the command can itself answer such a prompt. */
  readonly readFunction?: (key: Invocation) => Functional;
  /** Whether what it leaves on the stack stays off the trail. */
  readonly quiet?: boolean;
  /** Whether it looks back at the trail, the last arguments or the undo steps, which a macro must then keep. */
  readonly looksBack?: boolean;
  /** Whether a recording leaves it out. */
  readonly unrecorded?: boolean;
  compile(key: Invocation): void;
}

/** Commands by their keys, such as `"+"`, `"I H S"` or `"j RET"`. `V` and `v` are the same prefix. */
export interface KeyTable {
  readonly title: string;
  readonly commands: Readonly<Record<string, Command>>;
}

export function defineKeys(title: string, commands: KeyTable["commands"]): KeyTable {
  return { title, commands };
}

/** A command of any shape. */
export function command(summary: string, compile: Command["compile"]): Command {
  return { summary, compile };
}

/** An operator with the function that it applies to `count` operands. */
export interface Functional {
  readonly operator: string;
  readonly callee: Callee;
  readonly count: number;
}

/** The answer to a prompt for an operator. */
export interface Callee {
  readonly arity: number;
  /** Whether it was `$`, so that the function is on top of the stack, above the operands. */
  readonly onStack: boolean;
  /** The function, if it was typed. */
  readonly block?: Block;
  /** Whether it is itself a command that applies a function, as in `V M V R +`. */
  readonly nested?: boolean;
  /** Emits code that pushes a block, which takes `arity` values and leaves one. If `onStack`, it replaces the top. */
  push(): void;
}

/** The prompts of a command. Reading starts over when more keys arrive, so it must have no other effects. */
export interface Prompts {
  /** Text up to `RET`, trimmed. */
  readText(label: string, initial?: string): string;
  /** One key, such as `"x"` or `"RET"`. */
  readKey(label: string): string;
  /** Takes the next key only if it is one of these. */
  acceptKey(label: string, keys: readonly string[]): string | undefined;
  /** An integer up to `RET`, or nothing for a blank answer. */
  readInteger(label: string): number | undefined;
  /** A name up to `RET`, or one digit for `q0` to `q9`. Empty for a blank answer. */
  readVariable(label: string): string;
  /** The keys of an operator, `x` and a name, `'` and a formula, or `$`. An `arity` is one that the caller insists on. */
  readOperator(label: string, arity?: number): Callee;
}

/** The code of a command. */
export interface Emitter {
  /**
   * Says that the command consumes the top `count` values. Call it before emitting anything else: `K` then keeps them,
   * `M-RET` brings them back, and the result goes on the trail.
   */
  takes(count: number): void;
  push(value: Value): void;
  /** Pushes a formula in the current language; several, with commas between them, make a vector. */
  pushFormula(text: string, options?: { readonly simplify?: boolean }): void;
  /** Runs an operator, by its Calc name or its word, on the top `count` values. */
  apply(operator: string, count?: number): void;
  /** Reorders the top values. Level 1 is the top, so `arrange(1, 3, 2)` turns `a b c` into `c a b`. */
  arrange(...levels: number[]): void;
  /** Drops the top value, or the last item of an incomplete object. */
  drop(): void;
  setMode(name: string, value: ModeValue): void;
  emit(action: Action): void;
}

/** For the commands that enclose others, as `Z [` and `Z <` do. */
export interface Structure {
  /** Compiles commands up to one of the `closers`, which it takes and returns. The last one is the one that is due. */
  readCommands(...closers: string[]): string;
  /** Pushes the code that `compile` emits as a block. */
  enclose(compile: () => void): void;
  /** Pushes the commands up to `closer` as a block. */
  readBlock(closer: string): void;
  /** Emits a jump forwards, and returns the function to call where it should land. */
  forward(op: "jump" | "unless"): () => void;
  /** Leaves the innermost loop, after restoring what any ``Z ` `` inside it has saved. */
  leave(): void;
}

/** One use of a command. */
export interface Invocation extends Prompts, Emitter, Structure {
  /** The keys of the command, without its prefix and flags. */
  readonly keys: string;
  readonly input: KeyStream;
  readonly reader: Reader;
  /** The situation, if it is known without waiting for the commands before this one to run. */
  readonly known: Situation | undefined;
  /** The numeric prefix. A bare `C-u` is 4, and a bare `M--` is -1. */
  readonly prefix: number | undefined;
  /** Whether the prefix was a bare `C-u`. */
  readonly universal: boolean;
  readonly inverse: boolean;
  readonly hyperbolic: boolean;
  /**
   * The modes, variables and stack that the command will meet, for the few whose prompts depend on them. Ask before
   * emitting anything. Inside a `Z` loop or conditional they cannot be known: assume the usual case.
   */
  situation(): Situation | undefined;
  /** Refuses the command, with its keys as the place. */
  fail(message: string, suggestion?: string): never;
}

export type Situation = Calculator & Pick<Machine, "depth" | "peek" | "memo" | "variables">;
