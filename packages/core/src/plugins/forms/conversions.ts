// Changing every number inside a value: to a float, to a fraction, or to fewer digits.
import { formula, isFormula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isFloat,
  isInteger,
  isNumeric,
  isVector,
  type Method,
  type Operator,
  type Real,
  type Value,
  vector,
} from "@calc/core/kit";
import {
  absolute,
  digitCount,
  fraction,
  fromScaled,
  isZero,
  mapParts,
  productCost,
  roundToInteger,
  sign,
  toFloat,
  toRatio,
} from "@calc/core/numbers";
import { polar } from "./polar";
import { errorForm, interval, isErrorForm, isInterval, isModuloForm, isPolar, moduloForm } from "./types";

type Change = (x: Real) => Real;

/** Operators whose second argument counts something, so that an integer there stays one. */
const COUNTING = ["pow", "subscr"];

function mapNumbers(math: Calculator, value: Value, change: Change): Value {
  math.charge(5);
  const inner = (part: Value): Value => mapNumbers(math, part, change);
  if (isNumeric(value)) return mapParts(value, change);
  if (isVector(value)) return vector(value.items.map(inner));
  if (isPolar(value)) return polar(math, inner(value.radius), inner(value.angle));
  if (isErrorForm(value)) return errorForm(math, inner(value.mean), inner(value.error));
  if (isModuloForm(value)) return moduloForm(math, inner(value.value), inner(value.modulus));
  if (isInterval(value)) {
    const { low, high } = value;
    return interval(math, { ...low, value: inner(low.value) }, { ...high, value: inner(high.value) });
  }
  if (!isFormula(value)) return value;
  const counts = COUNTING.includes(value.operator);
  const args = value.args.map((part, index) => (counts && index === 1 && isInteger(part) ? part : inner(part)));
  return formula(value.operator, args);
}

/** The first convergent of the continued fraction of `x` that is nearer than the tolerance. */
function convergent(math: Calculator, x: Real, tolerance: Real): Real {
  const exact = toRatio(math, x);
  const allowed = toRatio(math, tolerance);
  let [top, bottom] = [exact.numerator < 0n ? -exact.numerator : exact.numerator, exact.denominator];
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  const cost = 10 + 3 * productCost(digitCount(top) + digitCount(bottom));
  // The remainder, over q and the denominator of x, is the distance of p / q from x.
  do {
    math.charge(cost);
    const term = top / bottom;
    [top, bottom, p, q, lastP, lastQ] = [bottom, top - term * bottom, term * p + lastP, term * q + lastQ, p, q];
  } while (bottom > 0n && bottom * allowed.denominator >= allowed.numerator * q * exact.denominator);
  return fraction(math, sign(x) < 0 ? -p : p, q);
}

/** A float tolerance is absolute. An integer counts significant digits or, unless positive, digits to give up. */
function rationalize(math: Calculator, tolerance: Real = 0): Change {
  return (x) => {
    if (!isFloat(x) || !x.isFinite()) return x;
    if (!isInteger(tolerance)) return convergent(math, x, absolute(tolerance));
    const digits = Number(tolerance) + (tolerance > 0 ? 0 : math.modes.precision);
    return convergent(math, x, fromScaled({ coefficient: 5n, exponent: x.e - digits }));
  };
}

/** Rounds again. With a precision, which unless positive is relative, tiny floats vanish and whole ones are integers. */
function clean(math: Calculator, digits?: Real): Change {
  if (digits === undefined) return (x) => (isFloat(x) ? toFloat(math, x) : x);
  const precision = Number(digits) + (sign(digits) > 0 ? 0 : math.modes.precision);
  if (!isInteger(digits) || precision < 1) {
    throw new CalcError("domain", `Cleaning needs a whole precision of at least 1, but found ${math.format(digits)}`);
  }
  const coarse = math.with({ precision });
  return (x) => {
    if (!isFloat(x) || !x.isFinite()) return x;
    const rounded = toFloat(coarse, x);
    if (isZero(rounded) || rounded.e <= -precision) return 0;
    return rounded.isInteger() && rounded.e < precision ? roundToInteger(math, rounded, "down") : rounded;
  };
}

interface Conversion {
  readonly change: (math: Calculator, option?: Real) => Change;
  readonly summary: string;
  readonly example: readonly [operands: string, result: string];
}

const TO_FLOAT: Conversion = {
  change: (math) => (x) => toFloat(math, x),
  summary: "Makes floats of the numbers in x",
  example: ["[1/4 1/2]", "[0.25 0.5]"],
};
const TO_FRACTION: Conversion = {
  change: rationalize,
  summary: "Makes simple fractions, within a tolerance or to some digits, of the floats in x",
  example: ["0.75", "3/4"],
};
const CLEANING: Conversion = {
  change: clean,
  summary: "Rounds to the precision, or to the one given, the floats in x",
  example: ["1.23456 3 precision", "1.23"],
};

function declare(name: string, calcName: string, { change, summary, example }: Conversion, deep: boolean): Operator {
  return defineOperator({
    name,
    names: { calc: calcName },
    effect: "x option:real? -- converted",
    summary: `${summary}${deep ? ", also inside formulas" : ""}.`,
    examples: { [`${example[0]} ${name}`]: example[1] },
    run(math, x, option) {
      if (!deep && isSymbolic(x)) return formula(name, option === undefined ? [x] : [x, option]);
      const converted = mapNumbers(math, x, change(math, option));
      const simplifies = isFormula(converted) && math.operators.find("algebra:normalize");
      return simplifies ? math.apply("algebra:normalize", converted) : converted;
    },
  });
}

export const conversions: Operator[] = [
  declare("pfloat", "pfloat", TO_FLOAT, true),
  declare("rationalize", "frac", TO_FRACTION, false),
  declare("pfrac", "pfrac", TO_FRACTION, true),
  declare("clean", "clean", CLEANING, false),
  declare("pclean", "pclean", CLEANING, true),
];

export const floatMethod: Method = (math, x = 0) => mapNumbers(math, x, TO_FLOAT.change(math));
