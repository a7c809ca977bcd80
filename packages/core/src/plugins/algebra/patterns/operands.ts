// Matching under the associative and commutative laws.
import { argumentsOf, type Formula, formula, isFormula } from "@calc/core/formula";
import { isSymbol, type Value } from "@calc/core/kit";
import { isScalar, isVariable, operandOf } from "../canonical/term";
import type { Bindings, Matching } from "./pattern";

const IDENTITIES: Readonly<Record<string, number>> = { add: 0, mul: 1 };

export function negated(matcher: Matching, value: Value): Value {
  return operandOf(value, "neg") ?? matcher.calculate(formula("neg", [value]));
}

/** The operands of a chain of one operator. A difference is a sum, and a quotient by a number is a product. */
export function operandsOf(matcher: Matching, operator: string, value: Value, isPattern = false): Value[] {
  const within = (part: Value): Value[] => operandsOf(matcher, operator, part, isPattern);
  if (!isFormula(value)) return [value];
  if (value.operator === operator) return value.args.flatMap(within);
  const [left = 0, right] = value.args;
  if (operator === "add" && value.operator === "sub" && right !== undefined) {
    const negate = (term: Value): Value =>
      isPattern && !isScalar(term) ? formula("neg", [term]) : negated(matcher, term);
    return [...within(left), ...within(right).map(negate)];
  }
  if (operator !== "mul" || isPattern) return [value];
  if (value.operator === "neg") return [-1, ...within(left)];
  if (value.operator === "div" && right !== undefined && isScalar(right) && right !== 0)
    return [matcher.calculate(formula("div", [1, right])), ...within(left)];
  return [value];
}

/** Operands joined again. */
export function joinOperands(matcher: Matching, operator: string, operands: readonly Value[]): Value {
  const [only] = operands;
  if (only !== undefined && operands.length === 1) return only;
  if (Object.hasOwn(IDENTITIES, operator)) return matcher.calculate(formula(operator, operands));
  return operands.reduce((left, right) => formula(operator, [left, right]));
}

/** A pattern that may be absent, written `opt(a)` or `opt(a, default)`. */
export function optionalOf(pattern: Value | undefined): readonly Value[] | undefined {
  return argumentsOf(pattern, "opt");
}

/**
 * Deals the operands of a subject out to those of a pattern, and passes on what is left over. A pattern takes one
 * operand, except that a free variable may also take all that the others leave.
 */
export function matchOperands(
  matcher: Matching,
  pattern: Formula,
  subject: Value,
  start: Bindings,
  next: (bindings: Bindings, rest: readonly Value[]) => boolean,
): boolean {
  const operator = pattern.operator === "sub" ? "add" : pattern.operator;
  const isOpen = (part: Value, bindings: Bindings): boolean => {
    const inner = optionalOf(part)?.[0] ?? operandOf(part, "neg") ?? part;
    return isSymbol(inner) ? isVariable(inner) && !bindings.has(inner.name) : inner !== part && isOpen(inner, bindings);
  };

  const deal = (patterns: readonly Value[], operands: readonly Value[], bindings: Bindings): boolean => {
    matcher.algebra.math.charge(10 + operands.length);
    const at = Math.max(
      0,
      patterns.findIndex((part) => !isOpen(part, bindings)),
    );
    const part = patterns[at];
    if (part === undefined) return next(bindings, operands);
    const others = patterns.toSpliced(at, 1);
    const give = (share: readonly Value[], rest: readonly Value[]): boolean =>
      matcher.match(part, joinOperands(matcher, operator, share), bindings, (further) => deal(others, rest, further));
    const without = (index: number): Value[] => {
      matcher.algebra.math.charge(operands.length);
      return operands.toSpliced(index, 1);
    };
    const single = (operand: Value, index: number): boolean =>
      matcher.match(part, operand, bindings, (further) => deal(others, without(index), further));

    const [inner = part, absent = IDENTITIES[operator]] = optionalOf(part) ?? [];
    const bound = isSymbol(inner) ? bindings.get(inner.name) : undefined;
    const pieces = bound === undefined ? [] : operandsOf(matcher, operator, bound);
    if (pieces.length > 1)
      return deal([...pieces.map((piece) => formula("quote", [piece])), ...others], operands, bindings);

    if (!isOpen(part, bindings)) {
      // In a b + c the product takes one term, but in (a + opt(b)) c the sum may stand for several factors.
      if (operands.some(single) || (others.length === 0 && operands.length > 1 && give(operands, []))) return true;
    } else if (others.length === 0) {
      if (operands.length > 0 && give(operands, [])) return true;
    } else if (operands.some(single)) return true;
    else if (
      others.length === 1 &&
      operands.length > 2 &&
      operands.some((operand, index) => give(without(index), [operand]))
    )
      return true;
    if (inner === part || absent === undefined) return false;
    return matcher.match(inner, absent, bindings, (further) => deal(others, operands, further));
  };

  const patterns = operandsOf(matcher, operator, pattern, true);
  const operands = operandsOf(matcher, operator, subject);
  return operands.length >= patterns.filter((part) => !optionalOf(part)).length && deal(patterns, operands, start);
}
