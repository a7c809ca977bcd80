import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys } from "@calc/macros";
import type { Chance } from "./chance";

const host = { now: () => 1.8e12, timeZone: () => "Europe/Paris", input: () => null };

/** With the default limits, to make large arguments. */
export const roomy = createEngine({ plugins: [...plugins, keys], host });

/** With a budget of a few milliseconds, so that work that is not charged stands out as a hang. */
export const tight = createEngine({ plugins: [...plugins, keys], host, limits: { steps: 200_000 } });

const ODD_TEXTS = ["", "%", "YYYY-MM-DD hh:mm:SS Www", "\\", "$&", "9".repeat(400), "ab ".repeat(3000)];

function anyValueOf(chance: Chance, { initial, choices, range }) {
  if (typeof initial === "boolean") return !initial;
  if (typeof initial === "string") return chance.pick(choices ?? ODD_TEXTS);
  const [low, high] = typeof range === "function" ? range(tight.limits) : (range ?? [-1e15, 1e15]);
  return chance.pick([low, high, Math.min(high, low + chance.below(40)), Math.min(high, 1000)]);
}

/** The initial modes or Calc's, and half of the time a few others, at the ends of their ranges too. */
export function someModes(chance: Chance) {
  const modes = chance.oneIn(2) ? { ...CALC_MODES } : {};
  if (chance.oneIn(2)) return modes;
  if (chance.oneIn(2)) modes[chance.pick(["symbolic", "fractions", "infinite"])] = true;
  for (let count = chance.below(6); count > 0; count--) {
    const mode = chance.pick(tight.modeList);
    modes[mode.name] = anyValueOf(chance, mode);
  }
  return modes;
}
