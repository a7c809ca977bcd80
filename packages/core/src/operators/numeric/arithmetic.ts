import { absolute, add, divide, multiply, negate, subtract, widened } from "../../numbers/arithmetic";
import { compareReals, isFiniteNumber, sign } from "../../numbers/compare";
import { complex, imaginaryPart, realPart } from "../../numbers/complex";
import { INFINITY, NAN } from "../../numbers/float";
import { floorDivide, modulo } from "../../numbers/whole";
import { defineOperator, type Operator } from "../../registry/operator";
import type { Context } from "../../values/context";
import { isComplex, isFloat, type Numeric, type Real } from "../../values/value";

/** A sign as a value. */
function orNan(order: number): Real {
  return Number.isNaN(order) ? NAN : order;
}

/** Changing the sign of an exact number copies its digits. */
function copied<T extends Numeric>(math: Context, x: T): T {
  if (typeof x !== "number" && !isFloat(x)) math.chargeFor(x);
  return x;
}

export const arithmetic: Operator[] = [
  defineOperator({
    name: "add",
    aliases: ["+"],
    effect: "x:number y:number -- sum",
    summary: "x plus y.",
    examples: { "3 4 +": "7" },
    primitive: "add",
    run: add,
  }),
  defineOperator({
    name: "sub",
    aliases: ["-", "−"],
    effect: "x:number y:number -- difference",
    summary: "x minus y.",
    examples: { "10 3 -": "7" },
    primitive: "subtract",
    run: subtract,
  }),
  defineOperator({
    name: "mul",
    aliases: ["*", "×"],
    effect: "x:number y:number -- product",
    summary: "x times y.",
    examples: { "4 6 *": "24" },
    primitive: "multiply",
    run: multiply,
  }),
  defineOperator({
    name: "div",
    aliases: ["/", "÷", "truediv"],
    effect: "x:number y:number -- quotient",
    summary: "x divided by y.",
    examples: { "7 2 /": "3.5" },
    run: divide,
  }),
  defineOperator({
    name: "idiv",
    aliases: ["//", "floordiv"],
    effect: "x:real y:real -- quotient",
    summary: "x divided by y, rounded down to an integer.",
    examples: { "-7 2 //": "-4" },
    run: floorDivide,
  }),
  defineOperator({
    name: "mod",
    aliases: ["%"],
    effect: "x:real y:real -- remainder",
    summary: "The remainder of x divided by y, with the sign of y.",
    examples: { "-7 2 %": "1" },
    primitive: "modulo",
    run: modulo,
  }),
  defineOperator({
    name: "rem",
    aliases: ["fmod"],
    effect: "x:real y:real -- remainder",
    summary: "The remainder of x divided by y, with the sign of x.",
    examples: { "-7 2 rem": "-1" },
    run: (math, x, y) => modulo(math, x, sign(x) < 0 ? negate(absolute(y)) : absolute(y)),
  }),
  defineOperator({
    name: "neg",
    aliases: ["chs"],
    effect: "x:number -- -x",
    summary: "x with the opposite sign.",
    examples: { "5 neg": "-5" },
    run: (math, x) => copied(math, negate(x)),
  }),
  defineOperator({
    name: "abs",
    aliases: ["fabs"],
    effect: "x:number -- size",
    summary: "The distance of x from zero.",
    examples: { "-3 abs": "3" },
    run: (math, x) => (isComplex(x) ? math.apply("hypot", x.re, x.im) : copied(math, absolute(x))),
  }),
  defineOperator({
    name: "inv",
    effect: "x:number -- 1/x",
    summary: "The reciprocal of x, or the inverse of a matrix.",
    examples: { "4 inv": "0.25" },
    run: (math, x) => divide(math, 1, x),
  }),
  defineOperator({
    name: "square",
    aliases: ["sqr"],
    effect: "x -- square",
    summary: "x times itself.",
    examples: { "7 square": "49" },
    run: (math, x) => math.mul(x, x),
  }),
  defineOperator({
    name: "increment",
    aliases: ["++", "1+"],
    effect: "x -- x+1",
    summary: "x plus 1.",
    examples: { "1 ++": "2" },
    run: (math, x) => math.add(x, 1),
  }),
  defineOperator({
    name: "decrement",
    aliases: ["--", "1-"],
    effect: "x -- x-1",
    summary: "x minus 1.",
    examples: { "1 --": "0" },
    run: (math, x) => math.sub(x, 1),
  }),
  defineOperator({
    name: "sign",
    aliases: ["signum"],
    effect: "x:real factor? -- sign",
    summary: "-1, 0 or 1 by the sign of x, times the factor if there is one.",
    examples: { "-8 sign": "-1" },
    run: (math, x, factor = 1) => math.mul(orNan(sign(x)), factor),
  }),
  defineOperator({
    name: "copysign",
    effect: "x:real y:real -- z",
    summary: "x with the sign of y.",
    examples: { "3 -1 copysign": "-3" },
    run: (math, x, y) => copied(math, sign(y) < 0 ? negate(absolute(x)) : absolute(x)),
  }),
  defineOperator({
    name: "compare",
    effect: "x:real y:real -- order",
    summary: "-1, 0 or 1 as x is below, equal to or above y.",
    examples: { "1/3 0.5 compare": "-1" },
    elementwise: false,
    run: (math, x, y) => orNan(compareReals(math, x, y)),
  }),
  defineOperator({
    name: "inf",
    aliases: ["∞"],
    effect: "-- inf",
    summary: "Positive infinity.",
    examples: { "1 inf /": "0" },
    run: () => INFINITY,
  }),
  defineOperator({
    name: "nan",
    effect: "-- nan",
    summary: "Not a number: the result that has no value.",
    examples: { "nan 1 +": "nan" },
    run: () => NAN,
  }),
  defineOperator({
    name: "isnan",
    effect: "x:number -- truth",
    summary: "Whether x is nan.",
    examples: { "inf inf - isnan": "true" },
    run: (_, x) => Number.isNaN(sign(realPart(x)) + sign(imaginaryPart(x))),
  }),
  defineOperator({
    name: "isinf",
    effect: "x:real -- truth",
    summary: "Whether x is an infinity.",
    examples: { "-inf isinf": "true" },
    run: (_, x) => !isFiniteNumber(x) && !Number.isNaN(sign(x)),
  }),
  defineOperator({
    name: "isfinite",
    effect: "x:number -- truth",
    summary: "Whether x is neither an infinity nor nan.",
    examples: { "inf isfinite": "false" },
    run: (_, x) => isFiniteNumber(x),
  }),
];

