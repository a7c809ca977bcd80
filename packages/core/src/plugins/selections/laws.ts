// The identities by which a selected part and the formula directly around it are rearranged.
import { argumentsOf, type Build, calcName, type Formula, formula, isFormula } from "@calc/core/formula";
import type { Calculator, Value } from "@calc/core/kit";
import { tidy } from "./operating";
import { isSum, mark, withChildren } from "./paths";

/** A selected part in its place. */
export interface Site {
  readonly math: Calculator;
  readonly call: Build;
  readonly part: Value;
  readonly parent: Formula;
  readonly index: number;
  /** The parent's function by its name in Calc, with the index if that matters: `mul`, `pow 1`. */
  readonly role: string;
}

/** What takes the parent's place, with a mark around the part to select; or nothing if no identity applies. */
export type Law = (site: Site) => Value | undefined;

export function roleOf(math: Calculator, { operator }: Formula, index: number): string {
  const name = calcName(operator, math.operators);
  return ["sub", "div", "pow", "log"].includes(name) ? `${name} ${index}` : name;
}

/** The parent with another value in the part's place. */
function around({ parent, index }: Site, value: Value): Value {
  return withChildren(parent, parent.args.with(index, value));
}

/** The parent's other argument, or the sum or product of all the others. */
function otherOf({ parent, index }: Site): Value {
  const others = parent.args.toSpliced(index, 1);
  return others.length === 1 ? (others[0] ?? 0) : withChildren(parent, others);
}

/** A formula as two operands. Of more than two, the last stands alone. */
function halves(value: Value): readonly [operator: string, first: Value, last: Value] | undefined {
  if (!isFormula(value) || value.args.length < 2) return undefined;
  const { operator, args } = value;
  return [operator, args.length === 2 ? (args[0] ?? 0) : withChildren(value, args.slice(0, -1)), args.at(-1) ?? 0];
}

const LOGARITHMS = ["ln", "log10", "log 0"];
const EXPONENTIALS = ["exp", "pow 1"];
const POWERS = ["sqrt", "pow 0"];
const ODD = ["sin", "tan", "cot", "csc", "sinh", "tanh", "arcsin", "arctan", "arcsinh", "arctanh", "erf", "sign"];
const EVEN = ["cos", "sec", "cosh", "abs"];
const OPPOSITE: Readonly<Record<string, string>> = { add: "sub", sub: "add", mul: "div", div: "mul" };

/** For f(a ∘ b) = f(a) • f(b): the roles of f, then ∘ and •. Their opposites correspond too. */
const HOMOMORPHISMS: readonly (readonly [roles: readonly string[], inner: string, outer: string])[] = [
  [["mul", "div 0", "neg", "conj", "re", "im"], "add", "add"],
  [EXPONENTIALS, "add", "mul"],
  [LOGARITHMS, "mul", "add"],
  [[...POWERS, "abs", "conj"], "mul", "mul"],
];

/** The addition theorems. `plus` is the sign between the angles, and `a` the one that stays selected. */
function additionTheorem({ call, role }: Site, plus: string, a: Value, b: Value): Value | undefined {
  const suffix = role.endsWith("h") ? "h" : "";
  const other = suffix ? plus : (OPPOSITE[plus] ?? plus);
  const times = (f: string, x: Value, g: string): Value => call("mul", call(f + suffix, x), call(g + suffix, b));
  if (role === `sin${suffix}`) return call(plus, times("sin", mark(a), "cos"), times("cos", a, "sin"));
  if (role === `cos${suffix}`) return call(other, times("cos", mark(a), "cos"), times("sin", a, "sin"));
  if (role !== `tan${suffix}`) return undefined;
  return call("div", call(plus, call(role, mark(a)), call(role, b)), call(other, 1, times("tan", a, "tan")));
}

export const distribute: Law = (site) => {
  const { math, call, role, part } = site;
  const [operator, a, b] = halves(part) ?? [];
  if (operator === undefined || a === undefined || b === undefined) return undefined;
  for (const [roles, inner, outer] of HOMOMORPHISMS) {
    const joint = operator === inner ? outer : operator === OPPOSITE[inner] ? OPPOSITE[outer] : undefined;
    if (joint && roles.includes(role)) return call(joint, around(site, mark(a)), tidy(math, around(site, b)));
  }
  const other = otherOf(site);
  if (isSum(part)) {
    if (role === "sub 1") return call(OPPOSITE[operator] ?? operator, around(site, mark(a)), b);
    if (role !== "pow 0" || typeof other !== "number" || other < 2) return additionTheorem(site, operator, a, b);
    const rest = other === 2 ? part : call("pow", part, other - 1);
    return call(operator, call("mul", a, mark(rest)), call("mul", b, rest));
  }
  if (operator === "pow" && LOGARITHMS.includes(role)) return call("mul", around(site, mark(a)), b);
  if (operator === "pow" && POWERS.includes(role)) return call("pow", around(site, mark(a)), b);
  if (operator !== "mul" && operator !== "div") return undefined;
  if (role === "div 1") return call(OPPOSITE[operator] ?? operator, around(site, mark(a)), b);
  if (EXPONENTIALS.includes(role))
    return call("pow", around(site, mark(a)), operator === "mul" ? b : call("div", 1, b));
  return operator === "mul" && typeof a === "number" && a > 1
    ? additionTheorem(site, "add", math.mul(a - 1, b), b)
    : undefined;
};

