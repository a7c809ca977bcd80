// The default simplifications of every operator.
import { argumentsOf, isFormula } from "@calc/core/formula";
import { CalcError, type ErrorCode, isComplex, isFloat, isInteger, isReal, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "./algebra";
import { FUNCTIONS } from "./functions";
import { LOGIC } from "./logic";
import type { Rules } from "./rules";
import { EXP, isLiteral, isScalar } from "./term";

const ARITHMETIC: Rules = {
  sub: (algebra, x, y) => algebra.sub(x, y),
  div: (algebra, x, y) => algebra.div(x, y),
  pow: (algebra, x, y) =>
    isInteger(x) && isInteger(y) && y < 0 ? algebra.div(1, algebra.pow(x, algebra.neg(y))) : algebra.pow(x, y),
  neg: (algebra, x) => algebra.neg(x),
  inv: (algebra, x) => algebra.div(1, x),
  sqrt: (algebra, x) => algebra.sqrt(x),
  square: (algebra, x) => algebra.pow(x, 2),
  exp: (algebra, x) => algebra.pow(EXP, x),
  nroot: (algebra, x, degree) =>
    isScalar(x) && !algebra.symbolic ? undefined : algebra.pow(x, algebra.pow(degree, -1)),
};

/** Functions whose values at exact numbers are mostly irrational, and which symbolic mode therefore keeps. */
export const IRRATIONAL: ReadonlySet<string> = new Set(
  `sqrt cbrt nroot pow hypot exp expm1 exp10 ln log log2 log10 log1p gamma erf erfc degrees radians atan2 arg abs
   sin cos tan sec csc cot asin acos atan sinh cosh tanh sech csch coth asinh acosh atanh asec acsc acot asech acsch acoth`.split(
    /\s+/,
  ),
);

/** The errors that say that a function has no value here, rather than that the work went too far. */
const REFUSALS: ReadonlySet<ErrorCode> = new Set([
  "type",
  "arity",
  "domain",
  "division-by-zero",
  "dimension",
  "no-solution",
]);

/** The result of some work, or nothing if it turns out to have none. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof CalcError && REFUSALS.has(error.code)) return undefined;
    throw error;
  }
}

export function isRounded(value: Value): boolean {
  if (isComplex(value)) return isRounded(value.re) || isRounded(value.im);
  return isVector(value) ? value.items.some(isRounded) : isFloat(value);
}

export function call(algebra: Algebra, operator: string, args: readonly Value[]): Value {
  if (operator === "add") return algebra.sum(args);
  if (operator === "mul") return algebra.product(args);
  const direct = byRule(algebra, ARITHMETIC, operator, args);
  if (direct !== undefined) return direct;
  const value = args.every(isLiteral) ? calculate(algebra, operator, args) : undefined;
  return (
    value ??
    byRule(algebra, FUNCTIONS, operator, args) ??
    byRule(algebra, LOGIC, operator, args) ??
    algebra.node(operator, args)
  );
}

/** Applies the rule for an operator, if it has one for so many arguments. A rule with a rest parameter takes any number. */
export function byRule(algebra: Algebra, rules: Rules, operator: string, args: readonly Value[]): Value | undefined {
  const rule = Object.hasOwn(rules, operator) ? rules[operator] : undefined;
  return rule && (rule.length === 1 || rule.length === args.length + 1) ? rule(algebra, ...args) : undefined;
}

/** Runs an operator, if it is a function of so many arguments. */
export function applyOperator(
  algebra: Algebra,
  operator: string,
  args: readonly Value[],
  math = algebra.math,
): Value | undefined {
  const entry = math.operators.find(operator);
  if (!entry?.operator.run || entry.results !== 1 || args.length < entry.least || args.length > entry.most)
    return undefined;
  const work = (): Value => math.apply(entry.operator.name, ...args);
  const result = algebra.tolerant || !args.every(isLiteral) ? attempt(work) : work();
  // An operator that answers with its own call has no value here, and reading that answer would ask it again.
  if (argumentsOf(result, entry.operator.name) && args.every(isLiteral)) return undefined;
  return result === undefined || isLiteral(result) ? result : algebra.read(result);
}

function calculate(algebra: Algebra, operator: string, args: readonly Value[]): Value | undefined {
  if (!algebra.symbolic || !IRRATIONAL.has(operator)) return applyOperator(algebra, operator, args);
  const result = applyOperator(algebra, operator, args, algebra.numbers);
  if (result === undefined || isFormula(result) || !isRounded(result) || args.some(isRounded)) return result;
  return args.every((arg) => isReal(arg) || isComplex(arg)) ? undefined : result;
}