export const complexParts: Operator[] = [
  defineOperator({
    name: "complex",
    effect: "re:real im:real -- z",
    summary: "The complex number with these parts.",
    examples: { "1 2 complex": "1+2j" },
    run: (_, re, im) => complex(re, im),
  }),
  defineOperator({
    name: "re",
    aliases: ["real"],
    effect: "z:number -- re",
    summary: "The real part of z.",
    examples: { "1+2j re": "1" },
    run: (_, z) => realPart(z),
  }),
  defineOperator({
    name: "im",
    aliases: ["imag"],
    effect: "z:number -- im",
    summary: "The imaginary part of z.",
    examples: { "1+2j im": "2" },
    run: (_, z) => imaginaryPart(z),
  }),
  defineOperator({
    name: "conj",
    aliases: ["conjugate"],
    effect: "z:number -- conjugate",
    summary: "z with the opposite imaginary part.",
    examples: { "1+2j conj": "1-2j" },
    run: (math, z) => complex(realPart(z), copied(math, negate(imaginaryPart(z)))),
  }),
  defineOperator({
    name: "abssqr",
    effect: "z:number -- square",
    summary: "The square of the distance of z from zero.",
    examples: { "3+4j abssqr": "25" },
    run(math, z) {
      const square = (part: Real): Real => multiply(widened(math), part, part);
      return add(math, square(realPart(z)), square(imaginaryPart(z)));
    },
  }),
];
