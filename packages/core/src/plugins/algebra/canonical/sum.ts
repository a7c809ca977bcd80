import { isModuloForm } from "@calc/core/forms";
import { formula, isSymbolic } from "@calc/core/formula";
import { isFloat, isVector, type Value } from "@calc/core/kit";
import { spreads } from "../knowledge/properties";
import type { Algebra } from "./algebra";
import { factorsOf, isScalar, isSum, isZero, keyOf, splitCoefficient, termsOf } from "./term";

interface Group {
  coefficient: Value;
  readonly rest: Value;
  /** The term itself, as long as no other has joined it. */
  term: Value | undefined;
}

/** Adds values in canonical form, combining like terms wherever they stand. */
export function sum(algebra: Algebra, operands: readonly Value[]): Value {
  // Most sums in a derivative have only one term that is not zero, which is in canonical form already.
  const nonzero = operands.filter((operand) => operand !== 0);
  if (nonzero.length === 1 && isSymbolic(nonzero[0]) && !isSum(nonzero[0] ?? 0)) return nonzero[0] ?? 0;
  const { numbers } = algebra;
  const groups = new Map<string, Group>();
  const vectors: Value[] = [];
  let constant: Value = 0;
  for (const operand of operands) {
    for (const term of termsOf(operand)) {
      if (isScalar(term)) constant = constant === 0 && typeof term !== "boolean" ? term : numbers.add(constant, term);
      else if (isVector(term)) vectors.push(term);
      else join(algebra, groups, term);
    }
  }
  const terms: Value[] = [];
  const opened = overlapping(groups);
  for (const group of groups.values()) {
    const { coefficient, rest, term } = group;
    if (opened.includes(group)) terms.push(algebra.sum(termsOf(rest).map((inner) => algebra.mul(coefficient, inner))));
    else if (!vanishes(coefficient)) terms.push(term ?? scale(algebra, coefficient, rest));
  }
  // A multiple of a sum may have become the sum itself, whose terms are yet to be combined.
  const scalar =
    opened.length > 0 || terms.some(isSum) ? sum(algebra, [...terms, constant]) : assemble(algebra, terms, constant);
  if (vectors.length === 0) return scalar;
  const total = algebra.read(vectors.reduce((x, y) => algebra.math.add(x, y)));
  if (scalar === 0) return total;
  return spreads(algebra, scalar)
    ? algebra.map(total, (item) => algebra.add(item, scalar))
    : algebra.node("add", [total, ...termsOf(scalar)]);
}

function join(algebra: Algebra, groups: Map<string, Group>, term: Value): void {
  const [coefficient, rest] = splitCoefficient(term);
  const key = keyOf(rest);
  algebra.math.charge(30 + (key.length >> 3));
  const group = groups.get(key);
  if (!group) groups.set(key, { coefficient, rest, term });
  else [group.coefficient, group.term] = [algebra.numbers.add(group.coefficient, coefficient), undefined];
}

/** The multiples of sums that hide terms like others outside them, as in `2 (x + y) - x`. */
function overlapping(groups: ReadonlyMap<string, Group>): Group[] {
  const multiples = [...groups.values()].filter(({ rest }) => isSum(rest));
  if (multiples.length === 0) return multiples;
  const kinds = multiples.map(({ rest }) => termsOf(rest).map((term) => keyOf(splitCoefficient(term)[1])));
  const counts = new Map<string, number>();
  for (const kind of kinds.flat()) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return multiples.filter((_, at) => kinds[at]?.some((kind) => groups.has(kind) || counts.get(kind) !== 1));
}

function scale(algebra: Algebra, coefficient: Value, rest: Value): Value {
  if (typeof coefficient !== "number" || isSum(rest)) return algebra.mul(coefficient, rest);
  return coefficient === 1 ? rest : formula("mul", [coefficient, ...factorsOf(rest)]);
}

function assemble(algebra: Algebra, terms: Value[], constant: Value): Value {
  if (terms.length === 0 || (isFloat(constant) && !constant.isFinite())) return constant;
  if (!vanishes(constant)) terms.push(constant);
  return terms.length === 1 ? (terms[0] ?? 0) : algebra.node("add", terms);
}

function vanishes(coefficient: Value): boolean {
  return isZero(isModuloForm(coefficient) ? coefficient.value : coefficient);
}
