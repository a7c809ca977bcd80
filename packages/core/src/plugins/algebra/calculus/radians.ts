// The rules of calculus are written for radians and for `exp`. This takes formulas there and back.
import { isFormula } from "@calc/core/formula";
import { isSymbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { algebraOf } from "../canonical/session";
import { contains, EXP, PI, someNode, splitPower } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { CIRCULAR } from "../simplification/trigonometry";
import { expandAbbreviations } from "./definitions";

const GIVE_ANGLES: ReadonlySet<string> = new Set(["asin", "acos", "atan", "atan2", "arg"]);

/** Rewrites a formula for a unit of angles in which the old unit measures `unit`. */
function rescale(algebra: Algebra, value: Value, unit: Value): Value {
  if (!isFormula(value)) return algebra.map(value, (part) => rescale(algebra, part, unit));
  const inner = algebra.map(value, (part) => {
    const scaled = rescale(algebra, part, unit);
    return Object.hasOwn(CIRCULAR, value.operator) ? algebra.mul(unit, scaled) : scaled;
  });
  return GIVE_ANGLES.has(value.operator) ? algebra.div(inner, unit) : inner;
}

/** Runs an algorithm exactly and in radians, and gives its result in the user's modes. */
export function inRadians(
  user: Algebra,
  value: Value,
  x: Value,
  algorithm: (algebra: Algebra, value: Value) => Value | undefined,
): Value | undefined {
  const { degrees } = user.math.modes;
  const algebra = degrees ? algebraOf(user.math.with({ degrees: false })).exact : user.exact;
  const degree = degrees ? algebra.div(PI, 180) : 1;
  const expanded = expandAbbreviations(user.exact, value, (call) => contains(call, x));
  const e = eulerIn(expanded, x);
  const plain = e ? replace(user.exact, expanded, e, EXP) : expanded;
  const result = algorithm(algebra, degrees ? rescale(algebra, plain, degree) : plain);
  if (result === undefined) return undefined;
  const turned = degrees ? rescale(user.exact, result, algebra.pow(degree, -1)) : result;
  return user.adopt(e ? replace(user.exact, turned, EXP, e) : turned);
}

/** The variable `e`, if it is raised to a power that depends on `x`. */
function eulerIn(value: Value, x: Value): Value | undefined {
  let found: Value | undefined;
  someNode(value, (node) => {
    const [base, exponent] = splitPower(node);
    if (isSymbol(base) && base.name === "e" && contains(exponent, x)) found = base;
    return found !== undefined;
  });
  return found;
}
