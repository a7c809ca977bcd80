// `scale`, `ibase` and `obase` are variables, so that a function can have its own.
import { CalcError, type Calculator, type Value } from "@calc/core/kit";
import { count } from "./number";

export type Setting = "scale" | "ibase" | "obase";

export const LARGEST_OUTPUT_BASE = 1_000_000_000;

export const SETTINGS = {
  scale: { name: "scaled:scale", fallback: 0 },
  ibase: { name: "scaled:ibase", fallback: 10 },
  obase: { name: "scaled:obase", fallback: 10 },
} as const;

/** Checks a value for a setting, and drops its fraction. */
export function settingWithin(math: Calculator, value: Value, setting: string, least: number, most: number): number {
  const result = count(math, value, setting);
  if (result >= least && result <= most) return result;
  throw new CalcError("setting", `The ${setting} must be from ${least} to ${most}, but found ${result}`);
}

/** Checks a scale that was read from its variable, which a saved state may have given any value. */
export function asScale(math: Calculator, value: Value): number {
  if (typeof value === "number" && value >= 0 && value <= math.limits.digits) return value;
  return settingWithin(math, value, "scale", 0, math.limits.digits);
}

export function currentScale(math: Calculator): number {
  return asScale(math, math.variable(SETTINGS.scale.name) ?? SETTINGS.scale.fallback);
}

export function asOutputBase(math: Calculator, value: Value): number {
  return settingWithin(math, value, "obase", 0, LARGEST_OUTPUT_BASE);
}

export function outputBase(math: Calculator): number {
  return asOutputBase(math, math.variable(SETTINGS.obase.name) ?? SETTINGS.obase.fallback);
}
