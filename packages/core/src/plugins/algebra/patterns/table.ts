import { isFormula } from "@calc/core/formula";
import type { Catalog, Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { algebraOf } from "../canonical/session";
import { parseFormula } from "../evaluation/literal";
import { ignoreDeclarations } from "../knowledge/declarations";
import { instantiate, Matcher } from "./matcher";
import type { Bindings } from "./pattern";

interface Row {
  readonly pattern: Value;
  readonly template: Value;
}

/** Patterns with what they become, written as text and read when first needed. */
export class Table {
  /** What a function's name stands for depends on an engine's plug-ins. */
  private readonly readings = new WeakMap<Catalog, Map<string, Row[]>>();

  constructor(private readonly text: Readonly<Record<string, string>>) {}

  /** What the first row that matches makes of a value in canonical form. `accept` may refuse a match, or add to it. */
  lookUp(algebra: Algebra, subject: Value, accept?: (bindings: Bindings) => Bindings | undefined): Value | undefined {
    const rows = (this.readings.get(algebra.math.operators) ?? this.read(algebra)).get(headOf(subject));
    if (!rows) return undefined;
    algebra.math.charge(100 * rows.length);
    const matcher = new Matcher(algebra);
    let result: Value | undefined;
    for (const { pattern, template } of rows) {
      const found = matcher.match(pattern, subject, new Map(), (bindings) => {
        const accepted = accept ? accept(bindings) : bindings;
        result = accepted && algebra.read(instantiate(template, accepted));
        return accepted !== undefined;
      });
      if (found) break;
    }
    return result;
  }

  /** The rows are shared by all runs of an engine, so they are read with fixed modes and no declarations. */
  private read(algebra: Algebra): Map<string, Row[]> {
    const neutral = algebraOf(algebra.math.with({ degrees: false, matrix: "off" })).exact;
    ignoreDeclarations(neutral);
    const rows = new Map<string, Row[]>();
    for (const [left, right] of Object.entries(this.text)) {
      const pattern = neutral.read(parseFormula(neutral.math, left));
      const head = headOf(pattern);
      rows.set(head, [...(rows.get(head) ?? []), { pattern, template: parseFormula(neutral.math, right) }]);
    }
    this.readings.set(algebra.math.operators, rows);
    return rows;
  }
}

function headOf(value: Value): string {
  return isFormula(value) ? value.operator : "";
}
