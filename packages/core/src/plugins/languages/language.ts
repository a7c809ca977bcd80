import { type Build, builder, type Form, type Sign, type Style } from "@calc/core/formula";
import type { Modes, Value } from "@calc/core/kit";
import type { Grammar } from "@calc/core/notation";

export interface Language {
  /** The value of the mode `language`, and the name of its syntax. */
  readonly name: string;
  readonly style: Style;
  /** Without one, entries are read in the normal language. */
  readonly grammar?: Grammar;
  /** Display modes that would spoil the text, and the values that they have while it is written. */
  readonly modes?: Partial<Modes>;
  /** Whether the mode `language-option` sets the case of its letters. */
  readonly caseless?: boolean;
}

/** Signs of one precedence that group to the left, by their text. */
export function level(precedence: number, names: Readonly<Record<string, string>>): Sign[] {
  return Object.entries(names).map(([text, name]) => ({ text, name, left: precedence, right: precedence + 1 }));
}

/** Writes a function of `count` arguments that a language lacks as an equal formula. */
export function spelled(count: number, expand: (call: Build, x: Value, y: Value) => Value): Form {
  return (printer, args) => {
    const [x = 0, y = 0] = args;
    return args.length === count ? printer.phrase(expand(builder(printer.math), x, y)) : undefined;
  };
}

/** The key under which a table has this value. */
export function keyOf(table: Readonly<Record<string, string>>, value: string): string | undefined {
  return Object.keys(table).find((key) => table[key] === value);
}
