// The operators that have a meaning in every pattern.
import { argumentsOf, isFormula } from "@calc/core/formula";
import { HALF } from "../canonical/rational";
import { isVariable, operandOf, someNode } from "../canonical/term";
import { dealsBackwards, matchOperands, negated, optionalOf } from "./operands";
import type { Matching, PatternOperator, PatternOperators } from "./pattern";

const literally: PatternOperator = (matcher, pattern, subject, bindings, next) => {
  const args = argumentsOf(subject, pattern.operator);
  return args !== undefined && matcher.matchEach(pattern.args, args, bindings, next);
};

export const associative: PatternOperator = (matcher, pattern, subject, bindings, next) =>
  matchOperands(matcher, pattern, subject, bindings, next, false);

const product: PatternOperator = (matcher, ...rest) =>
  (matcher.algebra.math.modes.matrix === "matrix" ? literally : associative)(matcher, ...rest);

/** Whether a pattern operator takes its operands in any order and grouping. */
export function isAssociative(matcher: Matching, operator: PatternOperator | undefined): boolean {
  return operator === associative || (operator === product && matcher.algebra.math.modes.matrix !== "matrix");
}

const commutative: PatternOperator = (matcher, pattern, subject, bindings, next) => {
  const args = argumentsOf(subject, pattern.operator) ?? [];
  const orders = dealsBackwards(matcher) ? [args.toReversed(), args] : [args, args.toReversed()];
  return orders.some((order) => matcher.matchEach(pattern.args, order, bindings, next));
};

/** A power or a quotient, whose second operand may be optional. */
const withDefault: PatternOperator = (matcher, pattern, subject, bindings, next) => {
  if (literally(matcher, pattern, subject, bindings, next)) return true;
  // A power of one half is always written as a root, so `x^(1/2)` matches that; `x^n` does not.
  const isFixed = pattern.operator === "pow" && !someNode(pattern.args[1] ?? 0, isVariable);
  const radicand = isFixed ? operandOf(subject, "sqrt") : undefined;
  if (radicand !== undefined && matcher.matchEach(pattern.args, [radicand, HALF], bindings, next)) return true;
  const optional = optionalOf(pattern.args[1]);
  return optional !== undefined && matcher.matchEach(pattern.args, [subject, optional[1] ?? 1], bindings, next);
};

export const STANDARD_PATTERNS: PatternOperators = {
  add: associative,
  sub: associative,
  mul: product,
  and: associative,
  or: associative,
  band: associative,
  bor: associative,
  bxor: associative,
  gcd: associative,
  lcm: associative,
  max: associative,
  min: associative,
  eq: commutative,
  ne: commutative,
  beta: commutative,
  pow: withDefault,
  div: withDefault,
  neg: (matcher, { args: [inner = 0] }, subject, bindings, next) =>
    matcher.match(inner, negated(matcher, subject), bindings, next),
  opt: (matcher, { args: [inner = 0] }, subject, bindings, next) => matcher.match(inner, subject, bindings, next),
  quote: (matcher, { args: [inner = 0] }, subject, bindings, next) => matcher.equal(inner, subject) && next(bindings),
  plain: (matcher, { args: [inner = 0] }, subject, bindings, next) =>
    isFormula(inner)
      ? literally(matcher, inner, subject, bindings, next)
      : matcher.match(inner, subject, bindings, next),
};
