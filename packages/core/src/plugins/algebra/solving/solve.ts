// The solver's answers, in the shapes that its operators give them.

import { argumentsOf, formula } from "@calc/core/formula";
import { isComplex, isVector, symbol, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { comparisonOf } from "../canonical/logic";
import { algebraOf, GUARD_DIGITS } from "../canonical/session";
import {
  contains,
  distinct,
  isNegativeNumber,
  isZero,
  looksNegative,
  operandOf,
  partition,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { listOf } from "../knowledge/declarations";
import { signsOf } from "../knowledge/signs";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { shortest } from "../simplification/shortest";
import { approximately } from "./approximate";
import { arbitraryNames, type Wanted } from "./branches";
import { mayHold, solveEquation } from "./equation";
import { solveInequality } from "./inequality";
import { sortRoots } from "./polynomial";
import { type Solution, solveSystem } from "./system";

/** The steps in between round where they meet floats, so they get more digits. */
function guarded({ math }: Algebra): Algebra {
  return algebraOf(math.with({ precision: math.modes.precision + GUARD_DIGITS })).exact;
}

/** An equation as a formula that must be zero. Any other formula is that already. */
function differenceOf(algebra: Algebra, equation: Value): Value {
  const comparison = comparisonOf(equation);
  return comparison ? algebra.sub(comparison.left, comparison.right) : equation;
}

/** The equations of a system. One between two vectors stands for one between each pair of items. */
function equationsOf(system: Value): readonly Value[] {
  const [left, right] = argumentsOf(system, "eq") ?? [];
  if (isVector(left) && isVector(right) && left.items.length === right.items.length)
    return left.items.flatMap((item, at) => equationsOf(formula("eq", [item, right.items[at] ?? 0])));
  return isVector(system) ? system.items.flatMap(equationsOf) : [system];
}

/** A root in its shortest form and in the user's modes. */
function tidy(user: Algebra, root: Value): Value {
  return user.adopt(shortest(user.exact, root));
}

/** The roots that the declarations of the variable allow. */
function rootsFor(user: Algebra, equation: Value, x: Value, wanted: Wanted): Value[] | undefined {
  const algebra = guarded(user);
  const allowed = signsOf(algebra, x);
  const difference = differenceOf(algebra, equation);
  const roots = solveEquation(algebra, difference, x, wanted)?.filter(
    (root) => signsOf(algebra, approximately(algebra, root) ?? root) & allowed,
  );
  return roots && (wanted.all || degreeBound(difference, x) < Infinity ? sortRoots(algebra, roots) : roots);
}

function wantedBy(user: Algebra, general: boolean): Wanted {
  return { numeric: !user.symbolic, arbitrary: general ? arbitraryNames(user) : undefined };
}

/** One solution or, if `general`, a formula for all of them. */
export function solve(user: Algebra, equation: Value, x: Value, general: boolean): Value | undefined {
  const wanted = wantedBy(user, general);
  if (isVector(equation) || isVector(x)) return solveTogether(user, equationsOf(equation), listOf(x), wanted);
  const comparison = comparisonOf(equation);
  if (comparison && comparison.holds[0] !== comparison.holds[2]) return solveInequality(user, comparison, x);
  const roots = rootsFor(user, equation, x, wanted);
  const root = chosen(user, !general && opensDownwards(user, equation, x) ? roots?.toReversed() : roots, wanted);
  return root === undefined ? undefined : user.node(comparison?.operator ?? "eq", [x, root]);
}

/** Calc's one solution is the general one with a plus for its sign. For such a quadratic, that is the smaller root. */
function opensDownwards(algebra: Algebra, equation: Value, x: Value): boolean {
  const difference = differenceOf(algebra, equation);
  if (!algebra.tolerant || degreeBound(difference, x) !== 2 || !contains(comparisonOf(equation)?.left ?? x, x))
    return false;
  const [constant, linear, square] = coefficientsOf(algebra, difference, x) ?? [];
  return isNegativeNumber(square) && !isZero(linear) && !isZero(constant);
}

/** Where no sign or integer parameter covers all roots, an index into the list of them does. */
function chosen(user: Algebra, found: readonly Value[] | undefined, { arbitrary }: Wanted): Value | undefined {
  const roots = distinct(found ?? []);
  if (arbitrary && roots.length > 1)
    return user.node("subscr", [vector(roots.map((root) => tidy(user, root))), arbitrary("n")]);
  const root = roots.find((each) => !isComplex(approximately(user.exact, each))) ?? roots[0];
  return root === undefined ? undefined : tidy(user, root);
}

/** The inverse function, in the same variable. */
export function invert(user: Algebra, value: Value, x: Value, general: boolean): Value | undefined {
  const y = symbol("algebra:value");
  const wanted = wantedBy(user, general);
  const root = chosen(user, solveEquation(user.exact, user.exact.sub(value, y), x, wanted), wanted);
  return root === undefined ? undefined : replace(user, root, y, x);
}

/** All solutions, as a vector or, for a system, as the rows of a matrix. */
export function allRoots(user: Algebra, equation: Value, x: Value): Value | undefined {
  const wanted = { numeric: !user.symbolic, all: true };
  const written = (roots: readonly Value[]): Value => vector(roots.map((root) => tidy(user, root)));
  if (!isVector(equation) && !isVector(x)) {
    const roots = rootsFor(user, equation, x, wanted);
    return roots && written(roots);
  }
  const solutions = solutionsOf(user, equationsOf(equation), listOf(x), wanted);
  return solutions && vector(solutions.map(({ values }) => written(values)));
}

/** Each is tried in the equations, since eliminating may have squared them. */
function solutionsOf(
  user: Algebra,
  equations: readonly Value[],
  variables: readonly Value[],
  wanted: Wanted,
): Solution[] | undefined {
  const algebra = guarded(user);
  const formulas = equations.map((equation) => differenceOf(algebra, equation));
  const solutions = solveSystem(algebra, formulas, variables, wanted);
  const order = sortRoots(algebra, solutions?.map(({ values }) => values[0] ?? 0) ?? []);
  solutions?.sort((p, q) => order.indexOf(p.values[0] ?? 0) - order.indexOf(q.values[0] ?? 0));
  return solutions?.filter(({ values }) =>
    formulas.every((value) => {
      const put = (term: Value): Value =>
        variables.reduce((result, x, at) => replace(algebra, result, x, values[at] ?? 0), term);
      return attempt(() => mayHold(algebra, termsOf(value).map(put)));
    }),
  );
}

/** A variable written as `elim(x)` is solved for, but left out of the answer. */
function solveTogether(
  user: Algebra,
  equations: readonly Value[],
  unknowns: readonly Value[],
  wanted: Wanted,
): Value | undefined {
  const variables = unknowns.map((unknown) => operandOf(unknown, "elim") ?? unknown);
  const [solution] = solutionsOf(user, equations, variables, wanted) ?? [];
  if (!solution) return undefined;
  const asked = variables.flatMap((x, at) =>
    x === unknowns[at] ? [user.node("eq", [x, tidy(user, solution.values[at] ?? 0)])] : [],
  );
  return vector(asked.length > 0 ? asked : solution.rest.map((value) => balanced(user, tidy(user, value))));
}

/** `a - b` as the equation `a = b`. */
function balanced(algebra: Algebra, value: Value): Value {
  const [negative, positive] = partition(termsOf(value), looksNegative);
  return algebra.node("eq", [algebra.sum(positive), algebra.neg(algebra.sum(negative))]);
}
