// The mantissa and exponent of a float, and steps in its last place.
import { CalcError, type Context, defineOperator, isFloat, isInteger, type Operator, type Value } from "@calc/core/kit";
import { conversionCost, fromScaled, isZero, toScaled } from "@calc/core/numbers";

function tenTo(exponent: number): Value {
  return fromScaled({ coefficient: 1n, exponent });
}

function exponentOf(x: Value): number {
  return isFloat(x) && x.isFinite() ? x.e : 0;
}

function step(math: Context, x: Value, count: Value): Value {
  if (isInteger(x)) return math.add(x, count);
  if (!isFloat(x))
    throw new CalcError("type", `Only integers and floats have a last place, but found ${math.format(x)}`);
  return math.add(x, math.mul(count, tenTo((isZero(x) ? 0 : exponentOf(x) + 1) - math.modes.precision)));
}

export const floatParts: Operator[] = [
  defineOperator({
    name: "mantissa",
    names: { calc: "mant" },
    effect: "x:real -- mantissa",
    summary: "A float scaled to lie from 1 up to 10. Exact numbers stay as they are.",
    examples: { "123.4 mantissa": "1.234" },
    elementwise: true,
    run(math, x) {
      if (!isFloat(x) || !x.isFinite()) return x;
      math.charge(2 * conversionCost(x.sd()));
      const { coefficient, exponent } = toScaled(x);
      return fromScaled({ coefficient, exponent: exponent - x.e });
    },
  }),
  defineOperator({
    name: "exponent",
    names: { calc: "xpon" },
    effect: "x:real -- exponent",
    summary: "The power of ten that goes with the mantissa.",
    examples: { "123.4 exponent": "2" },
    elementwise: true,
    run: (_, x) => exponentOf(x),
  }),
  defineOperator({
    name: "scale10",
    names: { calc: "scf" },
    effect: "x n:small -- scaled",
    summary: "x times 10 to the power n.",
    examples: { "5 -2 scale10": "0.05" },
    run(math, x, n) {
      if (isFloat(x)) return math.mul(x, tenTo(n));
      return n < 0 ? math.div(x, math.pow(10, -n)) : math.mul(x, math.pow(10, n));
    },
  }),
  defineOperator({
    name: "incr",
    effect: "x:real count:integer? -- next",
    summary: "Raises x by one unit in its last place, or by several.",
    examples: { "3 precision 1.5 incr": "1.51" },
    elementwise: true,
    run: (math, x, count = 1) => step(math, x, count),
  }),
  defineOperator({
    name: "decr",
    effect: "x count:integer? -- previous",
    summary: "Lowers x by one unit in its last place, or by several.",
    examples: { "3 precision 1.5 decr": "1.49" },
    run: (math, x, count = 1) => math.apply("incr", x, math.neg(count)),
  }),
];
