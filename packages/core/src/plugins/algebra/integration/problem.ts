import type { Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";

/** An integration under way. Its algebra is exact and in radians. */
export interface Problem {
  readonly algebra: Algebra;
  readonly x: Value;
  /** A variable that occurs nowhere yet. */
  readonly fresh: Value;
  depends(value: Value): boolean;
  /** Integrates something that is certainly simpler. */
  integrate(value: Value): Value | undefined;
  /** Integrates something that may lead nowhere, which is tried only to a limited depth. */
  explore(value: Value): Value | undefined;
  /** Integrates by the fresh variable, and puts `meaning` in its place. */
  substitute(value: Value, meaning: Value): Value | undefined;
}

/** A way to integrate. The integrand depends on the variable, and has no constant factor. */
export type Method = (problem: Problem, integrand: Value) => Value | undefined;

/** The results of some work on every item, or nothing if it fails on any. */
export function everyOf<Item>(items: readonly Item[], work: (item: Item) => Value | undefined): Value[] | undefined {
  const results: Value[] = [];
  for (const item of items) {
    const result = work(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}
