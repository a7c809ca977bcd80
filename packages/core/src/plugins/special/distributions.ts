// The tails of six probability distributions. Each tail is calculated directly, so a tiny one keeps all its digits.
import { balls, type ComplexBall, correctlyRounded, errorFunction, type Precision } from "@calc/core/kernels";
import { type Context, defineOperator, type Operator, type Real } from "@calc/core/kit";
import { float, sign } from "@calc/core/numbers";
import { demand, infinitySign, isPositive } from "./domain";
import { incompleteBeta, incompleteGamma } from "./incomplete";

const { add, sub, mul, div, neg, UNIT } = balls;

type Three<T> = [T, T, T];

interface Distribution {
  readonly name: string;
  /** The letter that ends Calc's names for it. */
  readonly letter: string;
  readonly parameters: string;
  /** What the upper tail is the probability of. */
  readonly event: string;
  /** Arguments, and the upper and lower tails there. */
  readonly example: Three<string>;
  readonly needs: string;
  readonly admits: (math: Context, ...values: Three<Real>) => boolean;
  /** The upper tail, if the first argument is outside the range over which it changes. */
  readonly certain: (math: Context, ...values: Three<Real>) => 0 | 1 | undefined;
  readonly tail: (work: Precision, upper: boolean, ...values: Three<ComplexBall>) => ComplexBall;
}

const half = (z: ComplexBall): ComplexBall => balls.shift(z, -1);

/** I(x; a, b) at x = part / (part + rest), or its complement. */
function betaShare(
  work: Precision,
  complement: boolean,
  part: ComplexBall,
  rest: ComplexBall,
  a: ComplexBall,
  b: ComplexBall,
): ComplexBall {
  const total = add(work, part, rest);
  return incompleteBeta(work, div(work, part, total), div(work, rest, total), a, b, {
    upper: complement,
    regularized: true,
  });
}

function onHalfLine(_: Context, x: Real): 0 | 1 | undefined {
  return sign(x) <= 0 ? 1 : infinitySign(x) ? 0 : undefined;
}

const DISTRIBUTIONS: readonly Distribution[] = [
  {
    name: "binomial",
    letter: "b",
    parameters: "x:real n:real p:real",
    event: "x or more successes in n trials, each with the chance p",
    example: ["2 3 0.1", "0.028", "0.972"],
    needs: "n of 0 or more, and p from 0 to 1",
    admits: (math, _, n, p) => sign(n) >= 0 && sign(p) >= 0 && math.compare(p, 1) <= 0,
    certain: (math, x, n) => (sign(x) <= 0 ? 1 : math.compare(x, n) > 0 ? 0 : undefined),
    tail: (work, upper, x, n, p) => betaShare(work, !upper, p, sub(work, UNIT, p), x, add(work, sub(work, n, x), UNIT)),
  },
  {
    name: "chisquare",
    letter: "c",
    parameters: "x:real freedom:real",
    event: "a chi-square statistic above x",
    example: ["2 2", "0.367879441171442321595523770161", "0.632120558828557678404476229839"],
    needs: "positive degrees of freedom",
    admits: (_, _x, freedom) => isPositive(freedom),
    certain: onHalfLine,
    tail: (work, upper, x, freedom) => incompleteGamma(work, half(freedom), half(x), { upper, regularized: true }),
  },
  {
    name: "f",
    letter: "f",
    parameters: "x:real above:real below:real",
    event: "an F statistic above x, with these degrees of freedom above and below the line",
    example: ["3 2 2", "0.25", "0.75"],
    needs: "positive degrees of freedom",
    admits: (_, _x, above, below) => isPositive(above) && isPositive(below),
    certain: onHalfLine,
    tail: (work, upper, x, above, below) =>
      betaShare(work, !upper, below, mul(work, above, x), half(below), half(above)),
  },
  {
    name: "normal",
    letter: "n",
    parameters: "x:real mean:real deviation:real",
    event: "a normal variable above x",
    example: ["1 0 1", "0.158655253931457051414767454368", "0.841344746068542948585232545632"],
    needs: "a positive standard deviation",
    admits: (_, _x, _mean, deviation) => isPositive(deviation),
    certain: (_, x) => (infinitySign(x) ? (sign(x) < 0 ? 1 : 0) : undefined),
    tail(work, upper, x, mean, deviation) {
      const score = div(work, sub(work, x, mean), mul(work, deviation, balls.sqrt(work, balls.whole(2))));
      return half(errorFunction(work, upper ? score : neg(score), true));
    },
  },
  {
    name: "poisson",
    letter: "p",
    parameters: "mean:real n:real",
    event: "n or more events, where the mean is expected",
    example: ["1 1", "0.632120558828557678404476229839", "0.367879441171442321595523770161"],
    needs: "a mean of 0 or more",
    admits: (_, mean) => sign(mean) >= 0,
    certain: (math, mean, n) => (infinitySign(mean) ? 1 : onHalfLine(math, n)),
    tail: (work, upper, mean, n) => incompleteGamma(work, n, mean, { upper: !upper, regularized: true }),
  },
  {
    name: "student",
    letter: "t",
    parameters: "t:real freedom:real",
    event: "a Student's t statistic further from 0 than t, on either side",
    example: ["0.5 2", "0.666666666666666666666666666667", "0.333333333333333333333333333333"],
    needs: "positive degrees of freedom",
    admits: (_, _t, freedom) => isPositive(freedom),
    certain: (_, t) => (infinitySign(t) ? 0 : undefined),
    tail: (work, upper, t, freedom) => betaShare(work, !upper, freedom, mul(work, t, t), half(freedom), half(UNIT)),
  },
];

function tailOperator(distribution: Distribution, upper: boolean): Operator {
  const { letter, event, example } = distribution;
  const name = `${distribution.name}_${upper ? "upper" : "lower"}`;
  const calc = `${upper ? "u" : "l"}tp${letter}`;
  return defineOperator({
    name,
    aliases: [calc],
    names: { calc },
    effect: `${distribution.parameters} -- probability` as string,
    summary: `${upper ? "The" : "1 less the"} probability of ${event}.`,
    examples: { [`${example[0]} ${name}`]: example[upper ? 1 : 2] },
    run(math, ...checked) {
      const values = checked as Three<Real>;
      demand(math, distribution.admits(math, ...values), name, values, distribution.needs);
      const certain = distribution.certain(math, ...values);
      if (certain !== undefined) return float(upper ? certain : 1 - certain);
      return correctlyRounded(math, name, values, (work, ...parts) => distribution.tail(work, upper, ...parts));
    },
  });
}

export const distributions = DISTRIBUTIONS.flatMap((each) => [tailOperator(each, true), tailOperator(each, false)]);
