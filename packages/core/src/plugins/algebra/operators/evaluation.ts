import { argumentsOf, formula, isFormula } from "@calc/core/formula";
import { CalcError, type Calculator, defineOperator, isFloat, isSymbol, isVector, type Value } from "@calc/core/kit";
import { toFloat } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { present } from "../canonical/present";
import { algebraOf } from "../canonical/session";
import { isHeld, mapWritten, operandOf } from "../canonical/term";
import { leaveUndefined } from "../evaluation/dispatch";
import { evaluateWith } from "../evaluation/evaluate";
import { pin, refreshed } from "../evaluation/live";
import { evaluate, finish, normalize, simplifying, stepsAt, substitute } from "../evaluation/operate";
import { overridden } from "../evaluation/rule-variables";
import { listOf } from "../knowledge/declarations";
import { simplifyTop } from "../simplification/simplify";

/** The values that equations and assignments such as `[x = 1, y := 2]` give to variables. */
function assignmentsOf(math: Calculator, equations: Value): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const equation of listOf(equations)) {
    const [variable, value] = argumentsOf(equation, "eq") ?? argumentsOf(equation, "assign") ?? [];
    if (!isSymbol(variable) || value === undefined)
      throw new CalcError("type", `\`given\` needs equations such as x = 3, but got ${math.format(equation)}`);
    values.set(variable.name, value);
  }
  return values;
}

/** The default simplifications of the outermost call, to which its arguments are as variables. */
function reduceTop(algebra: Algebra, value: Value): Value {
  const held = mapWritten(value, (part) => (isFormula(part) ? formula("quote", [formula(HELD, [part])]) : part));
  const release = (part: Value): Value => operandOf(operandOf(part, "quote"), HELD) ?? mapWritten(part, release);
  return isHeld(value) ? value : release(present(algebra, evaluateWith(algebra, held)));
}

const HELD = "algebra:held";

export const evaluationOperators = [
  defineOperator({
    name: "algebra:normalize",
    effect: "formula -- simplified",
    summary: "Simplifies a formula that was just entered, as the modes say.",
    run: (math, value) => normalize(math, value),
  }),
  defineOperator({
    name: "algebra:apply",
    effect: "parts... -- result",
    summary:
      "Runs the operator that is named after its arguments unless `EvalRules` override it. With simplification off, it only writes the call.",
    run(math, ...parts) {
      const [operator, args] = [String(parts.at(-1)), parts.slice(0, -1)];
      if (math.modes.simplification === "none") return formula(operator, args);
      try {
        return overridden(math, operator, args) ?? math.apply(operator, ...args);
      } catch (error) {
        const entry = math.operators.find(operator);
        const left = entry && error instanceof CalcError ? leaveUndefined(math, entry, args, error) : undefined;
        if (left === undefined) throw error;
        return left;
      }
    },
  }),
  defineOperator({
    name: "evaluate",
    names: { calc: "evalv" },
    effect: "formula -- value",
    summary: "Gives the variables of a formula their stored values, and simplifies it.",
    examples: { "3 a set $(a x + a^2) evaluate": "3 x + 9" },
    run: (math, value) => evaluate(math, value),
  }),
  defineOperator({
    name: "numeric",
    names: { calc: "evalvn" },
    effect: "formula precision? -- value",
    summary: "Evaluates with symbolic mode off, and perhaps at another precision. `[n]` means n digits more.",
    examples: { "symbolic-on 2 sqrt numeric 3 roundn": "1.414" },
    run(math, value, digits) {
      const [more] = isVector(digits) ? digits.items : [];
      const wanted = more === undefined ? (digits ?? math.modes.precision) : math.add(math.modes.precision, more);
      if (typeof wanted !== "number" || wanted < 1)
        throw new CalcError("type", `\`numeric\` needs a number of digits, but got ${math.format(wanted)}`);
      if (wanted > math.limits.precision)
        throw new CalcError("limit-precision", `The precision is limited to ${math.limits.precision} digits`);
      const result = evaluate(math.with({ symbolic: false, precision: wanted }), value);
      return isFloat(result)
        ? toFloat(math.with({ precision: Math.min(wanted, math.modes.precision) }), result)
        : result;
    },
  }),
  defineOperator({
    name: "algebra:reduce",
    effect: "formula level:small -- simplified",
    summary:
      "Simplifies a formula whatever the modes say: by default at level 1, algebraically at 2, boldly at 3. Negative levels keep to its top.",
    run(math, value, level) {
      const algebra = algebraOf(simplifying(math));
      if (level === -1) return reduceTop(algebra, value);
      const canonical = evaluateWith(algebra, value);
      if (level < 0) return finish(algebra, simplifyTop(algebra, canonical, stepsAt(-level)) ?? canonical, []);
      return finish(algebra, canonical, level === 0 ? undefined : stepsAt(level));
    },
  }),
  defineOperator({
    name: "subst",
    aliases: ["substitute"],
    effect: "formula old new -- formula",
    summary: "Replaces a variable, or any other part of a formula, and simplifies the result.",
    examples: { "$(x^2 + x) $x 3 subst": "12", "$(2 sin(x) + x) $(sin(x)) $y subst": "2 y + x" },
    run: (math, value, old, replacement) => substitute(math, value, old, replacement),
  }),
  defineOperator({
    name: "given",
    effect: "formula equations -- value",
    summary: "Evaluates a formula with the values that an equation, or a vector of them, gives to variables.",
    examples: { "$(a + b^2) $(b = 3) given": "a + 9", "$(x y) $([x = 2, y = 5]) given": "10" },
    run(math, value, equations) {
      const values = assignmentsOf(math, equations);
      return pin(
        math,
        evaluate(math, value, (name) => values.get(name)),
      );
    },
  }),
  defineOperator({
    name: "algebra:recompute",
    effect: "--",
    summary: "Gives the `=>` formulas on the stack the values that they are shown with.",
    control(machine) {
      if (!machine.modes["auto-recompute"]) return;
      machine.charge(4 * machine.depth);
      for (const value of machine.take(machine.depth)) machine.push(refreshed(machine, value) ?? value);
    },
  }),
  defineOperator({
    name: "assign",
    effect: "variable value -- assignment",
    summary: "Makes `variable := value`, which does nothing by itself.",
    examples: { "$x 3 assign": "x := 3" },
    run: (_, variable, value) => formula("assign", [variable, value]),
  }),
  defineOperator({
    name: "evalto",
    effect: "formula old? -- live",
    summary: "Makes `formula => value`, whose value follows the variables and the modes.",
    examples: { "2 x set $(x + 1) evalto": "x + 1 => 3" },
    run: (math, value) => normalize(math, formula("evalto", [value])),
  }),
];