/** The ways to see a term as a function of one of its operands. Any term is also 1 times itself. */
function sitesIn(site: Site, term: Value): Site[] {
  const at = (parent: Formula, index: number): Site => ({
    ...site,
    parent,
    index,
    part: parent.args[index] ?? 0,
    role: roleOf(site.math, parent, index),
  });
  return [...(isFormula(term) ? term.args.map((_, index) => at(term, index)) : []), at(site.call("mul", 1, term), 0)];
}

/** Joins the selected term and its neighbour, if they are the same function of different operands. */
function joinLike(site: Site, joint: string, first: Value, last: Value): Value | undefined {
  const { math, call, index } = site;
  for (const left of sitesIn(site, first))
    for (const right of sitesIn(site, last)) {
      math.charge(100);
      const [, inner, outer] =
        HOMOMORPHISMS.find(
          ([roles, , sign]) => roles.includes(left.role) && (sign === joint || OPPOSITE[sign] === joint),
        ) ?? [];
      if (!inner || left.role !== right.role || !math.equal(otherOf(left), otherOf(right))) continue;
      const operands = [left.part, right.part].map((operand, at) => (at === index ? mark(operand) : operand));
      return around(left, call(outer === joint ? inner : (OPPOSITE[inner] ?? inner), ...operands));
    }
  return undefined;
}

export const merge: Law = (site) => {
  const [joint, first, last] = (site.parent.args.length === 2 && halves(site.parent)) || [];
  const joined =
    joint === undefined || first === undefined || last === undefined
      ? undefined
      : (joinLike(site, joint, first, last) ?? commonDenominator(site, first, last));
  return joined ?? logarithmOfPower(site) ?? nestedPower(site);
};

function commonDenominator({ call, parent, math }: Site, first: Value, last: Value): Value | undefined {
  const [[a = first, b = 1], [c = last, d = 1]] = [argumentsOf(first, "div") ?? [], argumentsOf(last, "div") ?? []];
  if (!isSum(parent) || (b === 1 && d === 1)) return undefined;
  return call("div", mark(call(parent.operator, math.mul(a, d), math.mul(c, b))), math.mul(b, d));
}

function logarithmOfPower(site: Site): Value | undefined {
  const { part, role, call } = site;
  if (role !== "mul" || !isFormula(part) || !LOGARITHMS.includes(roleOf(site.math, part, 0))) return undefined;
  return withChildren(part, part.args.with(0, mark(call("pow", part.args[0] ?? 1, otherOf(site)))));
}

function nestedPower(site: Site): Value | undefined {
  const { part } = site;
  const [base, exponent] = argumentsOf(part, "pow") ?? [];
  const [power] = argumentsOf(part, "exp") ?? [];
  const times = (factor: Value): Value => mark(site.math.mul(factor, otherOf(site)));
  if (site.role !== "pow 0") return undefined;
  if (power !== undefined) return site.call("exp", times(power));
  return base === undefined || exponent === undefined ? undefined : site.call("pow", base, times(exponent));
}

/** Each relation with its sides exchanged. */
export const MIRRORED: Readonly<Record<string, string>> = {
  eq: "eq",
  ne: "ne",
  lt: "gt",
  gt: "lt",
  le: "ge",
  ge: "le",
};

export const negate: Law = (site) => {
  const { math, call, role, parent, index } = site;
  const negative = mark(math.neg(site.part));
  const [changed, other] = [around(site, negative), otherOf(site)];
  if (role === "neg") return negative;
  if (role === "add" || role === "sub 1") return call(role === "add" ? "sub" : "add", other, negative);
  if (EVEN.includes(role) || (role === "pow 0" && typeof other === "number" && other % 2 === 0)) return changed;
  if (["mul", "div 0", "div 1", ...ODD].includes(role) || (role === "pow 0" && typeof other === "number"))
    return call("neg", changed);
  if (EXPONENTIALS.includes(role)) return call("div", 1, changed);
  const mirrored = Object.hasOwn(MIRRORED, parent.operator) ? MIRRORED[parent.operator] : undefined;
  if (mirrored)
    return formula(
      mirrored,
      parent.args.map((side, at) => (at === index ? negative : math.neg(side))),
    );
  return around(site, call("neg", negative));
};

export const invert: Law = (site) => {
  const { math, call, role, parent, index } = site;
  const inverse = mark(math.div(1, site.part));
  const other = otherOf(site);
  if (role === "mul" || role === "div 1") return call(role === "mul" ? "div" : "mul", other, inverse);
  if (role === "div 0") return call("div", 1, call("mul", inverse, other));
  if (role === "pow 0") return call("pow", inverse, math.neg(other));
  if (role === "sqrt") return call("div", 1, around(site, inverse));
  if (LOGARITHMS.includes(role)) return call("neg", around(site, inverse));
  if (parent.operator === "eq")
    return call("eq", ...parent.args.map((side, at) => (at === index ? inverse : math.div(1, side))));
  return around(site, call("div", 1, inverse));
};
