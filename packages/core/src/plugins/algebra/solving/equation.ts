// Solves one equation for one variable.
import { argumentsOf, isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { expandAbbreviations } from "../calculus/definitions";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { isReciprocal } from "../canonical/power";
import {
  contains,
  distinct,
  isNegativeNumber,
  isZero,
  partition,
  same,
  sizeOf,
  splitPower,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { degreeBound } from "../polynomials/coefficients";
import { simplify } from "../simplification/simplify";
import { approximately } from "./approximate";
import { logarithmOf, preimages, type Wanted } from "./branches";
import { polynomialIn, REARRANGEMENTS } from "./kernels";
import { allRootsOf, polynomialRoots, quadraticRoot, unitRoot } from "./polynomial";

/** An equation is rearranged at most so many times in a row. */
const DEEPEST = 5;

/** The values of `x` that make a formula zero, the principal one first, or nothing if they cannot be found. */
export function solveEquation(algebra: Algebra, value: Value, x: Value, wanted: Wanted): Value[] | undefined {
  const plain = expandAbbreviations(algebra, value, (call) => contains(call, x));
  const roots = attempt(() => new Solver(algebra, x, wanted).isolate(plain, 0, 0));
  const tidy = roots?.flatMap((root) => attempt(() => simplify(algebra, root)) ?? []);
  const holds = (root: Value): boolean | undefined =>
    attempt(() =>
      mayHold(
        algebra,
        termsOf(plain).map((term) => replace(algebra, term, x, root)),
      ),
    );
  return degreeBound(plain, x) < Infinity ? tidy : tidy?.filter(holds);
}

/** Whether terms may add up to zero. Squaring brings in false roots, and those that are numbers are found out this way. */
export function mayHold(algebra: Algebra, terms: readonly Value[]): boolean {
  const sizes = terms.map((term) => approximately(algebra, term));
  if (!sizes.every((size) => size !== undefined)) return true;
  const { numbers } = algebra;
  const error = numbers.abs(sizes.reduce<Value>((total, size) => numbers.add(total, size), 0));
  const scale = sizes.reduce<Value>((total, size) => numbers.add(total, numbers.abs(size)), 1);
  return (
    numbers.compare(numbers.mul(error, numbers.pow(10, Math.min(20, numbers.modes.precision >> 1) - 1)), scale) <= 0
  );
}

class Solver {
  constructor(
    private readonly algebra: Algebra,
    private readonly x: Value,
    private readonly wanted: Wanted,
  ) {}

  private readonly depends = (value: Value): boolean => contains(value, this.x);

  /** Solves `left = right`, where only the left side has the variable. */
  isolate(left: Value, right: Value, depth: number): Value[] | undefined {
    const { algebra, x, depends } = this;
    algebra.math.charge(200 + 20 * sizeOf(left));
    if (same(left, x)) return [right];
    if (!depends(left)) return isZero(algebra.sub(left, right)) ? undefined : [];
    if (!isFormula(left)) return undefined;
    const [[inner = x, ...others], free] = partition(left.args, depends);
    if (left.operator === "mul" && isZero(right)) {
      const above = [inner, ...others].filter((factor) => !isReciprocal(factor));
      return this.each(above, (factor) => this.isolate(factor, 0, depth));
    }
    if (others.length > 0) return this.combine(left, right, depth);
    if (left.operator === "add") return this.isolate(inner, algebra.sub(right, algebra.sum(free)), depth);
    if (left.operator === "mul") return this.isolate(inner, algebra.div(right, algebra.product(free)), depth);
    const values = argumentsOf(left, "pow")
      ? this.unraise(...splitPower(left), right)
      : free.length === 0
        ? preimages(algebra, this.wanted, left.operator, right)
        : undefined;
    return values && this.each(values, (value) => this.isolate(inner, value, depth));
  }

  /** The solutions of several cases together. A case that turns out to be impossible has none. */
  private each(cases: readonly Value[], solve: (value: Value) => Value[] | undefined): Value[] | undefined {
    const results = cases.map((value) => (attempt(() => ({ roots: solve(value) })) ?? { roots: [] }).roots);
    const found = results.flatMap((roots) => roots ?? []);
    return results.includes(undefined) && (this.wanted.all || found.length === 0) ? undefined : found;
  }

  /** The values of the base or the exponent, whichever has the variable, at which a power has a value. */
  private unraise(base: Value, exponent: Value, value: Value): Value[] | undefined {
    const { algebra, wanted } = this;
    if (this.depends(exponent)) return isZero(value) ? [] : [logarithmTo(algebra, wanted, value, base)];
    if (isZero(value))
      return isNegativeNumber(exponent)
        ? []
        : new Array<Value>(typeof exponent === "number" ? checked(algebra, exponent) : 1).fill(0);
    if (typeof exponent !== "number") return [algebra.pow(value, algebra.div(1, exponent))];
    const [power, degree] = exponent < 0 ? [algebra.div(1, value), -exponent] : [value, exponent];
    if (degree === 1) return [power];
    if (!wanted.arbitrary) return allRootsOf(algebra, power, degree);
    const turn = degree === 2 ? wanted.arbitrary("s") : unitRoot(algebra, algebra.div(wanted.arbitrary("n"), degree));
    return [algebra.mul(algebra.pow(power, algebra.div(1, degree)), turn)];
  }

  /** Solves `left = right`, where the variable occurs in several parts of the left side. */
  private combine(left: Value, right: Value, depth: number): Value[] | undefined {
    const { algebra, x } = this;
    const value = algebra.sub(left, right);
    const found = polynomialIn(algebra, value, x);
    // Solving for the whole left side would come back to the same equation.
    if (found && !same(found.kernel, left)) {
      const roots = this.rootsOf(found.coefficients);
      return roots && this.each(roots, (root) => this.isolate(found.kernel, root, depth));
    }
    for (const rearrange of depth < DEEPEST ? REARRANGEMENTS : []) {
      const cases = attempt(() => rearrange(algebra, value, x));
      const roots = cases && this.each(cases, (each) => this.isolate(each, 0, depth + 1));
      if (roots) return distinct(roots);
    }
    return undefined;
  }

  private rootsOf(coefficients: readonly Value[]): Value[] | undefined {
    const { algebra, wanted } = this;
    if (coefficients.length === 0) return undefined;
    if (wanted.arbitrary && coefficients.length === 3)
      return [quadraticRoot(algebra, coefficients, wanted.arbitrary("s"))];
    return polynomialRoots(algebra, coefficients, wanted.numeric);
  }
}

function checked(algebra: Algebra, count: number): number {
  algebra.math.checkItems(count);
  return count;
}

/** The logarithm to a base, which is exact for `log(8, 2)`. */
function logarithmTo(algebra: Algebra, wanted: Wanted, value: Value, base: Value): Value {
  if (base === 10 && !wanted.arbitrary) return algebra.call("log10", value);
  if (!wanted.arbitrary) return algebra.call("log", value, base);
  return algebra.div(logarithmOf(algebra, wanted, value), algebra.call("ln", base));
}
