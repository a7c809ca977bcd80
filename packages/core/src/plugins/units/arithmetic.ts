// What the standard operators do to quantities.
import { CalcError, type Calculator, isReal, type Method, typeOf, type Value } from "@calc/core/kit";
import { absoluteAmountIn, amountIn, requireCompatible, zeroOf } from "./convert";
import { combine, type Powers, powersText } from "./powers";
import { merged, raised } from "./products";
import { isAmount, isQuantity, type Measure, quantity } from "./quantity";
import { compatible } from "./size";

function measureOf(value: Value): Measure | undefined {
  if (isQuantity(value)) return value;
  return isAmount(value) || typeOf(value) === "boolean" ? { amount: value, units: [] } : undefined;
}

/** Makes a method for two operands, which declines types that know better, such as dates. */
function binary(body: (math: Calculator, x: Measure, y: Measure) => Value): Method {
  return (math, left, right, ...more) => {
    if (right === undefined || more.length > 0) return undefined;
    const [x, y] = [measureOf(left), measureOf(right)];
    return x && y && body(math, x, y);
  };
}

/** A plain zero fits any units, so that sums can start from it and signs can be tested. */
function aligned(math: Calculator, x: Measure, y: Measure, action: string): [Measure, Measure] {
  const isZero = (measure: Measure): boolean => measure.units.length === 0 && math.equal(measure.amount, 0);
  if (isZero(x)) return [{ amount: x.amount, units: y.units }, y];
  if (isZero(y)) return [x, { amount: y.amount, units: x.units }];
  requireCompatible(math, x.units, y.units, action);
  return [x, y];
}

/** An operator on two amounts in the units of the first. `isAbsolute` says how a lone temperature on the right is read. */
function inLeftUnits(operator: string, action: string, isAbsolute?: (math: Calculator, units: Powers) => boolean) {
  return (math: Calculator, left: Measure, right: Measure): Measure => {
    const [x, y] = aligned(math, left, right, action);
    const convert = isAbsolute?.(math, y.units) ? absoluteAmountIn : amountIn;
    return { amount: math.apply(operator, x.amount, convert(math, y, x.units)), units: x.units };
  };
}

function keepingUnits(...rule: Parameters<typeof inLeftUnits>): Method {
  return binary((math, x, y) => quantity(inLeftUnits(...rule)(math, x, y)));
}

function droppingUnits(...rule: Parameters<typeof inLeftUnits>): Method {
  return binary((math, x, y) => inLeftUnits(...rule)(math, x, y).amount);
}

function comparison(operator: string): Method {
  return droppingUnits(operator, "compare $1 with $2", () => true);
}

function equality(wanted: boolean): Method {
  return binary((math, x, y) => {
    const equal = compatible(math, x.units, y.units) && math.equal(x.amount, absoluteAmountIn(math, y, x.units));
    return equal === wanted;
  });
}

function product(operator: "mul" | "div"): Method {
  return binary((math, x, y) => {
    const amount = math[operator](x.amount, y.amount);
    const measure = { amount, units: combine(x.units, y.units, operator === "mul" ? 1 : -1) };
    return quantity(x.units.length > 0 && y.units.length > 0 ? merged(math, measure, () => true) : measure);
  });
}

function power(math: Calculator, base: Value, exponent: Value): Value | undefined {
  if (!isQuantity(base) || !isReal(exponent)) return undefined;
  const result = raised(math, base, exponent);
  if (result) return quantity(result);
  throw new CalcError("dimension", `Cannot raise ${powersText(base.units)} to the power ${math.format(exponent)}`, {
    suggestion: "The powers of units must be multiples of 1/2.",
  });
}

function root(math: Calculator, value: Value, degree: Value): Value | undefined {
  return power(math, value, math.with({ fractions: true }).div(1, degree));
}

/** Operators that change the amount and keep the units. */
export const ON_AMOUNT = [
  "neg",
  "abs",
  "floor",
  "ceil",
  "round",
  "trunc",
  "roundeven",
  "roundup",
  "float",
  "re",
  "im",
  "conj",
];

/** Operators that take an angle. */
export const ON_ANGLE = ["sin", "cos", "tan", "sec", "csc", "cot"];

/** A function of an angle, or nothing if the units are not an angle. Degrees are exact where radians are not. */
export function ofAngle(math: Calculator, operator: string, angle: Measure): Value | undefined {
  if (!compatible(math, angle.units, [["rad", 1]])) return undefined;
  const degrees = !angle.units.some(([name]) => /rad(ians?)?$/.test(name) && name !== "grad");
  return math.with({ degrees }).apply(operator, amountIn(math, angle, [[degrees ? "deg" : "rad", 1]]));
}

type Unary = (math: Calculator, operator: string, value: Measure, rest: Value[]) => Value | undefined;

function each(operators: readonly string[], body: Unary): Record<string, Method> {
  const method =
    (operator: string): Method =>
    (math, value, ...rest) =>
      isQuantity(value) ? body(math, operator, value, rest) : undefined;
  return Object.fromEntries(operators.map((operator) => [operator, method(operator)]));
}

export const quantityMethods: Readonly<Record<string, Method>> = {
  add: keepingUnits("add", "add $1 and $2"),
  // 20 degC - 68 degF is the gap between two temperatures, but 20 degC - 5 K is a cooling.
  sub: keepingUnits("sub", "subtract $2 from $1", (math, units) => zeroOf(math, units) !== 0),
  mod: keepingUnits("mod", "take $1 modulo $2"),
  hypot: keepingUnits("hypot", "combine $1 and $2"),
  idiv: droppingUnits("idiv", "count $2 in $1"),
  atan2: droppingUnits("atan2", "find the angle of $1 and $2"),
  mul: product("mul"),
  div: product("div"),
  pow: power,
  inv: (math, value) => power(math, value, -1),
  sqrt: (math, value) => root(math, value, 2),
  cbrt: (math, value) => root(math, value, 3),
  eq: equality(true),
  ne: equality(false),
  ...Object.fromEntries(["compare", "lt", "le", "gt", "ge"].map((operator) => [operator, comparison(operator)])),
  ...each(["sign", "bool"], (math, operator, { amount }) => math.apply(operator, amount)),
  ...each(ON_ANGLE, ofAngle),
  ...each(ON_AMOUNT, (math, operator, { amount, units }, rest) =>
    quantity({ amount: math.apply(operator, amount, ...rest), units }),
  ),
};
