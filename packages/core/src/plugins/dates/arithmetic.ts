// What the standard operators do to dates and to hours, minutes and seconds.
import {
  CalcError,
  type Calculator,
  type Handler,
  isFloat,
  isInteger,
  isReal,
  type Method,
  type Real,
  typeOf,
  type Value,
} from "@calc/core/kit";
import {
  absolute,
  add,
  divide,
  isZero,
  modulo,
  multiply,
  negate,
  subtract,
  toFloat,
  widened,
} from "@calc/core/numbers";
import {
  addMonths,
  DAY,
  type DateForm,
  date,
  dateAt,
  daysToNanoseconds,
  instantOf,
  isDate,
  nanosecondsOf,
  SECOND,
  toDays,
} from "./date";
import { type Hms, hms, hoursOf, isHms } from "./hms";

/** The seconds in a span, or in a quantity of time if the units plug-in has made one. */
function secondsIn(math: Calculator, value: Value): Real | undefined {
  if (isHms(value)) return value.seconds;
  const seconds = typeOf(value) === "quantity" ? math.apply("remove_units", math.apply("to", value, "s")) : undefined;
  return isReal(seconds) ? seconds : undefined;
}

/** The whole months in a quantity that is written in months or years, which go by the calendar. */
function monthsIn(math: Calculator, value: Value): number | undefined {
  if (typeOf(value) !== "quantity") return undefined;
  const amountIn = (unit: string): Value => math.apply("remove_units", math.apply("to", value, unit));
  const [written, months] = [math.apply("remove_units", value), amountIn("month")];
  if (!isReal(months) || ![months, amountIn("yr")].some((amount) => math.equal(amount, written))) return undefined;
  const whole = math.apply("trunc", months);
  return typeof whole === "number" && math.equal(whole, months) ? whole : undefined;
}

/** A date moved by days, a span or a quantity of time. Whole days keep a pure date pure. */
function moved(math: Calculator, start: DateForm, by: Value, direction: 1 | -1): DateForm | undefined {
  if (isInteger(by)) return date(start.day + direction * Number(by), start.time);
  const seconds = secondsIn(math, by);
  const months = monthsIn(math, by);
  if (months !== undefined) return addMonths(start, direction * months);
  const step =
    seconds !== undefined ? nanosecondsOf(math, seconds) : isReal(by) ? daysToNanoseconds(math, by) : undefined;
  if (step === undefined) return undefined;
  const result = dateAt(instantOf(start) + BigInt(direction) * step);
  return start.time === undefined && result.time === 0 && typeOf(by) === "quantity" ? date(result.day) : result;
}

const COMPARISONS = ["compare", "lt", "le", "gt", "ge", "eq", "ne"];
const ROUNDINGS = ["floor", "ceil", "round", "trunc"];
const FLOAT_ROUNDINGS = ROUNDINGS.map((name) => `f${name}`);

function byName(names: readonly string[], method: (name: string) => Method): Record<string, Method> {
  return Object.fromEntries(names.map((name) => [name, method(name)]));
}

function inCalc(body: (math: Calculator, value: DateForm) => Value): Method {
  return (math, value, ...rest) =>
    math.modes.notation === "calc" && isDate(value) && rest.length === 0 ? body(math, value) : undefined;
}

function isInfinite(value: Value | undefined): value is Real {
  return isFloat(value) && !value.isFinite();
}

/** Calc steps a pure date by days, and one with a time by seconds. */
function stepped(direction: 1 | -1): Method {
  return (_math, value, count = 1) => {
    if (!isDate(value) || !isInteger(count)) return undefined;
    if (value.time === undefined) return date(value.day + direction * Number(count));
    return dateAt(instantOf(value) + BigInt(direction * SECOND) * BigInt(count));
  };
}

export const dateMethods: Readonly<Record<string, Method>> = {
  add(math, x, y) {
    if (isDate(x) && isDate(y))
      throw new CalcError("type", "Two dates cannot be added", {
        suggestion: "Subtract them, or add a number of days.",
      });
    return isDate(x) ? moved(math, x, y, 1) : isDate(y) ? moved(math, y, x, 1) : undefined;
  },
  sub(math, x, y) {
    if (!isDate(x)) return undefined;
    return isDate(y) ? toDays(math, instantOf(x) - instantOf(y)) : moved(math, x, y, -1);
  },
  incr: stepped(1),
  decr: stepped(-1),
  // In Calc a date is its day number, which is a float if there is a time.
  neg: inCalc((_math, value) => (value.time === undefined ? date(-value.day) : dateAt(-instantOf(value)))),
  abs: inCalc((math, value) => (value.day < 0 ? math.neg(value) : value)),
  sign: inCalc((_math, value) => Math.sign(value.day || (value.time ?? 0))),
  ...byName(["float", "pfloat"], () => inCalc((_math, value) => date(value.day, value.time ?? 0))),
  ...byName(FLOAT_ROUNDINGS, (name) => inCalc((math, value) => math.apply("float", math.apply(name.slice(1), value)))),
  ...byName(COMPARISONS, (name) => (math, x, y) => {
    if ([x, y].some(isInfinite)) return math.apply(name, isDate(x) ? 0 : x, isDate(y) ? 0 : y);
    if (!isDate(x) || !isDate(y)) return undefined;
    return math.apply(name, Math.sign(x.day - y.day || (x.time ?? 0) - (y.time ?? 0)), 0);
  }),
  ...byName(ROUNDINGS, (name) => (math, value) => {
    if (!isDate(value)) return undefined;
    return date(value.day + Number(math.apply(name, toDays(widened(math), BigInt(value.time ?? 0), DAY))));
  }),
};

