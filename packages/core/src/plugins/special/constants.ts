import { type Ball, ball, balls, constant, correctlyRounded, type Precision } from "@calc/core/kernels";
import { defineOperator, type Operator } from "@calc/core/kit";

/**
 * Brent and McMillan's algorithm B1 (1980): γ = Σ (n^k/k!)² H(k) / Σ (n^k/k!)² − ln n, to within π e^(−4n).
 */
const eulerGamma = constant(60, (work: Precision): Ball => {
  const n = Math.ceil((work.bits * Math.LN2) / 4) + 2;
  const square = BigInt(n) ** 2n;
  // For the terms from `from` up to but without `to`: the product of their ratios is p/q, their sum t/q, the sum of
  // their harmonic steps c/d, and their sum weighted by those steps v/(q d).
  const split = (from: number, to: number): Record<"p" | "q" | "t" | "c" | "d" | "v", bigint> => {
    if (to - from === 1) return { p: square, q: BigInt(from) ** 2n, t: square, c: 1n, d: BigInt(from), v: square };
    work.meter.charge(0);
    const middle = (from + to) >>> 1;
    const [a, b] = [split(from, middle), split(middle, to)];
    const carried = a.p * b.t;
    const v = b.d * (a.v * b.q + a.c * carried) + a.d * a.p * b.v;
    return { p: a.p * b.p, q: a.q * b.q, t: a.t * b.q + carried, c: a.c * b.d + b.c * a.d, d: a.d * b.d, v };
  };
  const { q, t, d, v } = split(1, Math.ceil(3.6 * n) + 2);
  const [quotient] = balls.div(work, balls.whole(v), balls.whole(d * (t + q)));
  return work.blur(work.sub(quotient, balls.ln(work, balls.whole(n))[0]), -work.bits);
});

export const constants: Operator[] = [
  defineOperator({
    name: "euler_gamma",
    effect: "-- x",
    summary: "Euler's constant: the limit of 1 + 1/2 + … + 1/n − ln n.",
    examples: { euler_gamma: "0.577215664901532860606512090082" },
    run: (math) => correctlyRounded(math, "euler_gamma", [], (work) => [eulerGamma(work), ball(0)]),
  }),
  defineOperator({
    name: "phi",
    aliases: ["golden_ratio"],
    effect: "-- x",
    summary: "The golden ratio, (1 + √5) / 2.",
    examples: { phi: "1.61803398874989484820458683437" },
    run: (math) =>
      correctlyRounded(math, "phi", [], (work) => balls.shift([work.add(work.sqrt(ball(5)), ball(1)), ball(0)], -1)),
  }),
];
