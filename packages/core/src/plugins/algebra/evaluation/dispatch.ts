// How the engine's operators come to work on symbols and formulas.
import { argumentsOf, formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  type Handler,
  isBlock,
  isInteger,
  isNumeric,
  isVector,
  type Method,
  type Plugin,
  symbol,
  type Value,
  vector,
} from "@calc/core/kit";
import { IRRATIONAL, isRounded } from "../canonical/call";
import { truthOf } from "../canonical/logic";
import { algebraOf } from "../canonical/session";
import { CONSTANTS, same } from "../canonical/term";
import { NEGATIVE, POSITIVE, signsOf, ZERO } from "../knowledge/signs";
import { normalize, operate } from "./operate";

function isOperand(value: Value): boolean {
  return typeof value !== "string" && !isBlock(value);
}

/** Any function of a formula is a formula. */
export const unevaluated: Handler = (math, { operator, results, parameters }, values) => {
  const wantsText = (at: number): boolean => ["string", "block", "name"].includes(parameters[at]?.kind ?? "");
  const fits = values.every((value, at) => (isSymbolic(value) ? !wantsText(at) : isOperand(value) || wantsText(at)));
  return results === 1 && fits && !operator.name.includes(":") ? operate(math, operator.name, values) : undefined;
};

function building(operator: string): Method {
  return (math, ...values) => (values.every(isOperand) ? operate(math, operator, values) : undefined);
}

/** A comparison of formulas is an equation or an inequality, unless it can be decided. */
const BUILT = "add sub mul div pow neg eq ne lt le gt ge and or not max min hypot abs square".split(" ");

export const methods: Readonly<Record<string, Method>> = {
  ...Object.fromEntries(BUILT.map((operator) => [operator, building(operator)])),
  bool: (math, x) => {
    const algebra = algebraOf(math);
    return truthOf(algebra, algebra.read(x)) ?? false;
  },
  compare: (math, x, y) => {
    if (!isOperand(x) || !isOperand(y)) return undefined;
    const algebra = algebraOf(math);
    const order = [NEGATIVE, ZERO, POSITIVE].indexOf(signsOf(algebra, algebra.read(formula("sub", [x, y]))));
    if (order >= 0) return order - 1;
    throw new CalcError(
      "type",
      `Which of ${math.format(x)} and ${math.format(y)} is larger depends on their variables`,
      {
        suggestion: "Store values in the variables and use `evaluate` first.",
      },
    );
  },
};

/** Symbolic mode keeps constants and irrational results as formulas. */
export const keepExact: Handler = (math, { operator: { name } }, values) => {
  if (name === "euler_gamma") return symbol("gamma");
  if (values.length === 0) return CONSTANTS.has(name) ? symbol(name) : undefined;
  if (name === "div" || name === "inv") {
    const exact = values.every(isInteger) && (math.modes.notation ?? "plain") === "plain";
    return exact ? algebraOf(math).numbers.apply(name, ...values) : undefined;
  }
  if (!IRRATIONAL.has(name) || !values.every((value) => isNumeric(value) && !isRounded(value))) return undefined;
  return operate(
    math.modes.simplification === "none" ? math : math.with({ simplification: "algebraic" }),
    name,
    values,
  );
};

/** In symbolic mode a name that means nothing else is a variable, or a function that is not known. */
export const resolve: NonNullable<Plugin["resolve"]> = (math, name, use) => {
  if (math.modes.symbolic !== true || !/^\p{L}[\p{L}\d_']*$/u.test(name)) return undefined;
  return use.as === "call" ? normalize(math, formula(name, use.values)) : symbol(name);
};

/** Shows `a => b` with the value that `a` has now, so that it follows the variables and the modes. */
export function formatLive(value: Value, math: Calculator): string | undefined {
  const isLive = (part: Value): boolean => argumentsOf(part, "evalto") !== undefined;
  if (!(isVector(value) ? value.items.some(isLive) : isLive(value)) || !math.modes["auto-recompute"]) return undefined;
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
  const fresh = isVector(value) ? vector(value.items.map(refresh)) : refresh(value);
  return same(fresh, value) ? undefined : still.format(fresh);
}