/** So many digits shorter, a number of seconds is seldom the right one by chance. */
const SPARE_DIGITS = 3;

/** In Calc's notation a bare number is an angle in the current mode. Elsewhere it is hours. */
export function spanOfNumber(math: Calculator, value: Real): Hms {
  const inRadians = math.modes.notation === "calc" && !math.modes.degrees;
  const degrees = inRadians ? widened(math).apply("degrees", value) : value;
  return hms(secondsOfHours(math, isReal(degrees) ? degrees : value));
}

/** A float such as 0.168333333333 stands for 606 seconds, of which it is the rounded quotient, and not for 605.999999999. */
function secondsOfHours(math: Calculator, hours: Real): Real {
  const seconds = multiply(math, hours, 3600);
  if (!isFloat(seconds) || math.modes.precision <= SPARE_DIGITS) return seconds;
  const short = toFloat(math.with({ precision: math.modes.precision - SPARE_DIGITS }), seconds);
  return math.equal(divide(math, short, 3600), hours) ? short : seconds;
}

function onSeconds(body: (math: Calculator, x: Real, y: Real) => Value): Method {
  return (math, ...values) => {
    const [x, y, ...more] = values.map((value) =>
      isReal(value) ? (isInfinite(value) ? value : spanOfNumber(math, value).seconds) : secondsIn(math, value),
    );
    return x === undefined || y === undefined || more.length > 0 ? undefined : body(math, x, y);
  };
}

/** In RPN `45m` is 0.045, which nobody means to add as hours. So outside angles, a float must be made a span first. */
function summing(body: (math: Calculator, x: Real, y: Real) => Real): Method {
  return (math, ...values) => {
    const loose =
      math.modes.notation !== "calc" && !math.modes.degrees && values.find((value) => isFloat(value) && !isZero(value));
    if (loose)
      throw new CalcError("type", `A span or whole hours are needed, but found ${math.format(loose)}`, {
        suggestion: "Write 45 minutes as 0h45m, or make a span of decimal hours with hms.",
      });
    return values.find(isInfinite) === undefined
      ? onSeconds((_math, x, y) => hms(body(math, x, y)))(math, ...values)
      : onSeconds(body)(math, ...values);
  };
}

function onSpan(body: (math: Calculator, span: Hms, ...rest: Value[]) => Value): Method {
  return (math, span, ...rest) => (isHms(span) ? body(math, span, ...rest) : undefined);
}

/** Lets a span stand for a quantity of time, as in a speed times a span. */
function amongQuantities(name: string): Method {
  return (math, ...values) => {
    if (name !== "to" && !values.some((value) => typeOf(value) === "quantity")) return undefined;
    if (!math.operators.find("with_units")) return undefined;
    return math.apply(
      name,
      ...values.map((value) => (isHms(value) ? math.apply("with_units", value.seconds, "s") : value)),
    );
  };
}

export const hmsMethods: Readonly<Record<string, Method>> = {
  add: summing(add),
  sub: summing(subtract),
  mod: onSeconds((math, x, y) => hms(modulo(math, x, y))),
  idiv: onSeconds((math, x, y) => math.apply("idiv", x, y)),
  mul(math, x, y) {
    if (isHms(x) && isReal(y)) return hms(multiply(math, x.seconds, y));
    return isReal(x) && isHms(y) ? hms(multiply(math, x, y.seconds)) : amongQuantities("mul")(math, x, y);
  },
  div(math, x, y) {
    if (isHms(x) && isHms(y)) return divide(math, x.seconds, y.seconds);
    return isHms(x) && isReal(y) ? hms(divide(math, x.seconds, y)) : amongQuantities("div")(math, x, y);
  },
  to: amongQuantities("to"),
  neg: onSpan((_math, span) => hms(negate(span.seconds))),
  abs: onSpan((_math, span) => hms(absolute(span.seconds))),
  hypot: onSeconds((math, x, y) => {
    const seconds = math.apply("hypot", x, y);
    return isReal(seconds) && !isInfinite(seconds) ? hms(seconds) : seconds;
  }),
  ...byName(["re", "conj"], () => onSpan((_math, span) => span)),
  degrees: onSpan(hoursOf),
  radians: onSpan((math, span) => math.apply("radians", hoursOf(widened(math), span))),
  ...byName(["sign", "bool", "im", "arg"], (name) => onSpan((math, span) => math.apply(name, span.seconds))),
  ...byName(COMPARISONS, (name) => onSeconds((math, x, y) => math.apply(name, x, y))),
  ...byName(ROUNDINGS, (name) =>
    onSpan((math, span, ...rest) => {
      const hours = math.apply(name, hoursOf(widened(math), span), ...rest);
      return isReal(hours) ? hms(multiply(math, hours, 3600)) : hours;
    }),
  ),
  ...byName(["sin", "cos", "tan", "sec", "csc", "cot"], (name) =>
    onSpan((math, span) => math.with({ degrees: true }).apply(name, hoursOf(widened(math), span))),
  ),
};

const GIVING_ANGLES = ["asin", "acos", "atan", "atan2", "arg"];

/** In `hms-angles` mode, which refines degrees, the inverse functions give degrees, minutes and seconds. */
export const anglesAsHms: Handler = (math, { operator }, values) => {
  if (!math.modes.degrees || !GIVING_ANGLES.includes(operator.name)) return undefined;
  const angle = math.with({ "hms-angles": false }).apply(operator.name, ...values);
  return isReal(angle) ? spanOfNumber(math, angle) : angle;
};
