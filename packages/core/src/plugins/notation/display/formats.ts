// The user's own display formats: a formula that is shown in place of each call of a function.
import { argumentsOf, calcName, formula, instantiate, isFormula, type Style } from "@calc/core/formula";
import { type Calculator, defineOperator, isVector, type Value, vector } from "@calc/core/kit";

/** The functions that a format evaluates when it is shown, with Calc's names of the operators that do it. */
const EVALUATING = new Map([
  ["eval", "algebra:normalize"],
  ["evalsimp", "simplify"],
  ["evalextsimp", "esimplify"],
]);

function variableFor(language: string, name: string, count: number): string {
  return `format:${language}:${name}:${count}`;
}

function evaluated(math: Calculator, value: Value): Value {
  if (isVector(value)) return vector(value.items.map((item) => evaluated(math, item)));
  if (!isFormula(value)) return value;
  const args = value.args.map((part) => evaluated(math, part));
  const name = EVALUATING.get(calcName(value.operator, math.operators));
  const entry = name && args.length === 1 ? math.operators.find(name, "calc") : undefined;
  return entry ? math.apply(entry.operator.name, ...args) : formula(value.operator, args);
}

/** A style that also follows the formats that were defined for a language, or else for the normal one. */
export function withFormats(style: Style, language: string): Style {
  return {
    ...style,
    substitute(math, name, args) {
      const format =
        math.variable(variableFor(language, name, args.length)) ??
        math.variable(variableFor("normal", name, args.length));
      return format === undefined ? undefined : evaluated(math, instantiate(math, format, args));
    },
  };
}

export const defineFormat = defineOperator({
  name: "calc:define-format",
  effect: "format function:string --",
  summary: "Shows calls of a function as a nameless function's body, in the current language. 0 removes its formats.",
  control(machine, format, name) {
    const language = String(machine.modes.language ?? "normal");
    const parts = argumentsOf(format, "lambda");
    if (parts) machine.assign(variableFor(language, name, parts.length - 1), format, "global");
    else
      for (const variable of [...machine.variables().keys()])
        if (variable.startsWith(variableFor(language, name, 0).slice(0, -1)))
          machine.assign(variable, undefined, "global");
  },
});
