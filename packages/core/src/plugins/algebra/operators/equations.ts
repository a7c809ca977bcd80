import { argumentsOf, formula } from "@calc/core/formula";
import {
  defineOperator,
  isBlock,
  isSymbol,
  isVector,
  type Machine,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { comparisonOf, mirrorOf } from "../canonical/logic";
import { algebraOf } from "../canonical/session";
import { isLiteral, looksNegative } from "../canonical/term";
import { normalize } from "../evaluation/operate";
import { allRoots, invert, solve } from "../solving/solve";
import { algebraic } from "./algebraic";

function removeEquals(value: Value): Value | undefined {
  if (isVector(value)) return vector(value.items.map((item) => removeEquals(item) ?? item));
  const comparison = comparisonOf(value);
  if (comparison) return isSymbol(comparison.right) && isLiteral(comparison.left) ? comparison.left : comparison.right;
  return argumentsOf(value, "assign")?.[1] ?? argumentsOf(value, "evalto")?.[0];
}

/** The relation that holds after two are combined side by side. */
function combined(first: string, second: string): string {
  if (first === "eq" || second === "eq") return first === "eq" ? second : first;
  if (first === second) return first;
  return [first, second].some((relation) => relation.startsWith("g")) ? "gt" : "lt";
}

type Direction = "proper" | "kept" | "reversed";

/** Whether an operator turns an inequality round, given its operands and which of them are relations. */
function reverses(machine: Machine, operator: string | undefined, operands: readonly Value[]): boolean {
  const algebra = algebraOf(machine);
  const [first = 0] = operands;
  if (operator === "neg" || operator === "inv") return true;
  if (operator === "sub") return !comparisonOf(first);
  if (operator !== "mul" && operator !== "div") return false;
  const negative = operands.some((operand) => !comparisonOf(operand) && looksNegative(algebra.read(operand)));
  return negative !== (operator === "div" && !comparisonOf(first));
}

/** The operator that a function stands for, if it is no more than that. */
function operatorIn(machine: Machine, callee: Value): string | undefined {
  const [only, other] = isBlock(callee) ? callee.instructions : [];
  const name = isSymbol(callee) ? callee.name : only && !other && "name" in only ? only.name : undefined;
  return name === undefined ? undefined : machine.operators.find(name, "calc")?.operator.name;
}

/** Calls a function on the left sides and then on the right ones. Its slots are the function, the relation and the results. */
function mapping(name: string, direction: Direction, summary: string, examples: Operator["examples"]): Operator {
  return defineOperator({
    name,
    effect: "function operands... -- equation",
    summary,
    examples,
    takes: () => 2,
    control(machine, ...values) {
      const at = Math.max(0, values.findIndex(isBlock));
      const [callee = 0, operands] = [values[at], values.toSpliced(at, 1)];
      const operator = operatorIn(machine, callee);
      let relation = "eq";
      const sides = operands.map((operand, place) => {
        const comparison = comparisonOf(operand);
        if (!comparison) return [operand, operand];
        const opposed = relation[0] === comparison.mirror[0] && /^[lg]/.test(relation);
        // Subtracting one inequality from another needs them to point in opposite directions.
        const turned =
          /^[lg]/.test(relation) && opposed !== (operator === "sub" && place > 0 && direction === "proper");
        const own = opposed ? comparison.mirror : comparison.operator;
        relation = combined(relation, own);
        return turned ? [comparison.right, comparison.left] : [comparison.left, comparison.right];
      });
      const flips = direction === "reversed" || (direction === "proper" && reverses(machine, operator, operands));
      const [left, right] = [0, 1].map((side) => vector(sides.map((pair) => pair[side] ?? 0)));
      machine.enter([callee, flips ? mirrorOf(relation) : relation, left ?? 0, right ?? 0, 0]);
    },
    resume(machine, slots) {
      const [callee = 0, relation, , , done] = slots;
      const step = Number(done);
      if (step > 0) slots[1 + step] = machine.pop();
      slots[4] = step + 1;
      const operands = slots[2 + step];
      if (step === 2 || !isVector(operands))
        return machine.push(normalize(machine, formula(String(relation), slots.slice(2, 4))));
      for (const operand of operands.items) machine.push(operand);
      if (isBlock(callee)) machine.call(callee);
      else machine.invoke(operatorIn(machine, callee) ?? machine.format(callee), operands.items.length);
    },
  });
}

export const equationOperators = [
  algebraic({
    name: "solve",
    effect: "equation variable -- solution",
    summary:
      "Solves an equation, an inequality or a vector of equations. Of several solutions it gives the principal one.",
    examples: { "$(2 x + 1 = y) $x solve": "x = y / 2 - 1/2", "$(x^2 < 4) $x solve": "x > -2 && x < 2" },
    run: (algebra, equation, x) => solve(algebra, equation, x, false),
  }),
  algebraic({
    name: "fsolve",
    effect: "equation variable -- solution",
    summary: "The general solution, in which s1, s2, … are any signs and n1, n2, … any integers.",
    examples: { "$(x^2 = y) $x fsolve": "x = s1 sqrt(y)" },
    run: (algebra, equation, x) => solve(algebra, equation, x, true),
  }),
  algebraic({
    name: "finv",
    effect: "formula variable -- inverse",
    summary: "The inverse function, in the same variable.",
    examples: { "$(2 x + 6) $x finv": "x / 2 - 3" },
    run: (algebra, value, x) => invert(algebra, value, x, false),
  }),
  algebraic({
    name: "ffinv",
    effect: "formula variable -- inverse",
    summary: "The general inverse function.",
    examples: { "$(x^2) $x ffinv": "s1 sqrt(x)" },
    run: (algebra, value, x) => invert(algebra, value, x, true),
  }),
  algebraic({
    name: "roots",
    effect: "equation variable -- roots",
    summary: "All solutions of an equation as a vector, or of a system as the rows of a matrix.",
    examples: { "$(x^4 = 1) $x roots": "[1 -1 1j -1j]" },
    run: allRoots,
  }),
  defineOperator({
    name: "rmeq",
    effect: "equation -- side",
    summary: "The right side of an equation, or of each in a vector.",
    examples: { "$(x = 2 y) rmeq": "2 y" },
    run: (_, value) => removeEquals(value) ?? formula("rmeq", [value]),
  }),
  mapping("mapeq", "proper", "Applies a function to both sides of equations or inequalities.", {
    "$(x < y + 1) {neg} mapeq": "-x > -y - 1",
    "$(x = y) 2 {*} mapeq:3": "2 x = 2 y",
  }),
  mapping("mapeqp", "kept", "As `mapeq`, but never turns an inequality round.", {
    "$(x < y) {sin} mapeqp": "sin(x) < sin(y)",
  }),
  mapping("mapeqr", "reversed", "As `mapeq`, but always turns an inequality round.", {
    "$(x < y) {cos} mapeqr": "cos(x) > cos(y)",
  }),
];
