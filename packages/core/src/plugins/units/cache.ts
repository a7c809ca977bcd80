import type { Context } from "@calc/core/kit";
import { CUSTOMIZED } from "./names";

const MOST_ENTRIES = 1000;

/**
 * Remembers what follows from the standard table alone, which is the same for every engine. A state with units of its
 * own goes without. Callers charge before they ask, so that a run's steps do not depend on what is remembered.
 */
export class TableCache<T> {
  private readonly entries = new Map<string, T>();

  get(math: Context, key: string, compute: () => T): T {
    if (isCustomized(math)) return compute();
    let value = this.entries.get(key);
    if (value === undefined) {
      value = compute();
      if (this.entries.size >= MOST_ENTRIES) this.entries.clear();
      this.entries.set(key, value);
    }
    return value;
  }
}

export function isCustomized(math: Context): boolean {
  return math.variable(CUSTOMIZED) !== undefined;
}
