// The anatomy of values in canonical form.
import { argumentsOf, formula, isFormula, isSymbolic, plainName } from "@calc/core/formula";
import {
  isBlock,
  isComplex,
  isFloat,
  isFraction,
  isInteger,
  isSymbol,
  isVector,
  symbol,
  type Value,
  vector,
} from "@calc/core/kit";

/** The base of `exp`. It differs from the variable `e` so that `e^x` and `exp(x)` each stay as they were written. */
export const EXP = symbol("algebra:e");
export const PI = symbol("pi");
export const I = symbol("i");

/** Variables that stand for a number unless the user stores something else in them. */
export const CONSTANTS: ReadonlySet<string> = new Set(["pi", "e", "i", "phi", "gamma", EXP.name]);

/** Operators whose arguments are kept as they were written. */
const HOLDING: ReadonlySet<string> = new Set(["quote", "lambda", "condition", "evalto", "assign", "if"]);

export function isHeld(value: Value): boolean {
  return isFormula(value) && HOLDING.has(plainName(value.operator));
}

/** Whether arithmetic treats this as a coefficient: a number, or a form such as a date or a modulo form. */
export function isScalar(value: Value): boolean {
  if (typeof value !== "object") return typeof value !== "string";
  return !isFormula(value) && !isSymbol(value) && !isVector(value) && !isBlock(value);
}

/** Whether there is no variable or formula anywhere in it. */
export function isLiteral(value: Value): boolean {
  return isVector(value) ? value.items.every(isLiteral) : !isSymbolic(value);
}

export function isZero(value: Value | undefined): boolean {
  return value === 0 || (isFloat(value) && value.isZero());
}

export function isOne(value: Value | undefined): boolean {
  return value === 1 || (isFloat(value) && value.eq(1));
}

export function isNegativeNumber(value: Value | undefined): boolean {
  if (isInteger(value)) return value < 0;
  return isFraction(value) ? value.numerator < 0n : isFloat(value) && value.isNeg() && !value.isZero();
}

const NO_PARTS: readonly Value[] = [];

export function partsOf(value: Value): readonly Value[] {
  return isFormula(value) ? value.args : isVector(value) ? value.items : NO_PARTS;
}

/** A formula or vector with its parts replaced and nothing simplified. If no part changes, it is the same object. */
export function mapWritten(value: Value, replace: (part: Value) => Value): Value {
  const old = partsOf(value);
  const parts = old.map((part) => replace(part));
  if (parts.every((part, at) => part === old[at])) return value;
  return isFormula(value) ? formula(value.operator, parts) : vector(parts);
}

export function sizeOf(value: Value): number {
  return isFormula(value) || isVector(value) ? value.size : 1;
}

const keys = new WeakMap<object, string>();

/** Text that two values share exactly when they are the same but for the order of terms. */
export function keyOf(value: Value): string {
  if (typeof value !== "object") return typeof value === "string" ? JSON.stringify(value) : `#${value.toString(16)}`;
  if (isSymbol(value)) return value.name;
  let key = keys.get(value);
  if (key === undefined) {
    key = spell(value);
    keys.set(value, key);
  }
  return key;
}

function spell(value: Value): string {
  if (isVector(value)) return `[${value.items.map(keyOf).join()}]`;
  if (!isFormula(value))
    return `#${JSON.stringify(value, (_, part) => (typeof part === "bigint" ? part.toString(16) : part))}`;
  const parts = value.args.map(keyOf);
  return `${value.operator}(${(value.operator === "add" ? parts.sort() : parts).join()})`;
}

export function same(x: Value, y: Value): boolean {
  if (isSymbol(x) || isSymbol(y)) return isSymbol(x) && isSymbol(y) && x.name === y.name;
  if (typeof x === "number" || typeof y === "number") return x === y;
  return x === y || (sizeOf(x) === sizeOf(y) && keyOf(x) === keyOf(y));
}

/** The values without repeats, in order. */
export function distinct(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [keyOf(value), value])).values()];
}

export function termsOf(value: Value): readonly Value[] {
  return argumentsOf(value, "add") ?? (value === 0 ? [] : [value]);
}

export function factorsOf(value: Value): readonly Value[] {
  return argumentsOf(value, "mul") ?? [value];
}

export function isSum(value: Value): boolean {
  return argumentsOf(value, "add") !== undefined;
}

/** A term as a number times the rest. */
export function splitCoefficient(term: Value): [coefficient: Value, rest: Value] {
  const factors = argumentsOf(term, "mul");
  const first = factors?.[0] ?? term;
  if (!isScalar(first)) return [1, term];
  return [first, factors && factors.length > 2 ? formula("mul", factors.slice(1)) : (factors?.[1] ?? 1)];
}

export function splitPower(factor: Value): [base: Value, exponent: Value] {
  const args = argumentsOf(factor, "pow");
  return [args?.[0] ?? factor, args?.[1] ?? 1];
}

/** The argument of a call with this operator and one argument. */
export function operandOf(value: Value | undefined, operator: string): Value | undefined {
  const args = argumentsOf(value, operator);
  return args?.length === 1 ? args[0] : undefined;
}

/** Whether it is written with a minus sign in front. */
export function looksNegative(value: Value): boolean {
  const first = argumentsOf(value, "mul")?.[0] ?? value;
  return isNegativeNumber(isComplex(first) && first.re === 0 ? first.im : first);
}

export function someNode(value: Value, test: (node: Value) => boolean): boolean {
  return test(value) || partsOf(value).some((part) => someNode(part, test));
}

export function contains(value: Value, part: Value): boolean {
  if (same(value, part)) return true;
  for (const inner of partsOf(value)) if (contains(inner, part)) return true;
  return false;
}

/** Every part that passes a test, innermost first and without repeats. */
export function findNodes(value: Value, test: (node: Value) => boolean): Value[] {
  const found: Value[] = [];
  const visit = (node: Value): void => {
    partsOf(node).forEach(visit);
    if (test(node)) found.push(node);
  };
  visit(value);
  return distinct(found);
}

export function isVariable(value: Value): boolean {
  return isSymbol(value) && !CONSTANTS.has(value.name);
}

/** Orders the bases of a product: numbers, variables, calls, and sums last. */
export function compareBases(x: Value, y: Value): number {
  const order = rankOf(x) - rankOf(y) || (isSum(x) ? sizeOf(x) - sizeOf(y) : 0);
  if (order !== 0) return order;
  const left = keyOf(x);
  const right = keyOf(y);
  return left < right ? -1 : Number(left > right);
}

function rankOf(base: Value): number {
  return isScalar(base) ? 0 : base === EXP ? 2 : isSymbol(base) ? 1 : isSum(base) ? 4 : 3;
}

/** Those that pass a test, and the others. */
export function partition(values: readonly Value[], test: (value: Value) => boolean): [Value[], Value[]] {
  const passed: Value[] = [];
  const failed: Value[] = [];
  for (const value of values) (test(value) ? passed : failed).push(value);
  return [passed, failed];
}
