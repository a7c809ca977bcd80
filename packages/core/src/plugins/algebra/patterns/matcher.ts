import { argumentsOf, type Formula, formula, isFormula } from "@calc/core/formula";
import { isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { present } from "../canonical/present";
import { isLiteral, isScalar, isVariable, operandOf, partsOf, same, someNode } from "../canonical/term";
import { excludes, matchOperands, optionalOf } from "./operands";
import type { Bindings, Matching, Next, NextWithRest, PatternOperator, PatternOperators } from "./pattern";
import { isAssociative, STANDARD_PATTERNS } from "./standard";

/** A pattern made only of these, whose variables are all bound, is calculated: `f(x - 1, x)` matches `f(6, 7)`. */
export const CALCULATED: ReadonlySet<string> = new Set(
  "add sub neg mul div idiv mod pow abs sign round roundeven roundup trunc floor ceil max min re im conj arg".split(
    " ",
  ),
);

/** The one pattern matcher. Every variable in a pattern, other than a constant such as `pi`, stands for any formula. */
export class Matcher implements Matching {
  private readonly operators: PatternOperators;

  /**
   * @param written Whether patterns and subjects are as the user sees them, rather than in canonical form.
   * @param operators More operators with a meaning in patterns. They replace standard ones of the same name.
   */
  constructor(
    readonly algebra: Algebra,
    readonly written = false,
    operators?: PatternOperators,
  ) {
    this.operators = operators ? { ...STANDARD_PATTERNS, ...operators } : STANDARD_PATTERNS;
  }

  /** The bindings of the first match. */
  first(pattern: Value, subject: Value, bindings: Bindings = new Map()): Bindings | undefined {
    let found: Bindings | undefined;
    this.match(pattern, subject, bindings, (result) => {
      found = result;
      return true;
    });
    return found;
  }

  match(pattern: Value, subject: Value, bindings: Bindings, next: Next): boolean {
    this.algebra.math.charge(25);
    if (isSymbol(pattern) && isVariable(pattern)) {
      const bound = bindings.get(pattern.name);
      if (bound !== undefined) return this.equal(bound, subject) && next(bindings);
      this.algebra.math.charge(4 * bindings.size);
      return next(new Map(bindings).set(pattern.name, subject));
    }
    if (isVector(pattern)) return isVector(subject) && this.matchEach(pattern.items, subject.items, bindings, next);
    if (!isFormula(pattern)) return this.equal(pattern, subject) && next(bindings);
    if (this.written && this.isCalculable(pattern, bindings)) {
      const value = attempt(() => this.calculate(instantiate(pattern, bindings)));
      if (value !== undefined && this.equal(value, subject)) return next(bindings);
    }
    const special = this.operatorOf(pattern);
    if (special) return special(this, pattern, subject, bindings, next);
    const args = argumentsOf(subject, pattern.operator);
    return args !== undefined && this.matchEach(pattern.args, args, bindings, next);
  }

  matchEach(patterns: readonly Value[], given: readonly Value[], bindings: Bindings, next: Next): boolean {
    const subjects = patterns.length > given.length ? withDefaults(patterns, given) : given;
    if (patterns.length !== subjects.length) return false;
    const turns = patterns.map((pattern) => this.turnOf(pattern));
    const order = [...patterns.keys()].sort((x, y) => (turns[x] ?? 0) - (turns[y] ?? 0));
    const from = (step: number, current: Bindings): boolean => {
      const at = order[step];
      if (at === undefined) return next(current);
      return this.match(patterns[at] ?? 0, subjects[at] ?? 0, current, (further) => from(step + 1, further));
    };
    return from(0, bindings);
  }

  /** As `match`, but a sum, product or other associative pattern may leave some of the subject's operands to `next`. */
  matchSome(pattern: Value, subject: Value, bindings: Bindings, next: NextWithRest): boolean {
    return isFormula(pattern) && isAssociative(this, this.operatorOf(pattern))
      ? matchOperands(this, pattern, subject, bindings, next, true)
      : this.match(pattern, subject, bindings, (found) => next(found, []));
  }

  equal(x: Value, y: Value): boolean {
    return isScalar(x) && isScalar(y) ? this.algebra.math.equal(x, y) : same(x, y);
  }

  calculate(value: Value): Value {
    const canonical = this.algebra.read(value);
    return this.written ? present(this.algebra, canonical) : canonical;
  }

  private operatorOf({ operator }: Formula): PatternOperator | undefined {
    return Object.hasOwn(this.operators, operator) ? this.operators[operator] : undefined;
  }

  /** Lone variables are matched first. What is calculated from variables, or excludes them, waits until they are bound. */
  private turnOf(pattern: Value): number {
    if (!isFormula(pattern) || !this.written) return Number(isFormula(pattern));
    this.algebra.math.charge(pattern.size);
    if (excludes(pattern)) return 3;
    return CALCULATED.has(pattern.operator) ? 2 : 1;
  }

  private isCalculable(pattern: Value, bindings: Bindings): boolean {
    return !someNode(pattern, (node) =>
      isFormula(node) ? !CALCULATED.has(node.operator) : isSymbol(node) && isVariable(node) && !bindings.has(node.name),
    );
  }
}

/** Arguments with the defaults of `opt(x, default)` in the places of those that are missing, the last ones first. */
function withDefaults(patterns: readonly Value[], subjects: readonly Value[]): readonly Value[] {
  const defaults = patterns.map((pattern) => optionalOf(pattern)?.[1]);
  const optional = [...defaults.keys()].filter((at) => defaults[at] !== undefined);
  const missing = optional.slice(subjects.length - patterns.length);
  return missing.reduce((filled, at) => filled.toSpliced(at, 0, defaults[at] ?? 0), subjects);
}

/** A template with its variables replaced, and nothing simplified. */
export function instantiate(template: Value, bindings: Bindings): Value {
  if (isSymbol(template)) return bindings.get(template.name) ?? template;
  if (isLiteral(template)) return template;
  const quoted = operandOf(template, "quote");
  if (quoted !== undefined) return quoted;
  const parts = partsOf(template).map((part) => instantiate(part, bindings));
  return isFormula(template) ? formula(template.operator, parts) : vector(parts);
}
