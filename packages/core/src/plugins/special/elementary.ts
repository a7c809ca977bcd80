// Calc's further logarithms, roots and angles.
import { integerRoot } from "@calc/core/kernels";
import { CalcError, defineOperator, integer, isReal, type Operator, vector } from "@calc/core/kit";
import { digitCount, isFiniteNumber, orderOfMagnitude, roundToInteger, sign } from "@calc/core/numbers";
import { demand, isPositive } from "./domain";

export const elementary: Operator[] = [
  defineOperator({
    name: "isqrt",
    effect: "x:real -- n",
    summary: "The square root, rounded down to an integer.",
    examples: { "99 isqrt": "9" },
    run(math, x) {
      demand(math, sign(x) >= 0, "isqrt", [x], "a number of 0 or more");
      return isFiniteNumber(x) ? integer(integerRoot(BigInt(roundToInteger(math, x, "floor")), 2, math)) : x;
    },
  }),
  defineOperator({
    name: "ilog",
    effect: "x:real base:real -- n",
    summary: "The logarithm to a base, rounded down to an integer.",
    examples: { "9999 10 ilog": "3" },
    run(math, x, base) {
      demand(math, isPositive(x) && isPositive(base), "ilog", [x, base], "positive numbers");
      const precision = math.modes.precision + digitCount(Math.ceil(Math.abs(orderOfMagnitude(x)) || 1)) + 10;
      return math.apply("floor", math.with({ precision, rounding: "floor" }).apply("log", x, base));
    },
  }),
  defineOperator({
    name: "alog",
    effect: "x:number base:number -- power",
    summary: "The base to the power x, which undoes a logarithm.",
    examples: { "3 2 alog": "8" },
    run: (math, x, base) => math.pow(base, x),
  }),
  defineOperator({
    name: "sincos",
    effect: "angle:number -- [cos,sin]",
    summary: "The cosine and the sine of an angle, as a vector.",
    examples: { "0 sincos": "[1 0]" },
    run: (math, angle) => vector([math.apply("cos", angle), math.apply("sin", angle)]),
  }),
  defineOperator({
    name: "arcsincos",
    elementwise: false,
    effect: "point:vector -- angle",
    summary: "The angle of the point [x y], which undoes sincos.",
    examples: { "degrees-on [0 1] arcsincos": "90" },
    run(math, point) {
      const [x, y, extra] = point.items;
      if (isReal(x) && isReal(y) && extra === undefined) return math.apply("atan2", y, x);
      throw new CalcError("dimension", `arcsincos needs a vector of two reals, but found ${math.format(point)}`);
    },
  }),
];
