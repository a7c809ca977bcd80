// The way from values on the stack, through canonical form, and back.
import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { type Calculator, isComplex, isFloat, isFraction, isVector, type Value, vector } from "@calc/core/kit";
import { mapParts, toFloat } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { comparisonOf } from "../canonical/logic";
import { present } from "../canonical/present";
import { algebraOf } from "../canonical/session";
import { isHeld, isLiteral, partsOf, someNode } from "../canonical/term";
import { imaginaryPower } from "../simplification/identities";
import { ALGEBRAIC, cancelSides, EXTENDED, GENTLE, type Step, simplify } from "../simplification/simplify";
import { evaluateWith, type Scope, storedValues } from "./evaluate";
import { byStoredRules } from "./rule-variables";
import { replaceAsWritten } from "./substitute";

export const SIMPLIFICATIONS = ["none", "numeric", "default", "algebraic", "extended", "binary", "units"];

/** What the simplification mode adds to the default simplifications. */
function automaticSteps(algebra: Algebra): readonly Step[] {
  const level = algebra.math.modes.simplification;
  if (level === "extended") return EXTENDED;
  if (level !== "algebraic" && level !== "units") return [];
  // An entry is worked out an operator at a time, and its `i` may yet turn out to be the index of a sum.
  return [...GENTLE, ...(algebra.tolerant ? [cancelSides] : []), ...(algebra.symbolic ? [imaginaryPower] : [])];
}

/** A result in canonical form as it goes on the stack. */
export function finish(algebra: Algebra, value: Value, steps = automaticSteps(algebra)): Value {
  const result = present(algebra, steps.length > 0 ? simplify(algebra, value, steps) : value);
  return byStoredRules(algebra.math, result) ?? withUnitsCombined(algebra.math, result);
}

function withUnitsCombined(math: Calculator, value: Value): Value {
  const applies = math.modes.simplification === "units" && isFormula(value) && math.operators.find("simplify_units");
  return applies ? math.with({ simplification: "algebraic" }).apply("simplify_units", value) : value;
}

function isUnsimplified(math: Calculator): boolean {
  return math.modes.simplification === "none" || math.modes.simplification === "numeric";
}

/** Applies an operator to values of which some are formulas. */
export function operate(math: Calculator, operator: string, values: readonly Value[]): Value {
  const algebra = algebraOf(math);
  if (isUnsimplified(math)) return algebra.node(operator, values);
  const call = formula(operator, values);
  return byStoredRules(math, call) ?? finish(algebra, algebra.read(call));
}

/** Simplifies a formula as the modes say, and runs the calls in it. Its variables stay. */
export function normalize(math: Calculator, value: Value): Value {
  const algebra = algebraOf(math);
  if (!isUnsimplified(math) || argumentsOf(value, "evalto"))
    return byStoredRules(math, value) ?? finish(algebra, evaluateWith(algebra, value));
  return math.modes.simplification === "none" ? value : foldNumbers(algebra, value);
}

function foldNumbers(algebra: Algebra, value: Value): Value {
  if (isLiteral(value) || isHeld(value)) return value;
  const parts = partsOf(value).map((part) => foldNumbers(algebra, part));
  if (!isFormula(value)) return isVector(value) ? vector(parts) : value;
  const folded = algebra.node(value.operator, parts);
  return parts.every(isLiteral) ? present(algebra, evaluateWith(algebra, folded)) : folded;
}

/** The same calculator with at least the default simplifications. */
export function simplifying(math: Calculator): Calculator {
  return isUnsimplified(math) ? math.with({ simplification: "default" }) : math;
}

/** As `normalize`, but variables take their values: from `scope`, or else the stored ones. */
export function evaluate(math: Calculator, value: Value, scope?: Scope): Value {
  const algebra = algebraOf(simplifying(math));
  const stored = storedValues(algebra);
  const result = evaluateWith(algebra, value, (name) => scope?.(name) ?? stored(name));
  const inputs = vector([value, ...variablesIn(value, (name) => scope?.(name) ?? math.variable(name))]);
  return finish(algebra, settle(algebra, result, inputs));
}

function variablesIn(value: Value, scope: Scope): Value[] {
  const own = typeof value === "object" && "name" in value ? scope(String(value.name)) : undefined;
  return own === undefined ? partsOf(value).flatMap((part) => variablesIn(part, scope)) : [own];
}

/** Replaces a part of a formula, and simplifies the result. */
export function substitute(math: Calculator, value: Value, old: Value, replacement: Value): Value {
  return normalize(math, replaceAsWritten(algebraOf(math), value, old, replacement));
}

/** Fractions are used freely inside formulas, but a bare one is a result only where dividing integers would give one. */
function settle(algebra: Algebra, result: Value, inputs: Value): Value {
  const { math } = algebra;
  if (math.modes.fractions || algebra.symbolic || someNode(inputs, isFraction)) return result;
  const visit = (value: Value): Value => {
    if (isFraction(value) || isComplex(value))
      return mapParts(value, (part) => (isFraction(part) ? toFloat(math, part) : part));
    if (isVector(value)) return vector(value.items.map(visit));
    return isFormula(value) && (comparisonOf(value) || value.operator === "and" || value.operator === "or")
      ? formula(value.operator, value.args.map(visit))
      : value;
  };
  return visit(result);
}

/** Runs an algorithm on values in canonical form. If it has no answer, the call stays as a formula. */
export function transform(
  math: Calculator,
  operator: string,
  values: readonly Value[],
  algorithm: (algebra: Algebra, ...values: Value[]) => Value | undefined,
): Value {
  const algebra = algebraOf(simplifying(math));
  const exact = algorithm(algebra, ...values.map((value) => algebra.read(value)));
  if (exact === undefined) return algebra.node(operator, values);
  const result = simplify(algebra, exact, automaticSteps(algebra).length > 0 ? [...GENTLE, imaginaryPower] : []);
  const written = present(
    algebra,
    algebra.tolerant || values.some((value) => someNode(value, isFloat))
      ? settle(algebra, result, vector(values))
      : result,
  );
  return byStoredRules(math, written) ?? written;
}

/** The steps for a level of simplification, as Calc's `a v` numbers them. */
export function stepsAt(level: number): readonly Step[] {
  return level >= 3 ? EXTENDED : level === 2 ? ALGEBRAIC : [];
}
