// Quantities as they are written: `43_mi/hr`, `(1+2j)_ohm`, `5_ft+6_in`, and bare names in infix.
import type { Calculator, Literal, LiteralReader, Use, Value } from "@calc/core/kit";
import { readNumber } from "@calc/core/numbers";
import { amountIn } from "./convert";
import { findUnit, withHours } from "./names";
import { parseUnits } from "./parse";
import type { Powers } from "./powers";
import { isAmount, isQuantity, type Measure, mixed, quantity } from "./quantity";
import { compatible } from "./size";

const AMOUNT =
  /([-+]?\.?\d(?:[\d./±]|_\d|e[-+]?\d|\+\/-){0,999}\p{L}?)_(?=[\p{L}°])|\(([^()_]{1,999})\)_(?=[\p{L}°])/uy;
const FACTOR = /[*/]?[\p{L}°][\p{L}\d]*(?:\^-?\d+(?:\.5)?|[²³])?|\/\([\p{L}°][-\p{L}\d°*^.]*\)/uy;

type ReadAmount = (text: string) => Value | undefined;

/** The longest run of known units at `at`. In infix, `2_m*x` ends before the `*`. */
function readUnits(math: Calculator, text: string, at: number): { units: Powers; end: number } | undefined {
  let found: { units: Powers; end: number } | undefined;
  for (;;) {
    FACTOR.lastIndex = found?.end ?? at;
    if (!FACTOR.test(text)) return found;
    const end = FACTOR.lastIndex;
    const units = parseUnits(withHours(math, text.slice(at, end)))[0]?.units ?? [];
    if (!units.every(([name]) => findUnit(math, name))) return found;
    found = { units, end };
  }
}

function readOne(math: Calculator, text: string, at: number, readAmount: ReadAmount): Literal | undefined {
  AMOUNT.lastIndex = at;
  const match = AMOUNT.exec(text);
  if (!match) return undefined;
  const amount = readAmount(match[1] ?? match[2] ?? "");
  const read = readUnits(math, text, at + match[0].length);
  if (amount === undefined || !isAmount(amount) || !read) return undefined;
  return { value: quantity({ amount, units: read.units }), end: read.end };
}

/** In infix a sum is arithmetic, so only RPN needs this. */
function readMixed(math: Calculator, text: string, at: number, readAmount: ReadAmount): Literal | undefined {
  const first = readOne(math, text, at, readAmount);
  if (!first || !isQuantity(first.value)) return first;
  const parts: Measure[] = [first.value];
  let [total, end]: [Measure, number] = [first.value, first.end];
  while (text[end] === "+" || text[end] === "-") {
    const next = readOne(math, text, text[end] === "+" ? end + 1 : end, readAmount);
    if (!next || !isQuantity(next.value) || !compatible(math, total.units, next.value.units)) break;
    const { amount, units } = next.value;
    total = { amount: math.add(amountIn(math, total, units), amount), units };
    parts.push(next.value);
    end = next.end;
  }
  return parts.length > 1 ? { value: mixed(total, parts), end } : first;
}

export const readQuantity: LiteralReader = (text, at, notation, reader) => {
  if (notation !== "rpn" && notation !== "infix") return undefined;
  return (notation === "rpn" ? readMixed : readOne)(reader, text, at, (amount) => {
    const literal = reader.literal(amount, 0, notation);
    return literal?.end === amount.length ? literal.value : undefined;
  });
};

/** Bare, these are far more often variables that were never set than the are, the barn, Boltzmann's constant or the dalton. */
const LIKELY_VARIABLES = ["a", "b", "k", "u"];

/** Names in infix, and literals in the user's own units, which are not known until the program runs. */
export function resolveUnit(math: Calculator, name: string, use: Use): Value | undefined {
  if (use.as === "word") {
    const literal = readMixed(math, name, 0, (amount) => {
      const number = readNumber(amount, 0, "rpn", math);
      return number?.end === amount.length ? number.value : undefined;
    });
    return literal?.end === name.length ? literal.value : undefined;
  }
  // Where free variables are allowed, `a x + b` must not turn into ares and barns.
  if (use.as !== "variable" || math.modes.symbolic || math.modes.notation === "calc") return undefined;
  if (LIKELY_VARIABLES.includes(name)) return undefined;
  const unit = withHours(math, name.replace(/^_/, ""));
  return findUnit(math, unit) && quantity({ amount: 1, units: [[unit, 1]] });
}
