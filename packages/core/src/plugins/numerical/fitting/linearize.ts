// Rewrites a model as Y = A F + B G + …, where Y, F and G depend only on the data, and A and B only on the parameters.
import { normalize, substitute } from "@calc/core/algebra";
import { formula, isFormula } from "@calc/core/formula";
import { type Calculator, symbol, type Value } from "@calc/core/kit";
import { variablesIn } from "../formulas";

export interface Linearized {
  readonly target: Value;
  readonly basis: readonly Value[];
  /** Each parameter as a formula in the coefficients of the basis, which are named by `rawName`. */
  readonly filters: readonly Value[];
}

export const rawName = (index: number): string => `fit:raw${index}`;

type Term = readonly [coefficient: Value, basis: Value];

const of = (operator: string, ...args: Value[]): Value => formula(operator, args);

const INVERSE_PAIRS =
  "exp ln,exp10 log10,square sqrt,sin asin,cos acos,tan atan,sinh asinh,cosh acosh,tanh atanh,neg neg,inv inv";

function inverseOf(operator: string): string | undefined {
  const pairs = INVERSE_PAIRS.split(",").map((pair) => pair.split(" "));
  const pair = pairs.find((names) => names.includes(operator));
  return pair?.[1 - pair.indexOf(operator)];
}

/** Undoes a binary operator: from its result y, its other argument, and whether the unknown is the first. */
const UNDO: Readonly<Record<string, (y: Value, other: Value, first: boolean) => Value>> = {
  add: (y, other) => of("sub", y, other),
  mul: (y, other) => of("div", y, other),
  sub: (y, other, first) => (first ? of("add", y, other) : of("sub", other, y)),
  div: (y, other, first) => (first ? of("mul", y, other) : of("div", other, y)),
  pow: (y, other, first) => (first ? of("nroot", y, other) : of("log", y, other)),
};

function mentions(value: Value, names: readonly string[]): boolean {
  return variablesIn(value).some((name) => names.includes(name));
}

/** In the equation y = value, moves the outermost operator of the value to the left, if one argument holds the names. */
function peel(y: Value, value: Value, names: readonly string[]): [y: Value, value: Value] | undefined {
  if (!isFormula(value)) return undefined;
  const { operator, args } = value;
  const [inner, second] = args.filter((arg) => mentions(arg, names));
  if (inner === undefined || second !== undefined) return undefined;
  const [other, ...more] = args.filter((arg) => arg !== inner);
  if (other === undefined) {
    const inverse = inverseOf(operator);
    return inverse ? [of(inverse, y), inner] : undefined;
  }
  const undo = Object.hasOwn(UNDO, operator) ? UNDO[operator] : undefined;
  return undo && [undo(y, more.length > 0 ? of(operator, other, ...more) : other, inner === args[0]), inner];
}

/** The logarithm of a product, as a sum. */
function logOf(value: Value): Value {
  if (!isFormula(value)) return of("ln", value);
  const [x = 1, y = 1] = value.args;
  if (value.operator === "mul" || value.operator === "div")
    return of(value.operator === "mul" ? "add" : "sub", ...value.args.map(logOf));
  if (value.operator === "pow") return of("mul", y, logOf(x));
  return value.operator === "exp" ? x : of("ln", value);
}

class Linearizer {
  constructor(
    private readonly math: Calculator,
    private readonly variables: readonly string[],
    private readonly parameters: readonly string[],
  ) {}

  /** Tries the equation y = model as it stands, then with its outer operators undone or its logarithm taken. */
  attempt(y: Value, model: Value): Linearized | undefined {
    const terms = this.expand(model);
    const direct = terms && this.arrange(y, terms);
    if (direct) return direct;
    const peeled = peel(y, model, this.parameters);
    if (peeled) return this.attempt(...peeled);
    const multiplies = isFormula(model) && ["mul", "div", "pow"].includes(model.operator);
    const logarithms = multiplies ? this.expand(logOf(model)) : undefined;
    return logarithms && this.arrange(of("ln", y), logarithms);
  }

