// @calc/core/kernels: correctly rounded functions on BigInt, and the ball arithmetic to build more of them with.
export { correctlyRounded, undefinedAt } from "../functions/bridge";
export { type Ball, ball, estimate, Precision } from "../kernels/ball";
export { besselJ, besselY } from "../kernels/bessel";
export type { ComplexBall } from "../kernels/complex";
export * as balls from "../kernels/complex";
export { constant, pi } from "../kernels/constants";
export type { Exact } from "../kernels/exact";
export { evaluate, type FunctionName } from "../kernels/functions";
export { gamma, logGamma, tangentNumbers } from "../kernels/gamma";
export { besidePole, errorFunction, hypergeometric, isWhole, modulus } from "../kernels/hypergeometric";
export { integerRoot } from "../kernels/integers";
export { power, root } from "../kernels/powers";
export { approximate, patiently, type Rounded, type Target } from "../kernels/rounding";
