// What can be plotted as a function: a block, a formula, or the name of either.
import { evaluate } from "@calc/core/algebra";
import { isFormula, isSymbolic, plainName } from "@calc/core/formula";
import {
  type Block,
  CalcError,
  type Calculator,
  clip,
  isBlock,
  isSymbol,
  isVector,
  symbol,
  textOf,
  type Value,
  vector,
  wordBlock,
} from "@calc/core/kit";
import { compileFormula, type Evaluator, variablesIn } from "@calc/core/numerical";

/** A request for a function's value. The answer is its coordinates: one, or two for a parametric curve. */
export interface Question {
  readonly body: Block | Evaluator;
  readonly point: readonly number[];
}

export interface Plotted {
  readonly name: string;
  readonly body: Block | Evaluator;
  /** The names of its arguments, if they are known. */
  readonly variables: readonly string[];
}

/** More digits than a JavaScript number holds would be thrown away. */
const PRECISION = 20;

/** What a variable holds, if it is one that has a value. */
export function contentOf(math: Calculator, value: Value): Value {
  return (isSymbol(value) ? math.variable(value.name) : undefined) ?? value;
}

/** The variables of a formula that have no value, in alphabetical order. */
export function freeVariables(math: Calculator, value: Value): string[] {
  const named = [...new Set(variablesIn(value))];
  const free = [...new Set(named.flatMap((name) => variablesIn(evaluate(math, symbol(name)))))];
  // A value that happens to be in `x` should not turn its curve into a flat line.
  return free.length === 0 && named.includes("x") ? ["x"] : free.sort();
}

/** A function of `arity` arguments. A formula that has fewer variables is constant along the other axes. */
export function functionOf(math: Calculator, given: Value, arity: number): Plotted {
  const value = contentOf(math, given);
  const name = clip(
    isSymbol(given)
      ? given.name
      : isBlock(given)
        ? textOf(given).trim()
        : math.format(given, true).replace(/\s+/g, " "),
  );
  if (isBlock(value))
    return { name, body: value, variables: value.parameters.map((each) => each.slice(each.indexOf(":") + 1)) };
  const entry = isSymbol(value) ? math.operators.find(value.name) : undefined;
  if (entry?.least === arity && name.length > 1) return { name, body: wordBlock(entry.operator.name), variables: [] };

  const numeric = math.with({ precision: Math.min(math.modes.precision, PRECISION), symbolic: false });
  const [unknown] = isFormula(value) ? unknownCalls(numeric, evaluate(numeric, withPairs(value))) : [];
  if (unknown !== undefined) {
    const suggestion =
      math.variable(unknown) === undefined ? undefined : `Plot a block that runs it, such as {${unknown}}.`;
    throw new CalcError(
      "unknown-name",
      `A formula cannot be plotted with \`${unknown}\` in it: it has no known value`,
      { suggestion },
    );
  }
  const free = isSymbolic(value) ? freeVariables(numeric, value) : [];
  if (free.length > arity) {
    const allowed = arity === 1 ? "A curve has one variable" : "A heat map has two variables";
    throw new CalcError("unknown-name", `${allowed}, but ${name} has ${free.join(", ")}`, {
      suggestion: "Give the others values.",
    });
  }
  const variables = arity === 2 && free.length === 1 && free[0] === "y" ? ["x", "y"] : free;
  return { name, body: compileFormula(numeric, withPairs(value), variables), variables };
}

function unknownCalls(math: Calculator, value: Value): string[] {
  const parts = isFormula(value) ? value.args : isVector(value) ? value.items : [];
  const isUnknown = isFormula(value) && value.operator !== "if" && !math.operators.find(value.operator);
  return isUnknown ? [plainName(value.operator)] : parts.flatMap((part) => unknownCalls(math, part));
}

/** Calc writes a parametric curve as a call of `xy`. */
function withPairs(value: Value): Value {
  const name = isFormula(value) ? plainName(value.operator) : "";
  if (name === "xyz")
    throw new CalcError("domain", "Plots are flat, so they cannot show xyz", {
      suggestion: "xy(…) gives a view from one side.",
    });
  return isFormula(value) && name === "xy" ? vector(value.args) : value;
}
