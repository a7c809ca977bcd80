// Exact values, symmetries and identities of the circular and hyperbolic functions.
import { isFormula } from "@calc/core/formula";
import { isInteger, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { halfTurn } from "../canonical/functions";
import { HALF, isRational, rational } from "../canonical/rational";
import type { Rule, Rules } from "../canonical/rules";
import { contains, factorsOf, isScalar, keyOf, looksNegative, PI, same, splitPower, termsOf } from "../canonical/term";
import { isEven, isWhole } from "../knowledge/signs";

/** Each function as powers of the sine and the cosine. */
export const CIRCULAR: Readonly<Record<string, readonly [number, number]>> = {
  sin: [1, 0],
  cos: [0, 1],
  tan: [1, -1],
  cot: [-1, 1],
  sec: [0, -1],
  csc: [-1, 0],
};

/** The function `sin`, `sinh` and so on at the top of a value, as powers of the sine and cosine of its family. */
export function trigonometricOf(
  value: Value,
): { angle: Value; suffix: string; powers: readonly [number, number] } | undefined {
  if (!isFormula(value) || value.args.length !== 1) return undefined;
  const { operator, args } = value;
  const suffix = operator.length === 4 && operator.endsWith("h") ? "h" : "";
  const name = suffix ? operator.slice(0, 3) : operator;
  const powers = Object.hasOwn(CIRCULAR, name) ? CIRCULAR[name] : undefined;
  return powers && { angle: args[0] ?? 0, suffix, powers };
}

/** The sine of a multiple of 15 or 18 degrees, given in degrees from 0 to 90. */
function acuteSine(algebra: Algebra, degrees: number): Value | undefined {
  const quarter = (x: Value, y: Value): Value => algebra.add(algebra.div(x, 4), algebra.div(y, 4));
  const values: Readonly<Record<number, () => Value>> = {
    0: () => 0,
    15: () => quarter(algebra.sqrt(6), algebra.neg(algebra.sqrt(2))),
    18: () => quarter(algebra.sqrt(5), -1),
    30: () => HALF,
    45: () => algebra.sqrt(HALF),
    54: () => quarter(algebra.sqrt(5), 1),
    60: () => algebra.sqrt(rational(3, 4)),
    75: () => quarter(algebra.sqrt(6), algebra.sqrt(2)),
    90: () => 1,
  };
  return values[degrees]?.();
}

function exactSine(algebra: Algebra, degrees: number): Value | undefined {
  const within = degrees % 180;
  const size = acuteSine(algebra, Math.min(within, 180 - within));
  return size === undefined || degrees % 360 < 180 ? size : algebra.neg(size);
}

/** An angle as a whole number of degrees from 0 to 359. */
function wholeDegrees(algebra: Algebra, angle: Value): number | undefined {
  if (algebra.math.modes.degrees ? !isScalar(angle) : angle !== 0 && !contains(angle, PI)) return undefined;
  const degrees = algebra.exact.mul(180, algebra.exact.div(angle, halfTurn(algebra)));
  return isInteger(degrees) ? Number(((BigInt(degrees) % 360n) + 360n) % 360n) : undefined;
}

function fromPowers(algebra: Algebra, suffix: string, angle: Value, sine: number, cosine: number): Value {
  const shared = sine * cosine < 0 ? Math.min(Math.abs(sine), Math.abs(cosine)) * Math.sign(sine) : 0;
  const factor = (count: number, up: string, down: string): Value =>
    count === 0 ? 1 : algebra.pow(algebra.call((count > 0 ? up : down) + suffix, angle), Math.abs(count));
  return algebra.mul(
    factor(shared, "tan", "cot"),
    factor(sine - shared, "sin", "csc"),
    factor(cosine + shared, "cos", "sec"),
  );
}

function circular([sine, cosine]: readonly [number, number]): Rule {
  return (algebra, angle) => {
    const degrees = wholeDegrees(algebra, angle);
    if (degrees !== undefined) {
      const { exact } = algebra;
      const [y, x] = [exactSine(exact, degrees), exactSine(exact, degrees + 90)];
      // The quotient of two sums of roots is simpler by the tangent of the half angle, (1 - cos 2a) / sin 2a.
      if (sine * cosine < 0 && degrees % 30 === 15 && degrees % 45 !== 0) {
        const [double = 1, rest = 0] = [exactSine(exact, 2 * degrees), exactSine(exact, 2 * degrees + 90)];
        return algebra.adopt(exact.add(exact.div(1, double), exact.mul(cosine, exact.div(rest, double))));
      }
      const [top, bottom] = [sine > 0 ? y : cosine > 0 ? x : 1, sine < 0 ? y : cosine < 0 ? x : 1];
      if (
        top !== undefined &&
        bottom !== undefined &&
        bottom !== 0 &&
        (bottom === 1 || degrees % 30 === 0 || degrees % 45 === 0)
      )
        return algebra.adopt(exact.div(top, bottom));
    }
    return shifted(algebra, angle, sine, cosine) ?? reflected(algebra, "", angle, sine, cosine);
  };
}

/** Takes multiples of a right angle out of a sum. */
function shifted(algebra: Algebra, angle: Value, sine: number, cosine: number): Value | undefined {
  for (const term of termsOf(angle)) {
    if (!algebra.math.modes.degrees && !contains(term, PI)) continue;
    const halves = algebra.exact.div(term, halfTurn(algebra));
    const quarters =
      !isScalar(halves) && isWhole(algebra, halves) && isEven(algebra, halves)
        ? 0
        : (wholeDegrees(algebra, term) ?? 1) / 90;
    if (!Number.isInteger(quarters) || (term === angle && isScalar(halves))) continue;
    // A right angle more turns the sine into the cosine, and the cosine into minus the sine.
    let [y, x, sign] = [sine, cosine, 1];
    for (let turn = 0; turn < quarters; turn++) [y, x, sign] = [x, y, x === 0 ? sign : -sign];
    return algebra.mul(sign, fromPowers(algebra, "", algebra.sub(angle, term), y, x));
  }
  return undefined;
}

function reflected(algebra: Algebra, suffix: string, angle: Value, sine: number, cosine: number): Value | undefined {
  if (!looksNegative(angle)) return undefined;
  return algebra.mul(sine === 0 ? 1 : -1, fromPowers(algebra, suffix, algebra.neg(angle), sine, cosine));
}

function odd(name: string): Rule {
  return (algebra, x) => (looksNegative(x) ? algebra.neg(algebra.call(name, algebra.neg(x))) : undefined);
}

/** The inverse of a circular function, at the values that it has at well-known angles. */
function inverse(name: string, angles: readonly number[]): Rule {
  return (algebra, x) => {
    const { exact } = algebra;
    const forward = circular(CIRCULAR[name] ?? [1, 0]);
    const known =
      algebra.symbolic && (isRational(x) || factorsOf(x).every((factor) => isRational(splitPower(factor)[0])));
    for (const angle of known ? angles.map((degrees) => exact.mul(rational(degrees, 180), halfTurn(exact))) : [])
      if (same(forward(exact, angle) ?? "", x)) return angle;
    return name === "cos" ? undefined : odd(`a${name}`)(algebra, x);
  };
}

export const TRIGONOMETRY: Rules = {
  ...Object.fromEntries(
    Object.entries(CIRCULAR).flatMap(([name, powers]): [string, Rule][] => [
      [name, circular(powers)],
      [`${name}h`, (algebra, x) => reflected(algebra, "h", x, ...powers)],
    ]),
  ),
  asin: inverse("sin", [30, 45, 60, 90]),
  acos: inverse("cos", [30, 45, 60, 90, 120, 135, 150, 180]),
  atan: inverse("tan", [30, 45, 60]),
  asinh: odd("asinh"),
  atanh: odd("atanh"),
  erf: odd("erf"),
  sign: odd("sign"),
};

/** Merges functions of one angle in a product, where that leaves fewer: `sin(x) / cos(x)` is `tan(x)`. */
export function mergeTrigonometric(algebra: Algebra, factors: readonly Value[], anyPower: boolean): Value | undefined {
  if (factors.filter((factor) => trigonometricOf(splitPower(factor)[0])).length < 2) return undefined;
  const groups = new Map<string, { angle: Value; suffix: string; sine: number; cosine: number; members: Value[] }>();
  for (const factor of factors) {
    const [base, exponent] = splitPower(factor);
    const found = trigonometricOf(base);
    if (!found || typeof exponent !== "number" || (!anyPower && Math.abs(exponent) !== 1)) continue;
    const key = found.suffix + keyOf(found.angle);
    const group = groups.get(key) ?? { ...found, sine: 0, cosine: 0, members: [] };
    group.sine += found.powers[0] * exponent;
    group.cosine += found.powers[1] * exponent;
    group.members.push(factor);
    groups.set(key, group);
  }
  for (const { angle, suffix, sine, cosine, members } of groups.values()) {
    if (members.length < 2) continue;
    const merged = fromPowers(algebra, suffix, angle, sine, cosine);
    if (factorsOf(merged).length < members.length)
      return algebra.mul(merged, ...factors.filter((factor) => !members.includes(factor)));
  }
  return undefined;
}

export function toSinesAndCosines(algebra: Algebra, value: Value): Value {
  const inner = algebra.map(value, (part) => toSinesAndCosines(algebra, part));
  const found = trigonometricOf(inner);
  if (!found) return inner;
  const [sine = 0, cosine = 0] = ["sin", "cos"].map((name) => algebra.call(name + found.suffix, found.angle));
  return algebra.mul(
    found.powers[0] === 0 ? 1 : algebra.pow(sine, found.powers[0]),
    algebra.pow(cosine, found.powers[1]),
  );
}
