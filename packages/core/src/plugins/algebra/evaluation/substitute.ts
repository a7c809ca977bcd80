import { isFormula } from "@calc/core/formula";
import { isVector, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { isHeld, partsOf, same, sizeOf } from "../canonical/term";
import { evaluateWith } from "./evaluate";

/** Replaces a part of a value in canonical form, wherever it stands. */
export function replace(algebra: Algebra, value: Value, old: Value, replacement: Value): Value {
  if (same(value, old)) return replacement;
  if (isHeld(value)) return evaluateWith(algebra, replaceAsWritten(algebra, value, old, replacement));
  return algebra.map(value, (part) => replace(algebra, part, old, replacement));
}

/** Replaces a part of a value in any form, and simplifies nothing. */
export function replaceAsWritten(algebra: Algebra, value: Value, old: Value, replacement: Value): Value {
  algebra.math.charge(10);
  if (same(value, old)) return replacement;
  if (sizeOf(value) < sizeOf(old)) return value;
  const parts = partsOf(value).map((part) => replaceAsWritten(algebra, part, old, replacement));
  return isFormula(value) ? algebra.node(value.operator, parts) : isVector(value) ? vector(parts) : value;
}