  /** The value as a sum of products of a part without variables and a part without parameters. */
  private expand(value: Value): Term[] | undefined {
    this.math.charge(300);
    if (!mentions(value, this.variables)) return [[value, 1]];
    if (!mentions(value, this.parameters) || !isFormula(value)) return [[1, value]];
    const parts = value.args.map((arg) => this.expand(arg));
    if (!parts.every((part) => part !== undefined)) return undefined;
    const [first = [], second = []] = parts;
    const times = (xs: Term[], ys: Term[]): Term[] => {
      this.math.charge(100 * xs.length * ys.length);
      return xs.flatMap(([a, f]) => ys.map(([b, g]): Term => [of("mul", a, b), of("mul", f, g)]));
    };
    const exponent = value.args[1];
    switch (value.operator) {
      case "add":
        return parts.flat();
      case "sub":
        return [...first, ...times([[-1, 1]], second)];
      case "neg":
        return times([[-1, 1]], first);
      case "mul":
        return parts.reduce(times);
      case "div":
        return second.length === 1
          ? times(
              first,
              second.map(([b, g]) => [of("div", 1, b), of("div", 1, g)]),
            )
          : undefined;
      case "pow":
        return typeof exponent === "number" && exponent > 0 && exponent < 7
          ? Array(exponent).fill(first).reduce(times)
          : undefined;
      default:
        return undefined;
    }
  }

  /** Merges terms whose parts on one side differ by a factor in which none of `names` occurs. */
  private merge(terms: readonly Term[], names: readonly string[]): Term[] {
    const merged: Term[] = [];
    for (const [other, key] of terms) {
      const ratios = merged.map(([, known]) => normalize(this.math, of("div", key, known)));
      const at = ratios.findIndex((ratio) => !mentions(ratio, names));
      const [sum, known] = merged[at] ?? [];
      if (sum === undefined || known === undefined) merged.push([other, key]);
      else merged[at] = [of("add", sum, of("mul", other, ratios[at] ?? 1)), known];
    }
    return merged;
  }

  private arrange(y: Value, terms: readonly Term[]): Linearized | undefined {
    const swap = ([a, b]: Term): Term => [b, normalize(this.math, a)];
    const grouped = this.merge(terms, this.variables).map(swap);
    const fixed = grouped.filter(([, coefficient]) => !mentions(coefficient, this.parameters));
    const free = this.merge(
      grouped.filter((term) => !fixed.includes(term)),
      this.parameters,
    );
    const solved =
      free.length === this.parameters.length ? this.solve(free.map(([, coefficient]) => coefficient)) : undefined;
    if (!solved) return undefined;
    const target = fixed.reduce((rest, term) => of("sub", rest, of("mul", ...term)), y);
    return {
      target,
      basis: solved.map(({ index }) => free[index]?.[0] ?? 0),
      filters: solved.map(({ filter }) => filter),
    };
  }

  /** Solves for one parameter at a time, each from a coefficient in which it is the only unknown. */
  private solve(coefficients: readonly Value[]): { index: number; filter: Value }[] | undefined {
    const solved = new Map<string, { index: number; filter: Value }>();
    while (solved.size < this.parameters.length) {
      const unknowns = coefficients.map((each) =>
        variablesIn(each).filter((name) => this.parameters.includes(name) && !solved.has(name)),
      );
      const index = unknowns.findIndex((names) => names.length === 1);
      const [name] = unknowns[index] ?? [];
      if (name === undefined) return undefined;
      let sides: [Value, Value] | undefined = [
        symbol(rawName(this.parameters.indexOf(name))),
        coefficients[index] ?? 0,
      ];
      while (sides && isFormula(sides[1])) sides = peel(...sides, [name]);
      if (!sides) return undefined;
      let filter = sides[0];
      for (const [known, earlier] of solved) filter = substitute(this.math, filter, symbol(known), earlier.filter);
      solved.set(name, { index, filter });
    }
    return this.parameters.flatMap((name) => solved.get(name) ?? []);
  }
}

export function linearize(
  math: Calculator,
  y: Value,
  model: Value,
  variables: readonly string[],
  parameters: readonly string[],
): Linearized | undefined {
  return new Linearizer(math, variables, parameters).attempt(y, model);
}
