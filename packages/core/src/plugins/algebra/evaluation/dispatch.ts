// How the engine's operators come to work on symbols and formulas.
import { formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  describeValue,
  type ErrorCode,
  type Handler,
  isBlock,
  isInteger,
  isNumeric,
  isSymbol,
  isVector,
  type Method,
  type Plugin,
  symbol,
  type Value,
} from "@calc/core/kit";
import { IRRATIONAL, isRounded } from "../canonical/call";
import { truthOf } from "../canonical/logic";
import { algebraOf } from "../canonical/session";
import { CONSTANTS, contains, PI } from "../canonical/term";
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

/** The errors of a function that has no value at its arguments. Wrong types and shapes are mistakes, and stay errors. */
const NO_VALUE: readonly ErrorCode[] = ["division-by-zero", "domain", "no-solution"];

/** In Calc's notation, arithmetic and elementary functions stay as written where they have no value: `1/0`, `ln(0)`. */
export const leaveUndefined: NonNullable<Plugin["recover"]> = (math, { operator }, values, { code }) => {
  const isElementary = operator.elementwise || operator.primitive;
  const stays = isElementary && NO_VALUE.includes(code) && (math.modes.notation ?? "plain") !== "plain";
  return stays ? formula(operator.name, values) : undefined;
};

function building(operator: string): Method {
  return (math, ...values) => {
    const odd = values.find((value) => !isOperand(value));
    if (odd === undefined) return operate(math, operator, values);
    if (operator === "eq" || operator === "ne") return undefined;
    throw new CalcError("type", `A formula cannot be combined with ${describeValue(math, odd)}`);
  };
}

/** `sum(k^2, k, 1, n)` runs over an index, although `sum` otherwise adds its arguments. */
function overIndex(operator: string): Method {
  return (math, ...values) => {
    const [term = 0, index, low] = values;
    const indexed =
      (values.length === 4 || values.length === 5) && isSymbol(index) && (contains(term, index) || isInteger(low));
    return indexed ? math.apply(operator, ...values) : undefined;
  };
}

/** A comparison of formulas is an equation or an inequality, unless it can be decided. */
const BUILT = "add sub mul div pow neg eq ne lt le gt ge and or not max min hypot abs square".split(" ");

export const methods: Readonly<Record<string, Method>> = {
  ...Object.fromEntries(BUILT.map((operator) => [operator, building(operator)])),
  sum: overIndex("summation"),
  prod: overIndex("product_over"),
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

/** Whether vectors with formulas in them are equal depends on their variables, unless some pair of items decides it. */
function comparingVectors(operator: "eq" | "ne"): Method {
  return (math, x, y) => {
    const isOpen = (left: Value, right: Value): boolean => {
      math.charge(10);
      if (!isVector(left) || !isVector(right)) return isSymbolic(left) || isSymbolic(right) || math.equal(left, right);
      return (
        left.items.length === right.items.length && left.items.every((item, at) => isOpen(item, right.items[at] ?? 0))
      );
    };
    return isVector(x) && isVector(y) && isOpen(x, y) && !math.equal(x, y) ? formula(operator, [x, y]) : undefined;
  };
}

export const vectorMethods = { eq: comparingVectors("eq"), ne: comparingVectors("ne") };

/** Symbolic mode keeps constants and irrational results as formulas. */
export const keepExact: Handler = (math, { operator: { name } }, values) => {
  if (name === "euler_gamma") return symbol("gamma");
  if (name === "tau") return formula("mul", [2, PI]);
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
  const variable = symbol(name);
  if (use.as !== "call") return variable;
  // In x(x + 1) the name is a variable, so this is a product.
  const multiplies = use.values.length === 1 && use.values.some((value) => contains(value, variable));
  return normalize(math, multiplies ? formula("mul", [variable, ...use.values]) : formula(name, use.values));
};
