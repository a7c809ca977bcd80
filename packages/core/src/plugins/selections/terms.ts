// Sums and products as flat lists, so that a term can move past its neighbours or leave for the other side.
import { argumentsOf, formula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { isSum, type Path, partAt } from "./paths";

export interface Term {
  readonly value: Value;
  /** Whether it is subtracted. */
  readonly negative: boolean;
}

/** The parts at these paths, each with the sign that it has in its sum. */
export function termsAt(whole: Value, paths: readonly Path[]): Term[] {
  return paths.map((path) => {
    const parent = partAt(whole, path.slice(0, -1));
    const negative =
      argumentsOf(parent, "neg") !== undefined || (argumentsOf(parent, "sub") !== undefined && path.at(-1) === 1);
    return { value: partAt(whole, path) ?? 0, negative };
  });
}

/** More operands than this are kept in one formula, so that they do not nest too deeply. */
const LONGEST_CHAIN = 200;

function signed({ value, negative }: Term): Value {
  return negative ? formula("neg", [value]) : value;
}

/** The terms as a sum or as a product, whichever `like` is. */
export function rejoined(like: Value | undefined, terms: readonly Term[]): Value {
  const [first, ...rest] = terms;
  const sum = isSum(like);
  if (!first) return sum ? 0 : 1;
  if (terms.length > LONGEST_CHAIN) return formula(sum ? "add" : "mul", terms.map(signed));
  if (!sum) return terms.map(signed).reduceRight((product, factor) => formula("mul", [factor, product]));
  return rest.reduce((total, { value, negative }) => formula(negative ? "sub" : "add", [total, value]), signed(first));
}
