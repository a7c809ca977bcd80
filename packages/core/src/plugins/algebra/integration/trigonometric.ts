// Integrals of products and quotients of circular and hyperbolic functions.
import { symbol, type Value } from "@calc/core/kit";
import { expandHyperbolic } from "../calculus/definitions";
import type { Algebra } from "../canonical/algebra";
import { HALF, isRational } from "../canonical/rational";
import { distinct, factorsOf, findNodes, operandOf, same, splitPower, termsOf } from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { linearIn } from "../polynomials/coefficients";
import { distribute } from "../polynomials/expand";
import { normalForm } from "../polynomials/field";
import { isRationalIn } from "../polynomials/partial-fractions";
import { numericContent } from "../simplification/content";
import { simplify } from "../simplification/simplify";
import { toSinesAndCosines, trigonometricOf } from "../simplification/trigonometry";
import type { Method, Problem } from "./problem";

const SINE = symbol("algebra:sine");
const COSINE = symbol("algebra:cosine");

/** Multiple angles are written by the single one up to this multiple. */
const LARGEST_MULTIPLE = 12;

/** Turns products and powers of sines and cosines into sums, and integrates those. */
export const byLinearizing: Method = (problem, integrand) => {
  const { algebra } = problem;
  const waves: Value[] = [];
  const others = factorsOf(integrand).filter((factor) => {
    const [base, count] = splitPower(factor);
    const angle = operandOf(base, "sin") ?? operandOf(base, "cos");
    if (angle === undefined || typeof count !== "number" || count < 0 || !linearIn(algebra, angle, problem.x))
      return true;
    algebra.math.charge(count * count);
    for (let k = 0; k < count; k++) waves.push(base);
    return false;
  });
  if (waves.length < 2) return undefined;
  const linear = waves.reduce((total, wave) =>
    algebra.sum(termsOf(total).map((term) => timesWave(problem, term, wave))),
  );
  return problem.explore(distribute(algebra, algebra.mul(linear, ...others)));
};

/** Where the angles differ, as in `sin(2 x) cos(3 x)`, that is better than any substitution. */
export const byLinearizingMixed: Method = (problem, integrand) => {
  const angles = factorsOf(integrand).flatMap((factor) => trigonometricOf(splitPower(factor)[0])?.angle ?? []);
  return distinct(angles).length > 1 ? byLinearizing(problem, integrand) : undefined;
};

/** A multiple of a sine or cosine times another, by the product-to-sum formulas. */
function timesWave({ algebra, depends }: Problem, term: Value, wave: Value): Value {
  const own = factorsOf(term).find(depends);
  const [first, second] = [own ?? 0, wave].map(trigonometricOf);
  if (own === undefined || !first || !second) return algebra.mul(term, wave);
  const [left, right] = [first.powers[0], second.powers[0]];
  const part = (sign: number, turn: number): Value => {
    const angle = distribute(algebra, algebra.add(first.angle, algebra.mul(turn, second.angle)));
    return algebra.mul(
      sign,
      HALF,
      algebra.div(term, own),
      simplify(algebra, algebra.call(left === right ? "cos" : "sin", angle)),
    );
  };
  return algebra.add(part(left === 1 && right === 1 ? -1 : 1, 1), part(left < right ? -1 : 1, -1));
}

interface Wave {
  /** The integrand by `SINE` and `COSINE`, over the slope of the angle. */
  readonly value: Value;
  readonly angle: Value;
  readonly suffix: string;
}

/** An integrand that depends on the variable only through functions of multiples of one angle. */
function waveOf({ algebra, x, depends }: Problem, integrand: Value): Wave | undefined {
  const plain = toSinesAndCosines(algebra, integrand);
  const calls = findNodes(plain, (node) => trigonometricOf(node) !== undefined && depends(node));
  const parts = calls.flatMap((call) => trigonometricOf(call) ?? []);
  const [first] = parts;
  if (!first || parts.some(({ suffix }) => suffix !== first.suffix)) return undefined;
  const ratios = parts.map(({ angle }) => normalForm(algebra, algebra.div(angle, first.angle)));
  if (!ratios.every(isRational)) return undefined;
  const unit = numericContent(algebra, ratios);
  const angle = algebra.mul(unit, first.angle);
  const slope = linearIn(algebra, angle, x)?.[1];
  let value = plain;
  for (const [at, call] of calls.entries()) {
    const multiple = algebra.div(ratios[at] ?? 1, unit);
    if (typeof multiple !== "number" || Math.abs(multiple) > LARGEST_MULTIPLE) return undefined;
    value = replace(
      algebra,
      value,
      call,
      multipleAngle(algebra, multiple, first.suffix)[parts[at]?.powers[1] ?? 0] ?? 0,
    );
  }
  return slope === undefined || depends(value)
    ? undefined
    : { value: algebra.div(value, slope), angle, suffix: first.suffix };
}

