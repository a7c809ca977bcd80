import type { Block } from "../values/block";
import type { Integer, Numeric, Real, Value } from "../values/value";
import type { Vector } from "../values/vector";

/**
 * What may follow the colon in a stack effect, and what the body then receives. Booleans count as 1 and 0, and whole
 * floats as integers. The name of a plug-in's type is a kind too: add it here by declaration merging.
 */
export interface Kinds {
  any: Value;
  number: Numeric;
  real: Real;
  integer: Integer;
  /** An integer that fits a JavaScript number. */
  small: number;
  string: string;
  vector: Vector;
  block: Block;
  /** A symbol or a string. RPN does not evaluate a bare name in this place. */
  name: string;
}

type KindOf<Word> = Word extends `${string}:${infer Kind}` ? (Kind extends keyof Kinds ? Kinds[Kind] : Value) : Value;

type ParametersOf<Words> = Words extends `${infer Word} ${infer Rest}`
  ? Word extends `${infer Stem}...`
    ? KindOf<Stem>[]
    : Word extends `${infer Stem}?`
      ? [KindOf<Stem>?, ...ParametersOf<Rest>]
      : [KindOf<Word>, ...ParametersOf<Rest>]
  : [];

/** The arguments that a body receives for a stack effect such as `"x:real places:small? -- rounded"`. */
export type Arguments<Effect extends string> = string extends Effect
  ? Value[]
  : Effect extends `${infer Inputs}--${string}`
    ? ParametersOf<Inputs>
    : never;

export interface Parameter {
  readonly name: string;
  readonly kind: string;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** The fewest and the most arguments. The last parameter stands for all that go beyond the list. */
  readonly least: number;
  readonly most: number;
  /** How many values it leaves, unless that varies. */
  readonly results: number | undefined;
}

/** Reads a stack effect. `x?` is optional, and `x...` stands for any number of values. */
export function parseEffect(effect: string): Signature {
  const [inputs = [], outputs = []] = effect.split("--").map((side) => side.split(" ").filter(Boolean));
  const varies = (word: string): boolean => word.endsWith("...") || word.endsWith("?");
  return {
    parameters: inputs.map((word) => {
      const [name = "", kind = "any"] = word.replace(/\?$|\.\.\.$/, "").split(":");
      return { name, kind };
    }),
    least: inputs.filter((word) => !varies(word)).length,
    most: inputs.at(-1)?.endsWith("...") ? Infinity : inputs.length,
    results: outputs.some(varies) ? undefined : outputs.length,
  };
}
