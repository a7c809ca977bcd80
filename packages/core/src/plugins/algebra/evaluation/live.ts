// `a => b` formulas, which follow the variables and the modes. They are brought up to date when they are shown.

import { argumentsOf } from "@calc/core/formula";
import { CalcError, type Calculator, isVector, type Value, vector } from "@calc/core/kit";
import { same } from "../canonical/term";
import { normalize } from "./operate";

/** What `given` last made of such a formula, and the circumstances under which that is still to be shown. */
const PINNED = "algebra:given";

function isLive(value: Value): boolean {
  return argumentsOf(value, "evalto") !== undefined;
}

/** The formula, or those in a vector, with their present values. Nothing is returned for any other value. */
export function refreshed(math: Calculator, value: Value): Value | undefined {
  if (!(isVector(value) ? value.items.some(isLive) : isLive(value))) return undefined;
  const still = math.with({ "auto-recompute": false });
  const refresh = (part: Value): Value => {
    try {
      return isLive(part) ? normalize(still, part) : part;
    } catch (error) {
      // Showing the stack must not fail, so a formula that now has no value keeps its last one.
      if (error instanceof CalcError) return part;
      throw error;
    }
  };
  return isVector(value) ? vector(value.items.map(refresh)) : refresh(value);
}

function circumstances(math: Calculator, value: Value, fresh: Value): Value {
  return vector([value, fresh, JSON.stringify(Object.entries(math.modes).sort())]);
}

/** Lets a formula keep the value that it has, until a mode or one of its variables changes. */
export function pin(math: Calculator, value: Value): Value {
  const fresh = refreshed(math, value);
  if (fresh !== undefined) math.store(PINNED, circumstances(math, value, fresh));
  return value;
}

export function formatLive(value: Value, math: Calculator, alone: boolean): string | undefined {
  const fresh = typeof value === "object" && math.modes["auto-recompute"] ? refreshed(math, value) : undefined;
  if (fresh === undefined || same(fresh, value)) return undefined;
  if (same(math.variable(PINNED) ?? 0, circumstances(math, value, fresh))) return undefined;
  return math.with({ "auto-recompute": false }).format(fresh, alone);
}
