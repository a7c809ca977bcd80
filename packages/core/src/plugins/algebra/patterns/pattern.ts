import type { Formula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";

/** What the variables of a pattern stand for. */
export type Bindings = ReadonlyMap<string, Value>;

/** Receives each way in which a pattern matches. It returns true to accept that one, or false to see the next. */
export type Next = (bindings: Bindings) => boolean;

/** As `Next`, with the operands of a sum or product that the pattern did not take. */
export type NextWithRest = (bindings: Bindings, rest: readonly Value[]) => boolean;

/** The matcher, as the operators of patterns see it. Each method returns whether `next` accepted a match. */
export interface Matching {
  readonly algebra: Algebra;
  readonly written: boolean;
  match(pattern: Value, subject: Value, bindings: Bindings, next: Next): boolean;
  /** Matches lists place by place. Optional patterns make up for a shorter list of subjects. */
  matchEach(patterns: readonly Value[], subjects: readonly Value[], bindings: Bindings, next: Next): boolean;
  equal(x: Value, y: Value): boolean;
  /** Applies the default simplifications, and gives the result in the form that subjects have. */
  calculate(value: Value): Value;
}

/** What an operator means at the top of a pattern. */
export type PatternOperator = (
  matcher: Matching,
  pattern: Formula,
  subject: Value,
  bindings: Bindings,
  next: Next,
) => boolean;

export type PatternOperators = Readonly<Record<string, PatternOperator>>;
