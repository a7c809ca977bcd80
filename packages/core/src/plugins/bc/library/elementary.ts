// Transcendental functions and roots. Each result is the true value, truncated to the scale.
import {
  approximate,
  type Ball,
  ball,
  balls,
  besselJ,
  type ComplexBall,
  type Exact,
  evaluate,
  type FunctionName,
  type Precision,
  patiently,
  pi,
  power,
  type Rounded,
  root,
  type Target,
} from "@calc/core/kernels";
import { CalcError, type Calculator, type Value } from "@calc/core/kit";
import { arithmetic, count, currentScale, type Fixed, fixed, truncated, unpack } from "@calc/core/scaled";
import { type Body, defineFunctions, size } from "./define";

const { absolute, compare, divisionByZero, magnitude, negate, withScale } = arithmetic;

const toPlaces = (places: number): Target => ({ places, rounding: "down" });
const fromRounded = ({ coefficient, exponent }: Rounded): Fixed => fixed(coefficient, -exponent || 0);
const real = (work: Precision, x: Exact): ComplexBall => [work.from(x), ball(0)];

function exact(math: Calculator, value: Value): Exact {
  const { units, scale } = unpack(math, value);
  return { coefficient: units, exponent: -scale };
}

function kernel(name: FunctionName): Body<Calculator> {
  return (math, x) => fromRounded(evaluate(name, exact(math, x), toPlaces(currentScale(math)), math));
}

/** The value of a formula in ball arithmetic. `inputs` tell how long to look before taking a result as exact. */
function formula(
  math: Calculator,
  inputs: Exact[],
  calculate: (work: Precision) => Ball,
  scale = currentScale(math),
): Fixed {
  const target = toPlaces(scale);
  return fromRounded(approximate((work) => [calculate(work), ball(0)], target, math, patiently(inputs, target))[0]);
}

/** By tradition the logarithm of a number that has none is not an error, but 1 - 10^scale. */
function logarithm(math: Calculator, x: Value, scale: number): Fixed {
  if (compare(math, x, 0) > 0) return fromRounded(evaluate("ln", exact(math, x), toPlaces(scale), math));
  return withScale(math, arithmetic.subtract(math, 1, arithmetic.movePoint(math, 1, scale)), scale);
}

function logarithmInBase(math: Calculator, value: Value, base: Value): Fixed {
  if (compare(math, base, 1) === 0) throw divisionByZero();
  if (compare(math, value, 0) > 0 && compare(math, base, 0) > 0) {
    const [x, b] = [exact(math, value), exact(math, base)];
    return formula(math, [x, b], (work) =>
      work.div(balls.ln(work, real(work, x))[0], balls.ln(work, real(work, b))[0]),
    );
  }
  // Here the tradition is the quotient of the two natural logarithms, each to twice the places, and at least 40.
  const scale = currentScale(math);
  const twice = 2 * Math.max(20, scale, unpack(math, value).scale);
  return arithmetic.divide(math, logarithm(math, value, twice), logarithm(math, base, twice), scale);
}

function bessel(math: Calculator, order: Value, value: Value): Fixed {
  const n = truncated(math, order);
  const x = exact(math, absolute(math, value));
  const result = formula(math, [x], (work) => besselJ(work, balls.whole(magnitude(n)), real(work, x))[0]);
  const isReflected = n < 0n !== compare(math, value, 0) < 0;
  return isReflected && n % 2n !== 0n ? negate(math, result) : result;
}

function realPower(math: Calculator, base: Value, exponent: Value): Fixed {
  const scale = currentScale(math);
  const [baseSign, exponentSign] = [compare(math, base, 0), compare(math, exponent, 0)];
  if (baseSign === 0 && exponentSign < 0) throw divisionByZero();
  if (baseSign === 0 || exponentSign === 0) return withScale(math, exponentSign === 0 ? 1 : 0, scale);
  const whole = truncated(math, exponent);
  if (baseSign < 0 && compare(math, whole, exponent) !== 0) {
    throw new CalcError("domain", "A negative number has no power with a fraction");
  }
  const result = fromRounded(power(exact(math, absolute(math, base)), exact(math, exponent), toPlaces(scale), math));
  return baseSign < 0 && whole % 2n !== 0n ? negate(math, result) : result;
}

function nthRoot(math: Calculator, x: Value, n: Value): Value {
  const degree = count(math, n, "degree of a root");
  const sign = compare(math, x, 0);
  if (degree === 0) throw divisionByZero();
  if (degree === 1) return x;
  if (degree === 2) return arithmetic.squareRoot(math, x, currentScale(math));
  if (sign < 0 && degree % 2 === 0) throw new CalcError("domain", "Cannot take an even root of a negative number");
  const result = fromRounded(root(exact(math, absolute(math, x)), degree, toPlaces(currentScale(math)), math));
  return sign < 0 ? negate(math, result) : result;
}

function angle(math: Calculator, rise: Value, run: Value): Fixed {
  const [y, x] = [exact(math, rise), exact(math, run)];
  if (x.coefficient === 0n && y.coefficient === 0n) throw new CalcError("domain", "The point (0, 0) has no angle");
  return formula(math, [x, y], (work) => balls.ln(work, [work.from(x), work.from(y)])[1]);
}

function conversion(factor: (work: Precision) => Ball): Body<Calculator> {
  return (math, value) => {
    const x = exact(math, value);
    return formula(math, [x], (work) => work.mul(work.from(x), factor(work)));
  };
}

export const standardFunctions = defineFunctions({
  "s(x)": kernel("sin"),
  "c(x)": kernel("cos"),
  "a(x)": kernel("atan"),
  "e(x)": kernel("exp"),
  "l(x)": (math, x) => logarithm(math, x, currentScale(math)),
  "j(n, x)": bessel,
});

export const extendedFunctions = defineFunctions({
  "p(x, y)": realPower,
  "l2(x)": (math, x) => logarithmInBase(math, x, 2),
  "l10(x)": (math, x) => logarithmInBase(math, x, 10),
  "log(x, b)": logarithmInBase,
  "cbrt(x)": (math, x) => nthRoot(math, x, 3),
  "root(x, n)": nthRoot,
  "pi(places)": (math, places) => formula(math, [], pi, size(math, places)),
  "t(x)": kernel("tan"),
  "a2(y, x)": angle,
  "sin(x)": kernel("sin"),
  "cos(x)": kernel("cos"),
  "tan(x)": kernel("tan"),
  "atan(x)": kernel("atan"),
  "atan2(y, x)": angle,
  "r2d(x)": conversion((work) => work.div(ball(180), pi(work))),
  "d2r(x)": conversion((work) => work.div(pi(work), ball(180))),
});