/** The sine and the cosine of a multiple of the angle. */
function multipleAngle(algebra: Algebra, multiple: number, suffix: string): Value[] {
  let [sine, cosine]: [Value, Value] = [0, 1];
  for (let k = 0; k < Math.abs(multiple); k++)
    [sine, cosine] = [
      distribute(algebra, algebra.add(algebra.mul(sine, COSINE), algebra.mul(cosine, SINE))),
      distribute(algebra, algebra.add(algebra.mul(cosine, COSINE), algebra.mul(suffix ? 1 : -1, sine, SINE))),
    ];
  return [algebra.mul(Math.sign(multiple), sine), cosine];
}

/** Substitutes the sine or the cosine, where the other has only odd powers. */
export const byOddPower: Method = (problem, integrand) => {
  const { algebra, fresh } = problem;
  const wave = waveOf(problem, integrand);
  if (!wave) return undefined;
  const square = algebra.pow(fresh, 2);
  const choices = [
    {
      name: "sin",
      kept: SINE,
      other: COSINE,
      sign: 1,
      rest: algebra.add(1, algebra.mul(wave.suffix ? 1 : -1, square)),
    },
    {
      name: "cos",
      kept: COSINE,
      other: SINE,
      sign: wave.suffix ? 1 : -1,
      rest: algebra.mul(wave.suffix ? -1 : 1, algebra.sub(1, square)),
    },
  ];
  const tried = choices.flatMap(({ name, kept, other, sign, rest }) => {
    const even = normalForm(algebra, algebra.div(algebra.mul(sign, wave.value), other));
    if (!same(even, normalForm(algebra, replace(algebra, even, other, algebra.neg(other))))) return [];
    return [{ name, value: replace(algebra, replace(algebra, even, other, algebra.sqrt(rest)), kept, fresh) }];
  });
  const [best] = tried.sort((p, q) => findNodes(p.value, () => true).length - findNodes(q.value, () => true).length);
  return best && problem.substitute(best.value, algebra.call(best.name + wave.suffix, wave.angle));
};

/** Substitutes the tangent of the angle or, failing that, of half of it. This makes any rational function of them rational. */
export const byTangent: Method = (problem, integrand) => {
  const { algebra, fresh } = problem;
  const wave = waveOf(problem, integrand);
  if (!wave || wave.suffix) return undefined;
  const secant = algebra.add(algebra.pow(fresh, 2), 1);
  const put = (value: Value, sine: Value, cosine: Value): Value =>
    replace(algebra, normalForm(algebra, replace(algebra, value, SINE, sine)), COSINE, cosine);
  const whole = put(wave.value, algebra.mul(fresh, COSINE), algebra.pow(algebra.sqrt(secant), -1));
  const direct = isRationalIn(whole, fresh);
  const value = direct
    ? whole
    : algebra.mul(
        2,
        put(wave.value, algebra.div(algebra.mul(2, fresh), secant), algebra.div(algebra.sub(2, secant), secant)),
      );
  const angle = direct ? wave.angle : algebra.mul(HALF, wave.angle);
  const tangent = algebra.call("tan", angle);
  const integral = isRationalIn(value, fresh) ? problem.substitute(algebra.div(value, secant), tangent) : undefined;
  return integral === undefined ? undefined : replace(algebra, integral, algebra.call("atan", tangent), angle);
};

export const byExponentials: Method = (problem, integrand) => {
  const expanded = expandHyperbolic(problem.algebra, integrand);
  return same(expanded, integrand) ? undefined : problem.explore(distribute(problem.algebra, expanded));
};
