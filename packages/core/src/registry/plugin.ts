import type { CalcError, Span } from "../errors/calc-error";
import type { Block, Source } from "../values/block";
import type { Limits, ModeValue } from "../values/context";
import type { Boxed, Literal, Value } from "../values/value";
import type { Calculator, Entry, Machine, Operator, Reader, Results } from "./operator";

export type { Reader };

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A new type of value. Its arithmetic is in the plug-in's `methods`, and its written form in `literals`. */
export interface ValueType<T extends Boxed = Boxed> {
  readonly name: T["type"];
  /** Of two types in one operation, the methods of the higher rank come first. By default 50; vectors have 80. */
  readonly rank?: number;
  format(value: T, math: Calculator): string;
  /** How it is shown alone on a line, if that needs less quoting than `format` gives it. */
  alone?(value: T, math: Calculator): string;
  /** A picture of it in characters, which terminals show instead when they have the room. */
  draw?(value: T, size?: Size): string;
  /** The values that it is made of. States save these, and `==` compares them. */
  save(value: T): readonly Value[];
  /** Builds it from saved parts, which may be anything. Returns nothing if they are not valid. */
  load(parts: readonly Value[], math: Calculator): T | undefined;
}

export function defineType<T extends Boxed>(type: ValueType<T>): ValueType<T> {
  return type;
}

/** An operator's body for arguments of which at least one has a certain type. It returns nothing to decline. */
export type Method = (math: Calculator, ...values: Value[]) => Results;

/** Stands in for any operator. It returns nothing to decline. */
export type Handler = (math: Calculator, entry: Entry, values: readonly Value[]) => Results;

export interface Mode {
  readonly name: string;
  readonly summary: string;
  /** A state that has not set the mode has this value. Other values must be of the same JavaScript type. */
  readonly initial: ModeValue;
  /** The strings that it may be. */
  readonly choices?: readonly string[];
  /** The lowest and highest integer that it may be. */
  readonly range?: readonly [number, number] | ((limits: Limits) => readonly [number, number]);
  /** While the mode differs from its initial value, this sees every `run` operator first, primitives aside. */
  readonly intercept?: Handler;
}

/** Reads a value at `at`, or returns nothing. It is tried at every word, so it should decline quickly. */
export type LiteralReader = (text: string, at: number, notation: string, reader: Reader) => Literal | undefined;

export interface Syntax {
  readonly name: string;
  /** Throws a `syntax` error with a span. The code `incomplete` says that more text could mend it. */
  compile(source: Source, reader: Reader): Block;
  /** Compiles a whole entry, if that differs from the same text in a macro, as typed keys do. */
  entry?(source: Source): Block;
  /** Splits text for highlighting and completion. It never throws: what it cannot read is `invalid`. */
  tokenize?(text: string, reader: Reader): readonly Token[];
}

export interface Token extends Span {
  readonly kind: "literal" | "string" | "symbol" | "word" | "sign" | "bracket" | "comment" | "invalid";
}

export interface Plugin {
  readonly name: string;
  /** Plug-ins that an engine takes along with this one. */
  readonly requires?: readonly Plugin[];
  readonly operators?: readonly Operator[];
  /** The operators, types, modes and syntaxes of earlier plug-ins that this one replaces. Any other clash is an error. */
  readonly overrides?: readonly string[];
  readonly types?: readonly ValueType[];
  /** By type and then by an operator's main name: `{ money: { add, neg } }`. They come before the operator's own body. */
  readonly methods?: Readonly<Record<string, Readonly<Record<string, Method>>>>;
  /** By type: what happens when an operator's effect does not admit that type, and no method took it. */
  readonly fallbacks?: Readonly<Record<string, Handler>>;
  /** Gives a result in place of the error of a `run` operator that a program called, or nothing to let it stand. */
  readonly recover?: (math: Calculator, entry: Entry, values: readonly Value[], error: CalcError) => Value | undefined;
  readonly literals?: readonly LiteralReader[];
  readonly modes?: readonly Mode[];
  readonly syntaxes?: readonly Syntax[];
  /** Shows a value of any type in another way, usually under a mode. Later plug-ins are asked first. */
  readonly format?: (value: Value, math: Calculator, alone: boolean) => string | undefined;
  /**
   * Gives a meaning to a name that is neither the user's nor an operator's, such as a unit.
   * A macro or function that it returns is run. Earlier plug-ins are asked first.
   */
  readonly resolve?: (math: Calculator & Pick<Machine, "compile">, name: string, use: Use) => Value | undefined;
}

/** How a name is written: as a word on the stack, as a variable in a formula, or as a call. */
export type Use = { readonly as: "word" | "variable" } | { readonly as: "call"; readonly values: readonly Value[] };

export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
