import { type Formula, isFormula } from "@calc/core/formula";
import { isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "./algebra";
import { EXP, isHeld, isLiteral, isScalar, isSum, isZero } from "./term";

/** What to make of a variable, or of any formula but a sum or product. Nothing means the usual. */
export type Meaning = (value: Value, read: (part: Value) => Value) => Value | undefined;

/** Brings a value into canonical form. Each whole sum and product is built at once, however it is nested. */
export function read(algebra: Algebra, root: Value, meaning?: Meaning): Value {
  const visit = (value: Value): Value => {
    // These are taken whole, and their keys spell them out.
    if (isHeld(value) || !(isFormula(value) || isVector(value) || isSymbol(value))) algebra.math.chargeFor(value);
    else algebra.math.charge(30);
    if (typeof value !== "object") return value;
    if (isFormula(value)) {
      if (isAdditive(value)) return algebra.sum(gatherTerms(value, false, []));
      if (isMultiplicative(value)) return multiply(gatherFactors(value, []));
      if (value.operator === "pow" && value.args[0] === EXP) return algebra.pow(EXP, visit(value.args[1] ?? 1));
    }
    const meant = meaning?.(value, visit);
    if (meant !== undefined) return meant;
    if (isVector(value)) return vector(value.items.map(visit));
    if (!isFormula(value)) return value === EXP ? algebra.pow(EXP, 1) : value;
    return isHeld(value) ? value : algebra.call(value.operator, ...value.args.map(visit));
  };

  const gatherTerms = (value: Value, negated: boolean, terms: Value[]): Value[] => {
    if (!isFormula(value) || !isAdditive(value)) terms.push(negated ? algebra.neg(visit(value)) : visit(value));
    else
      for (const [at, part] of value.args.entries())
        gatherTerms(part, negated !== (value.operator === "sub" && at === 1), terms);
    return terms;
  };

  const gatherFactors = (value: Value, factors: Value[]): Value[] => {
    algebra.math.charge(20);
    if (!isFormula(value) || !isMultiplicative(value)) factors.push(visit(value));
    else if (value.operator === "mul") for (const part of value.args) gatherFactors(part, factors);
    else {
      const [first = 1, second = 1] = value.args;
      const above = gatherFactors(first, []);
      factors.push(...(value.operator === "neg" ? negate(above) : divide(above, gatherFactors(second, []))));
    }
    return factors;
  };

  const negate = (factors: Value[]): Value[] => {
    const [only = 1] = factors;
    return factors.length === 1 && (isScalar(only) || isSum(only)) ? [algebra.neg(only)] : [-1, ...factors];
  };

  const divide = (above: Value[], below: Value[]): Value[] => {
    const numeric = above.every(isLiteral) && below.every(isLiteral);
    if (numeric || below.some((factor) => isZero(factor) || isVector(factor)))
      return [algebra.div(multiply(above), multiply(below))];
    return [...above, ...below.reverse().map((factor) => algebra.pow(factor, -1))];
  };

  const multiply = (factors: Value[]): Value => (factors.length === 1 ? (factors[0] ?? 1) : algebra.product(factors));

  return visit(root);
}

function isAdditive({ operator, args }: Formula): boolean {
  return operator === "add" || (operator === "sub" && args.length === 2);
}

function isMultiplicative({ operator, args }: Formula): boolean {
  return operator === "mul" || (operator === "div" && args.length === 2) || (operator === "neg" && args.length === 1);
}
