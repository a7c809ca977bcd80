// The default simplifications of equations, inequalities and logical operators.
import { isFormula } from "@calc/core/formula";
import { isVector, type Value } from "@calc/core/kit";
import { isKnown, NONZERO } from "../knowledge/signs";
import type { Algebra } from "./algebra";
import type { Rule, Rules } from "./rules";
import { distinct, isLiteral, isScalar, isZero, looksNegative, same } from "./term";

interface Relation {
  /** The relation with its sides exchanged. */
  readonly mirror: string;
  readonly opposite: string;
  /** Whether it holds when the left side is less than, equal to and greater than the right. */
  readonly holds: readonly [boolean, boolean, boolean];
}

const RELATIONS: ReadonlyMap<string, Relation> = new Map([
  ["eq", { mirror: "eq", opposite: "ne", holds: [false, true, false] }],
  ["ne", { mirror: "ne", opposite: "eq", holds: [true, false, true] }],
  ["lt", { mirror: "gt", opposite: "ge", holds: [true, false, false] }],
  ["le", { mirror: "ge", opposite: "gt", holds: [true, true, false] }],
  ["gt", { mirror: "lt", opposite: "le", holds: [false, false, true] }],
  ["ge", { mirror: "le", opposite: "lt", holds: [false, true, true] }],
]);

export interface Comparison extends Relation {
  readonly operator: string;
  readonly left: Value;
  readonly right: Value;
}

/** Takes an equation or inequality apart. */
export function comparisonOf(value: Value): Comparison | undefined {
  if (!isFormula(value) || value.args.length !== 2) return undefined;
  const [left = 0, right = 0] = value.args;
  const relation = RELATIONS.get(value.operator);
  return (
    relation && {
      mirror: relation.mirror,
      opposite: relation.opposite,
      holds: relation.holds,
      operator: value.operator,
      left,
      right,
    }
  );
}

export function mirrorOf(operator: string): string {
  return RELATIONS.get(operator)?.mirror ?? operator;
}

/** A value as a condition, or nothing if that cannot be told. */
export function truthOf(algebra: Algebra, value: Value): boolean | undefined {
  if (isLiteral(value)) return algebra.math.truth(value);
  return isKnown(algebra, value, NONZERO) || undefined;
}

function relation(operator: string): Rule {
  return (algebra, ...sides) => {
    const [left = 0, right = 0] = sides;
    const onEqual = RELATIONS.get(operator)?.holds[1];
    if (sides.length !== 2) return chained(algebra, operator, sides);
    if (same(left, right)) return onEqual;
    if (isVector(left) || isVector(right)) return undefined;
    const negative = sides.every((side) => looksNegative(side) || isZero(side));
    return negative ? algebra.call(mirrorOf(operator), algebra.neg(left), algebra.neg(right)) : undefined;
  };
}

/** `a = b = c` says that all are equal, and `a != b != c` that no two are. */
function chained(algebra: Algebra, operator: string, sides: readonly Value[]): Value | undefined {
  if (sides.length < 2 || (operator !== "eq" && operator !== "ne")) return undefined;
  const kinds = distinct(sides);
  algebra.math.charge(kinds.length ** 2);
  const numbers = kinds.filter(isLiteral);
  const different = numbers.filter((x, at) => numbers.findIndex((y) => algebra.math.equal(x, y)) === at).length;
  if (operator === "eq") return different > 1 ? false : different + kinds.length - numbers.length === 1 || undefined;
  return kinds.length < sides.length || different < numbers.length ? false : different === sides.length || undefined;
}

/** `and` and `or`, where one side with the truth `decisive` decides. */
function connective(decisive: boolean): Rule {
  return (algebra, x, y) => {
    const [first, second] = [x, y].map((side) => (isScalar(side) ? truthOf(algebra, side) : undefined));
    if (first === decisive || second === !decisive) return x;
    return second === decisive || first === !decisive || same(x, y) ? y : undefined;
  };
}

export const LOGIC: Rules = {
  eq: relation("eq"),
  ne: relation("ne"),
  lt: relation("lt"),
  le: relation("le"),
  gt: relation("gt"),
  ge: relation("ge"),
  and: connective(false),
  or: connective(true),
  not: (algebra, x) => {
    const comparison = comparisonOf(x);
    if (comparison) return algebra.call(comparison.opposite, comparison.left, comparison.right);
    return truthOf(algebra, x) ? false : undefined;
  },
};
