// One step of rewriting: a pattern is matched, its conditions are tested, and the template is filled in.
import { formula, isFormula } from "@calc/core/formula";
import { type Calculator, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { truthOf } from "../canonical/logic";
import { algebraOf } from "../canonical/session";
import { isLiteral, same } from "../canonical/term";
import { normalize, simplifying } from "../evaluation/operate";
import { Matcher } from "../patterns/matcher";
import { chainOperator } from "../patterns/operands";
import type { Bindings, Next } from "../patterns/pattern";
import { ALGEBRAIC, simplify } from "../simplification/simplify";
import { patternOperators } from "./pattern-operators";
import { bindingOf, conjuncts, type Guarded, marked, type Rule } from "./rule";
import { type Evaluator, fill } from "./template";

export interface Rewrite {
  readonly result: Value;
  /** Whether the rule asks for the result to be kept. */
  readonly remembered: boolean;
}

export class Rewriter implements Evaluator {
  readonly algebra: Algebra;
  private readonly matcher: Matcher;
  /** A rule is out of use while its own conditions are evaluated, so that they may mention its pattern. */
  private readonly checking = new Set<Rule>();

  constructor(
    math: Calculator,
    readonly evaluate = (value: Value): Value => normalize(simplifying(math), value),
  ) {
    // Merging the tables of pattern operators takes as long as several matches.
    math.charge(1000);
    this.algebra = algebraOf(math);
    this.matcher = new Matcher(this.algebra, true, {
      ...patternOperators(math),
      condition: (matcher, { args: [pattern = 0, condition = true] }, subject, bindings, next) =>
        matcher.match(pattern, subject, bindings, (found) => this.satisfy(conjuncts(condition), found, next)),
    });
  }

  /** The bindings of the first match with the whole of a subject. */
  match({ pattern, conditions }: Guarded, subject: Value): Bindings | undefined {
    return this.matcher.first(formula("condition", [pattern, formula("and", conditions)]), subject);
  }

  /** What the first rule that changes the top of a subject makes of it. `finish` simplifies each candidate. */
  rewriteTop(rules: readonly Rule[], subject: Value, finish: (filled: Value) => Value): Rewrite | undefined {
    for (const rule of rules) {
      if (this.checking.has(rule)) continue;
      this.algebra.math.charge(20);
      this.checking.add(rule);
      try {
        const rewrite = this.apply(rule, subject, finish);
        if (rewrite) return rewrite;
      } finally {
        this.checking.delete(rule);
      }
    }
    return undefined;
  }

  private apply(rule: Rule, subject: Value, finish: (filled: Value) => Value): Rewrite | undefined {
    const { pattern, conditions, template, remember } = rule;
    let rewrite: Rewrite | undefined;
    this.matcher.matchSome(pattern, subject, new Map(), (matched, rest) =>
      this.satisfy(conditions, matched, (bindings) => {
        const filled = fill(this, template, bindings);
        const whole =
          isFormula(pattern) && rest.length > 0 ? this.rejoin(chainOperator(pattern), filled, rest) : filled;
        const result = finish(whole);
        if (same(result, subject)) return false;
        rewrite = { result, remembered: remember !== undefined && this.holds(remember, bindings) };
        return true;
      }),
    );
    return rewrite;
  }

  /** A sum or product of what a rule made of some of its operands, and of the others. */
  private rejoin(operator: string, made: Value, rest: readonly Value[]): Value {
    if (operator === "add" || operator === "mul") return this.algebra.node(operator, [made, ...rest]);
    return rest.reduce((left, right) => this.algebra.node(operator, [left, right]), made);
  }

  private satisfy(conditions: readonly Value[], bindings: Bindings, next: Next): boolean {
    for (const [at, condition] of conditions.entries()) {
      const [pattern, subject] = this.binderOf(condition, bindings) ?? [];
      if (pattern !== undefined) {
        const others: Next = (found) => this.satisfy(conditions.slice(at + 1), found, next);
        return subject !== undefined && this.matcher.match(pattern, subject, bindings, others);
      }
      if (!this.holds(condition, bindings)) return false;
    }
    return next(bindings);
  }

  /** For `let` and `matches`, which bind more variables: the pattern, and the value to match if it has one. */
  private binderOf(condition: Value, bindings: Bindings): [Value, Value | undefined] | undefined {
    const [target, source] = bindingOf(condition) ?? [];
    if (target !== undefined && source !== undefined) return [target, this.valueOf(source, bindings)];
    const [subject, pattern] = marked(condition, "matches") ?? [];
    return subject === undefined || pattern === undefined ? undefined : [pattern, fill(this, subject, bindings)];
  }

  private valueOf(template: Value, bindings: Bindings): Value | undefined {
    return attempt(() => this.evaluate(fill(this, template, bindings)));
  }

  /** A condition holds only if it is known not to be zero. */
  private holds(condition: Value, bindings: Bindings): boolean {
    const { algebra } = this;
    algebra.math.charge(500);
    const value = this.valueOf(condition, bindings);
    if (value === undefined || isVector(value)) return false;
    const simplified = (): Value => (isLiteral(value) ? value : simplify(algebra, algebra.read(value), ALGEBRAIC));
    return attempt(() => truthOf(algebra, simplified())) === true;
  }
}
