import type { Span } from "../errors/calc-error";
import { type Boxed, guard, type Value } from "./value";

/** Text that was compiled. */
export interface Source {
  readonly text: string;
  /** The name of the syntax that it is written in. */
  readonly syntax: string;
  readonly file?: string | undefined;
  /** The line of the file on which the text starts, if not the first. */
  readonly line?: number | undefined;
}

/**
 * The instruction set, which every syntax compiles to. Saved states hold these, so an action never changes its meaning.
 * A `count` says how many arguments an operator with optional ones takes.
 */
export type Action =
  /** ( -- value ) */
  | { readonly op: "push"; readonly value: Value }
  /** ( arguments -- results ) Runs an operator. Users' names cannot shadow it. */
  | { readonly op: "operator"; readonly name: string; readonly count?: number }
  /** ( arguments -- results ) Runs the user's macro or function, pushes the user's variable, or runs an operator. */
  | { readonly op: "word"; readonly name: string }
  /** ( arguments -- result ) As `word`, for a call that is written with its `count` arguments. */
  | { readonly op: "call"; readonly name: string; readonly count: number }
  /** ( -- symbol ) Quotes a name for the operator `reader`. If the user has redefined that, it acts as `word`. */
  | { readonly op: "quote"; readonly name: string; readonly reader: string }
  /** ( -- value ) Pushes a variable without running it; if unset, `fallback`, or else the constant of that name. */
  | { readonly op: "load"; readonly name: string; readonly fallback?: Value }
  /** ( value -- ) Sets the innermost binding of a variable, or the global one. */
  | { readonly op: "store"; readonly name: string }
  /** ( value -- ) Sets a variable until the running function returns. */
  | { readonly op: "local"; readonly name: string }
  /** ( -- ) Goes to the instruction with this index. The index after the last one ends the block. */
  | { readonly op: "jump"; readonly target: number }
  /** ( condition -- ) Jumps if the condition is false. */
  | { readonly op: "unless"; readonly target: number };

export type Instruction = Action & Span;

/** Code as a value. Its span is its own text in the source, without any braces. */
export interface Block extends Boxed, Span {
  readonly type: "block";
  /** What naming it does: a plain block is pushed, a macro runs, and a function runs with variables of its own. */
  readonly kind: "block" | "macro" | "function";
  /** A function binds these to its arguments, the last to the top of the stack. */
  readonly parameters: readonly string[];
  readonly instructions: readonly Instruction[];
  readonly source: Source;
  readonly size: number;
  readonly depth: number;
}

export const isBlock = guard<Block>("block");

/** Whether naming this value runs it. */
export function isRunnable(value: Value | undefined): value is Block {
  return isBlock(value) && value.kind !== "block";
}

export function textOf(block: Block): string {
  return block.source.text.slice(block.start, block.end);
}
