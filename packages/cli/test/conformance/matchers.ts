import { evaluate, type Formula, kindOf, nodeCount, readFormula } from "./formula";

type Matcher = (actual: string, expected: string) => boolean;

/** The value `coefficient × 10^exponent`. */
interface Numeral {
  readonly coefficient: bigint;
  readonly exponent: number;
  readonly digits: number;
  readonly isFloat: boolean;
}

function lexemes(text: string): (string | Numeral)[] {
  const plain = text.replace(/\b(true|false)\b/g, (word) => (word === "true" ? "1" : "0"));
  return [...plain.matchAll(/(?=\.?\d)(\d*)(\.\d*)?(?:e([-+]?\d+))?|[^\s,_]/g)].map(([all, whole, point, power]) => {
    if (whole === undefined) return all;
    const decimals = point?.slice(1) ?? "";
    const coefficient = BigInt(whole + decimals);
    const exponent = Number(power ?? 0) - decimals.length;
    return { coefficient, exponent, digits: String(coefficient).length, isFloat: all !== whole };
  });
}

/** A rounded answer may be off in the last three of its digits beyond nine, or by two units of its last place. */
function numeralsAgree(actual: Numeral, expected: Numeral, isRounded: boolean): boolean {
  if (actual.coefficient === 0n || expected.coefficient === 0n) return actual.coefficient === expected.coefficient;
  if (Math.abs(actual.exponent + actual.digits - expected.exponent - expected.digits) > 1) return false;
  const unit = ({ exponent }: Numeral) => 10n ** BigInt(exponent - Math.min(actual.exponent, expected.exponent));
  const target = expected.coefficient * unit(expected);
  const error = actual.coefficient * unit(actual) - target;
  if (!isRounded || !(actual.isFloat || expected.isFloat)) return error === 0n;
  const slack =
    target / 10n ** BigInt(Math.max(9, expected.digits - 3)) + (expected.digits >= 7 ? 2n * unit(expected) : 0n);
  return -slack <= error && error <= slack;
}

function byLexemes(isRounded: boolean): Matcher {
  return (actual, expected) =>
    pairwise(lexemes(actual), lexemes(expected), (one, other) =>
      typeof one === "string" || typeof other === "string" ? one === other : numeralsAgree(one, other, isRounded),
    );
}

function pairwise<T>(ones: T[], others: T[], agree: (one: T, other: T) => boolean): boolean {
  return ones.length === others.length && ones.every((one, index) => agree(one, others[index]));
}

const SAMPLES = [1, 2, 3];

function agreeAtSamples(actual: (sample: number) => number[], expected: Formula, tolerance: number): boolean {
  const isClose = (one: number, other: number) => Math.abs(one - other) <= tolerance * Math.max(Math.abs(other), 0.01);
  return SAMPLES.every((sample) => pairwise(actual(sample), evaluate(expected, sample), isClose));
}

function equalInValue(actual: Formula, expected: Formula, tolerance = 1e-8): boolean {
  return agreeAtSamples((sample) => evaluate(actual, sample), expected, tolerance);
}

function derivative(formula: Formula, sample: number): number[] {
  const step = 1e-5;
  return [(evaluate(formula, sample, step)[0] - evaluate(formula, sample, -step)[0]) / (2 * step)];
}

function byFormula(agree: (actual: Formula, expected: Formula) => boolean): Matcher {
  return (actual, expected) => {
    const [one, other] = [readFormula(actual), readFormula(expected)];
    return one !== undefined && other !== undefined && agree(one, other);
  };
}

const near = byLexemes(true);

function nearOr(agree: (actual: Formula, expected: Formula) => boolean): Matcher {
  return (actual, expected) => near(actual, expected) || byFormula(agree)(actual, expected);
}

const withoutTrailingSpaces = (text: string) => text.replace(/ +$/gm, "");

/** When an item on the stack counts as the recorded one. */
export const MATCHERS = {
  exact: (actual, expected) => withoutTrailingSpaces(actual) === withoutTrailingSpaces(expected),
  same: byLexemes(false),
  near,
  loose: nearOr((actual, expected) => equalInValue(actual, expected, 1e-4)),
  value: nearOr(
    (actual, expected) => equalInValue(actual, expected) && nodeCount(actual) <= 2 * nodeCount(expected) + 4,
  ),
  form: nearOr(
    (actual, expected) =>
      equalInValue(actual, expected) &&
      kindOf(actual) === kindOf(expected) &&
      Math.abs(nodeCount(actual) - nodeCount(expected)) <= 1 + nodeCount(expected) / 5,
  ),
  roots: nearOr(
    ({ parts }, expected) =>
      parts.length === expected.parts.length &&
      expected.parts.every((root) => parts.some((part) => equalInValue(part, root))),
  ),
  antiderivative: byFormula((actual, expected) =>
    agreeAtSamples((sample) => derivative(actual, sample), expected, 1e-4),
  ),
} satisfies Record<string, Matcher>;
