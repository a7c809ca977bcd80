// Formulas as functions of their variables.
import { evaluate } from "@calc/core/algebra";
import { formula, isFormula } from "@calc/core/formula";
import { CalcError, type Calculator, isNumeric, isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import { mapParts, NAN, toFloat } from "@calc/core/numbers";
import type { Search } from "./search";

export type Evaluator = (point: readonly Value[]) => Value;

export function partsOf(value: Value): readonly Value[] {
  return isFormula(value) ? value.args : isVector(value) ? value.items : [];
}

/** The names of the variables in a value, once for each time that they occur. */
export function variablesIn(value: Value): string[] {
  return isSymbol(value) ? [value.name] : partsOf(value).flatMap(variablesIn);
}

/** The names in a variable, or in a vector of them. */
export function namesOf(math: Calculator, variables: Value): string[] {
  return (isVector(variables) ? variables.items : [variables]).map((variable) => {
    if (isSymbol(variable)) return variable.name;
    throw new CalcError("type", `A variable is needed, but found ${math.format(variable)}`);
  });
}

const RELATIONS = ["eq", "ne", "lt", "le", "gt", "ge"];

/** The difference of the sides of an equation or inequality. Any other formula is its own. */
export function difference(value: Value): Value {
  if (isVector(value)) return vector(value.items.map(difference));
  return isFormula(value) && RELATIONS.includes(value.operator) ? formula("sub", value.args) : value;
}

/** Prepares a formula to be evaluated many times. Arithmetic on numbers goes straight to the operators. */
export function compile(math: Calculator, value: Value, names: readonly string[]): Evaluator {
  if (isSymbol(value) && names.includes(value.name)) {
    const index = names.indexOf(value.name);
    return (point) => point[index] ?? 0;
  }
  if (!isSymbol(value) && !isFormula(value) && !isVector(value)) return () => value;
  const operator = isFormula(value) ? math.operators.find(value.operator)?.operator : undefined;
  if (!isVector(value) && !(operator?.run && (operator.elementwise || operator.primitive))) {
    return (point) => evaluate(math, value, (name) => point[names.indexOf(name)]);
  }
  const parts = partsOf(value).map((part) => compile(math, part, names));
  return (point) => {
    math.charge(20 + 8 * parts.length);
    const values = parts.map((part) => part(point));
    if (!operator) return vector(values);
    const folds = values.length > 2 && (operator.name === "add" || operator.name === "mul");
    return folds ? values.reduce((x, y) => math.apply(operator.name, x, y)) : math.apply(operator.name, ...values);
  };
}

/** The value of a formula at a point, as numbers. It is nan outside the formula's domain. */
export function valueAt(evaluator: Evaluator, point: readonly Value[]): Value {
  let value: Value;
  try {
    value = evaluator(point);
  } catch (error) {
    if (error instanceof CalcError && ["domain", "division-by-zero", "overflow"].includes(error.code)) return NAN;
    throw error;
  }
  const [unknown] = variablesIn(value);
  if (unknown !== undefined) throw new CalcError("unknown-name", `The variable ${unknown} has no value`);
  return isFormula(value) ? NAN : typeof value === "boolean" ? Number(value) : value;
}

/** Runs a search to its end on a formula. */
export function searchFormula(math: Calculator, search: Search<Value>, value: Value, names: readonly string[]): Value {
  const evaluator = compile(math, value, names);
  for (let step = search.next(); ; step = search.next(valueAt(evaluator, step.value))) {
    if (step.done) return step.value;
    if (step.value.length !== names.length) throw new CalcError("dimension", "A guess is needed for each variable");
  }
}

/** The numbers in a result, as floats of the context's precision. */
export function rounded(math: Calculator, value: Value): Value {
  if (isVector(value)) return vector(value.items.map((item) => rounded(math, item)));
  return isNumeric(value) ? mapParts(value, (part) => toFloat(math, part)) : value;
}

/** A formula with values for some of its variables, and nothing simplified. */
export function replaceVariables(value: Value, lookUp: (name: string) => Value | undefined): Value {
  if (isSymbol(value)) return lookUp(value.name) ?? value;
  return isFormula(value)
    ? formula(
        value.operator,
        value.args.map((arg) => replaceVariables(arg, lookUp)),
      )
    : value;
}
