// Matching under the associative and commutative laws.
import { argumentsOf, type Formula, formula, isFormula } from "@calc/core/formula";
import { isSymbol, type Value } from "@calc/core/kit";
import { isScalar, isVariable, operandOf, sizeOf, someNode } from "../canonical/term";
import type { Bindings, Matching, NextWithRest } from "./pattern";

const IDENTITIES: Readonly<Record<string, number>> = { add: 0, mul: 1 };

/** What `opt(a)` stands for where it is absent. */
const DEFAULTS: Readonly<Record<string, number>> = { ...IDENTITIES, and: 1, or: 0 };

export function negated(matcher: Matching, value: Value): Value {
  return operandOf(value, "neg") ?? matcher.calculate(formula("neg", [value]));
}

/** The operands of a chain of one operator. A difference is a sum, and a quotient by a number is a product. */
function operandsOf(matcher: Matching, operator: string, value: Value, isPattern = false): Value[] {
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
function joinOperands(matcher: Matching, operator: string, operands: readonly Value[]): Value {
  const [only] = operands;
  if (only !== undefined && operands.length === 1) return only;
  if (Object.hasOwn(IDENTITIES, operator)) return matcher.calculate(formula(operator, operands));
  return operands.reduce((left, right) => formula(operator, [left, right]));
}

/** A pattern that may be absent, written `opt(a)` or `opt(a, default)`. */
export function optionalOf(pattern: Value | undefined): readonly Value[] | undefined {
  return argumentsOf(pattern, "opt");
}

/** The operator that joins a pattern's operands. */
export function chainOperator(pattern: Formula): string {
  return pattern.operator === "sub" ? "add" : pattern.operator;
}

/** Where several matches would do, Calc's is the one in which the last of the patterns takes the first operand. */
export function dealsBackwards(matcher: Matching): boolean {
  return matcher.written && matcher.algebra.tolerant;
}

/** Whether a pattern is a variable that is still free, perhaps negated or optional. */
function isOpen(pattern: Value, bindings: Bindings): boolean {
  const inner = optionalOf(pattern)?.[0] ?? operandOf(pattern, "neg");
  if (inner !== undefined) return isOpen(inner, bindings);
  return isSymbol(pattern) && isVariable(pattern) && !bindings.has(pattern.name);
}

/** The order for users' rules: small patterns before large, then free variables, optional ones, and exclusions. */
function turnOf(pattern: Value, bindings: Bindings): number {
  if (excludes(pattern)) return 3;
  return isOpen(pattern, bindings) ? 1 + Number(optionalOf(pattern) !== undefined) : 1 - 1 / sizeOf(pattern);
}

/** Whether there is a `!!!` in a pattern, which can be tested only when its variables are bound. */
export function excludes(pattern: Value): boolean {
  return someNode(pattern, (node) => argumentsOf(node, "pnot") !== undefined);
}

/** Deals the operands of one subject out to those of a pattern. */
class Dealer {
  constructor(
    private readonly matcher: Matching,
    private readonly operator: string,
    private readonly next: NextWithRest,
    /** Whether operands may be left over. */
    private readonly partial: boolean,
  ) {}

  deal(patterns: readonly Value[], operands: readonly Value[], bindings: Bindings): boolean {
    const { matcher, operator } = this;
    matcher.algebra.math.charge(10 * (1 + patterns.length) + operands.length);
    const at = this.choose(patterns, bindings);
    const part = patterns[at];
    if (part === undefined) return (this.partial || operands.length === 0) && this.next(bindings, operands);
    const others = patterns.toSpliced(at, 1);
    const [inner = part, absent = DEFAULTS[operator]] = optionalOf(part) ?? [];
    const bound = isSymbol(inner) ? bindings.get(inner.name) : undefined;
    const pieces = bound === undefined ? [] : operandsOf(matcher, operator, bound);
    if (pieces.length > 1)
      return this.deal([...pieces.map((piece) => formula("quote", [piece])), ...others], operands, bindings);

    for (const [share, rest] of this.shares(part, others.length, operands, bindings)) {
      // The sign of a product is no factor of it, except to `opt(a)`.
      if (matcher.written && operator === "mul" && inner === part && share.length === 1 && share[0] === -1) continue;
      matcher.algebra.math.charge(20);
      const subject = joinOperands(matcher, operator, share);
      if (matcher.match(part, subject, bindings, (further) => this.deal(others, rest(), further))) return true;
    }
    if (inner === part || absent === undefined) return false;
    return matcher.match(inner, absent, bindings, (further) => this.deal(others, operands, further));
  }

  /** Patterns with some structure go first, since they narrow the choice. */
  private choose(patterns: readonly Value[], bindings: Bindings): number {
    const { matcher } = this;
    const turns = patterns.map((part) => (matcher.written ? turnOf(part, bindings) : Number(isOpen(part, bindings))));
    const first = turns.reduce((least, turn) => Math.min(least, turn), Infinity);
    return dealsBackwards(matcher) ? turns.lastIndexOf(first) : turns.indexOf(first);
  }

  /** What a pattern may take, with what that leaves: one operand, all but one, or all. Halves are not tried. */
  private *shares(
    part: Value,
    others: number,
    operands: readonly Value[],
    bindings: Bindings,
  ): Generator<[share: readonly Value[], rest: () => readonly Value[]]> {
    const without = (index: number): Value[] => {
      this.matcher.algebra.math.charge(operands.length);
      return operands.toSpliced(index, 1);
    };
    const open = isOpen(part, bindings);
    const greedy = others === 0 && open && (!this.partial || optionalOf(part) !== undefined);
    if (greedy && operands.length > 0) yield [operands, () => []];
    if (greedy && (!this.partial || operands.length === 1)) return;
    for (const [index, operand] of operands.entries()) yield [[operand], () => without(index)];
    if (others === 0 && operands.length > 1 && !greedy) yield [operands, () => []];
    if (others === 1 && operands.length > 2 && open)
      for (const [index, operand] of operands.entries()) yield [without(index), () => [operand]];
  }
}

/** Matches an associative pattern. If `partial`, `next` also gets matches that leave some operands over. */
export function matchOperands(
  matcher: Matching,
  pattern: Formula,
  subject: Value,
  bindings: Bindings,
  next: NextWithRest,
  partial: boolean,
): boolean {
  const operator = chainOperator(pattern);
  const patterns = operandsOf(matcher, operator, pattern, true);
  const operands = operandsOf(matcher, operator, subject);
  // A chain is flattened a level at a time.
  matcher.algebra.math.charge(operands.length * (10 + Math.min(operands.length, 100)));
  if (operands.length < patterns.filter((part) => !optionalOf(part)).length) return false;
  return new Dealer(matcher, operator, next, partial).deal(patterns, operands, bindings);
}
