// Evaluation: calls are run, and variables may take their values.

import { argumentsOf, type Formula, formula, isFormula, isSymbolic, plainName } from "@calc/core/formula";
import { CalcError, isBlock, isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import { complex } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { applyOperator } from "../canonical/call";
import { truthOf } from "../canonical/logic";
import { present } from "../canonical/present";
import { type Meaning, read } from "../canonical/read";
import { CONSTANTS, isHeld, isLiteral, partsOf } from "../canonical/term";
import { higherOrder } from "./higher-order";
import { overridden } from "./rule-variables";
import { bodyOf, isPatient } from "./user-functions";

/** The value of a variable, or nothing to leave it. */
export type Scope = (name: string) => Value | undefined;

/** In their results the variable stands for the unknown, whatever is stored in it. */
const SOLVERS = ["solve", "fsolve", "roots"];

/** Operators whose second argument names a variable of their own. They are run before variables take their values. */
const BINDERS: ReadonlySet<string> = new Set(
  `summation asum product_over table deriv tderiv integ taylor subst collect solve fsolve finv ffinv roots
  ninteg find_root wide_find_root minimize wide_minimize maximize wide_maximize`.split(/\s+/),
);

/** Calls of functions defined by formulas nest no deeper than this, which keeps within the JavaScript stack. */
const DEEPEST_CALL = 200;

/** The stored variables, and then the constants. */
export function storedValues(algebra: Algebra): Scope {
  const constants = constantValues(algebra);
  return (name) => {
    const stored = algebra.math.variable(name);
    return isBlock(stored) ? undefined : (stored ?? constants(name));
  };
}

/** The numbers that `pi` and the like stand for outside symbolic mode. */
export function constantValues(algebra: Algebra): Scope {
  return (name) => {
    if (algebra.symbolic || !CONSTANTS.has(name)) return undefined;
    return name === "i" ? complex(0, 1) : applyOperator(algebra, name === "gamma" ? "euler_gamma" : name, []);
  };
}

/** A value in any form, evaluated and in canonical form. */
export function evaluateWith(algebra: Algebra, root: Value, scope?: Scope, depth = 0): Value {
  if (depth > DEEPEST_CALL)
    throw new CalcError("limit-calls", `Functions defined by formulas call each other more than ${DEEPEST_CALL} deep.`);
  const deeper = (value: Value, inner?: Scope): Value => evaluateWith(algebra, value, inner, depth + 1);

  const meaning: Meaning = (value, visit) => {
    if (isSymbol(value)) {
      const stored = scope?.(value.name);
      return stored === undefined ? undefined : deeper(stored);
    }
    if (!isFormula(value)) return undefined;
    if (isHeld(value)) return held(value, visit);
    if (!scope || !BINDERS.has(value.operator)) return run(value.operator, value.args.map(visit));
    const bound = [value.args[1] ?? 0].flatMap((names) => [names, ...partsOf(names)]).filter(isSymbol);
    const outer: Scope = (name) => (bound.some((variable) => variable.name === name) ? undefined : scope(name));
    const result = run(
      value.operator,
      value.args.map((part) => deeper(part, outer)),
    );
    const open = argumentsOf(result, value.operator) || SOLVERS.includes(value.operator);
    return open ? result : deeper(result, (name) => (outer(name) === undefined ? scope(name) : undefined));
  };

  const run = (operator: string, args: readonly Value[]): Value => {
    const waits = isPatient(algebra.math, operator) && !args.every(isLiteral);
    const definition = waits ? undefined : definitionOf(algebra, operator, args);
    if (definition !== undefined) return deeper(definition, scope);
    const ruled = overridden(algebra.math, operator, args);
    if (ruled !== undefined) return algebra.read(ruled);
    const applied = higherOrder(algebra.math, operator, args, (call) => deeper(call));
    if (applied !== undefined) return applied;
    const simplified = algebra.call(operator, ...args);
    if (!isFormula(simplified) || simplified.operator !== operator || !takesFormulas(algebra, simplified))
      return simplified;
    const written = simplified.args.map((part) => present(algebra, part));
    return applyOperator(algebra, operator, written) ?? simplified;
  };

  const held = (value: Formula, visit: (part: Value) => Value): Value => {
    const [first = 0, second, third] = value.args;
    const written = (part: Value): Value => present(algebra, visit(part));
    if (value.operator === "evalto")
      return formula("evalto", [
        first,
        present(algebra, deeper(argumentsOf(first, "assign")?.[1] ?? first, scope ?? storedValues(algebra))),
      ]);
    if (value.operator === "assign" && isSymbol(first) && second !== undefined)
      return formula("assign", [first, written(second)]);
    if (plainName(value.operator) !== "if" || second === undefined || third === undefined) return value;
    const condition = visit(first);
    if (isVector(condition)) return chooseEach(algebra, condition.items, visit(second), visit(third)) ?? value;
    const truth = truthOf(algebra, condition);
    return truth === undefined
      ? formula(value.operator, [present(algebra, condition), second, third])
      : visit(truth ? second : third);
  };

  return read(algebra, root, meaning);
}

/** The body of a function of the user's, with these arguments in canonical form put in. */
export function definitionOf(algebra: Algebra, name: string, args: readonly Value[]): Value | undefined {
  if (algebra.math.variable(plainName(name)) === undefined) return undefined;
  return bodyOf(
    algebra.math,
    name,
    args.map((arg) => present(algebra, arg)),
  );
}

/** Whether an operator's own body can work on these arguments, some of which hold variables. */
function takesFormulas(algebra: Algebra, { operator, args }: Formula): boolean {
  const entry = algebra.math.operators.find(operator);
  if (!entry || args.every(isLiteral)) return false;
  if (entry.operator.elementwise || entry.operator.primitive) return args.some(isVector);
  const kindAt = (at: number): string | undefined => (entry.parameters[at] ?? entry.parameters.at(-1))?.kind;
  return args.every((arg, at) => !isSymbolic(arg) || ["any", "name", "formula"].includes(kindAt(at) ?? ""));
}

function chooseEach(algebra: Algebra, conditions: readonly Value[], yes: Value, no: Value): Value | undefined {
  const chosen: Value[] = [];
  for (const [at, condition] of conditions.entries()) {
    const truth = truthOf(algebra, condition);
    const branch = truth ? yes : no;
    if (truth === undefined || (isVector(branch) && branch.items.length !== conditions.length)) return undefined;
    chosen.push(isVector(branch) ? (branch.items[at] ?? 0) : branch);
  }
  return vector(chosen);
}
