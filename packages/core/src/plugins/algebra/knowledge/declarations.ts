// What the user has declared of variables and functions, in the variable `Decls`.
import { isInterval } from "@calc/core/forms";
import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { isReal, isSymbol, isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { splitPower } from "../canonical/term";

export const DECLARATIONS = "Decls";

/** The real numbers between two ends. */
export interface Stretch {
  readonly low: Value;
  readonly high: Value;
  readonly lowOpen: boolean;
  readonly highOpen: boolean;
}

export interface Declaration {
  /** Words such as `int` and `pos`. */
  readonly types: ReadonlySet<string>;
  /** The numbers and intervals that it lies in, as written. There are none if it is free. */
  readonly range: readonly Value[];
}

const tables = new WeakMap<Algebra, ReadonlyMap<string, Declaration>>();

export function listOf(value: Value | undefined): readonly Value[] {
  return value === undefined ? [] : isVector(value) ? value.items : [value];
}

function nameOf(subject: Value): string | undefined {
  return isSymbol(subject) ? subject.name : isFormula(subject) ? `${subject.operator}()` : undefined;
}

function tableOf(algebra: Algebra): ReadonlyMap<string, Declaration> {
  const known = tables.get(algebra);
  if (known) return known;
  const table = new Map<string, Declaration>();
  for (const row of listOf(algebra.math.variable(DECLARATIONS))) {
    const [subjects, specifier] = listOf(row);
    const parts = listOf(specifier).flatMap(listOf);
    algebra.math.charge(20 * (parts.length + listOf(subjects).length));
    const types = new Set(parts.filter(isSymbol).map(({ name }) => name));
    const range = parts.filter((part) => stretchOf(part));
    for (const name of listOf(subjects).map(nameOf)) if (name !== undefined) table.set(name, { types, range });
  }
  tables.set(algebra, table);
  return table;
}

export function ignoreDeclarations(algebra: Algebra): void {
  tables.set(algebra, new Map());
}

export function declarationOf(algebra: Algebra, subject: Value): Declaration | undefined {
  const table = tableOf(algebra);
  if (table.size === 0) return undefined;
  return table.get(nameOf(subject) ?? "") ?? (isSymbol(subject) ? table.get("All") : undefined);
}

export function isDeclared(algebra: Algebra, subject: Value, ...types: string[]): boolean {
  const declared = declarationOf(algebra, subject)?.types;
  return declared !== undefined && types.some((type) => declared.has(type));
}

/** The ends of an interval or of a single real number. */
export function stretchOf(value: Value): Stretch | undefined {
  if (isReal(value)) return { low: value, high: value, lowOpen: false, highOpen: false };
  if (isInterval(value))
    return stretchOf(
      formula("intv", [2 * Number(value.low.closed) + Number(value.high.closed), value.low.value, value.high.value]),
    );
  const [mask, low, high] = argumentsOf(value, "intv") ?? [];
  if (typeof mask !== "number" || !isReal(low) || !isReal(high)) return undefined;
  return { low, high, lowOpen: (mask & 2) === 0, highOpen: (mask & 1) === 0 };
}

/** Whether it is a vector, or arithmetic on one. */
function holdsVector(value: Value): boolean {
  if (!isFormula(value)) return isVector(value);
  const { operator, args } = value;
  return (operator === "add" || operator === "mul" || operator === "pow") && args.some(holdsVector);
}

/** Whether a factor may change places with others, which a matrix may not. */
export function commutes(algebra: Algebra, factor: Value): boolean {
  if (holdsVector(factor)) return false;
  const matrices = algebra.math.modes.matrix === "matrix";
  if (!matrices && tableOf(algebra).size === 0) return true;
  const [base] = splitPower(factor);
  if (isDeclared(algebra, base, "matrix", "sqmatrix", "vector")) return false;
  // A function that is not known may give a matrix, whatever its arguments are.
  const isUnknown = isSymbol(base) || (isFormula(base) && !algebra.math.operators.find(base.operator));
  if (isFormula(base) && !(matrices && isUnknown)) return base.args.every((part) => commutes(algebra, part));
  return !matrices || !isUnknown || declarationOf(algebra, base) !== undefined;
}
