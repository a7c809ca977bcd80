// One rule, `pattern := template :: condition`, taken apart.
import { argumentsOf, formula, isFormula, plainName } from "@calc/core/formula";
import { type Calculator, isSymbol, symbol, type Value } from "@calc/core/kit";
import { contains, findNodes, isVariable, mapWritten, sizeOf, someNode } from "../canonical/term";
import { CALCULATED } from "../patterns/matcher";

/** A pattern with the conditions that a match must then meet, in order. */
export interface Guarded {
  readonly pattern: Value;
  readonly conditions: readonly Value[];
}

export interface Rule extends Guarded {
  readonly template: Value;
  /** When this holds, the result is kept for the next time that the same formula comes up. */
  readonly remember: Value | undefined;
}

/** The arguments of a marker such as `let(…)`, whether or not an operator has that name too. */
export function marked(value: Value | undefined, name: string): readonly Value[] | undefined {
  return isFormula(value) && plainName(value.operator) === name ? value.args : undefined;
}

/** The terms of `a && b`. */
export function conjuncts(condition: Value): Value[] {
  return (argumentsOf(condition, "and") ?? argumentsOf(condition, "condition"))?.flatMap(conjuncts) ?? [condition];
}

/** The pattern and the value of `let(pattern := value)` or `let(pattern, value)`. */
export function bindingOf(condition: Value): readonly Value[] | undefined {
  const args = marked(condition, "let");
  const sides = args?.length === 1 ? argumentsOf(args[0], "assign") : args;
  return sides?.length === 2 ? sides : undefined;
}

/** The two sides of a rule, without the conditions that follow it. */
export function sidesOf(value: Value): readonly Value[] | undefined {
  const [inner] = argumentsOf(value, "condition") ?? [];
  const sides = inner === undefined ? argumentsOf(value, "assign") : sidesOf(inner);
  return sides?.length === 2 ? sides : undefined;
}

/** A condition inside one of these belongs to that part alone. */
const ENCLOSING = ["por", "pnot", "quote"];

/** Takes the conditions out of a pattern, so that they are tested when all of its variables are bound. */
export function guarded(math: Calculator, written: Value): Guarded {
  const conditions: Value[] = [];
  const strip = (value: Value): Value => {
    math.charge(10);
    const [inner, condition] = argumentsOf(value, "condition") ?? [];
    if (inner === undefined || condition === undefined)
      return isFormula(value) && ENCLOSING.includes(value.operator) ? value : mapWritten(value, strip);
    const bare = strip(inner);
    conditions.push(...conjuncts(condition));
    return bare;
  };
  return { pattern: strip(written), conditions };
}

/** In `f(y, x + 1) :: let(x := y + 1)`, the part `x + 1` can be calculated and compared only after the `let`. */
function deferCalculations({ pattern, conditions }: Guarded): Guarded {
  const late = conditions.flatMap((condition) => {
    const [target = 0, source = 0] = bindingOf(condition) ?? [];
    return findNodes(target, (node) => isVariable(node) && !contains(source, node));
  });
  if (late.length === 0) return { pattern, conditions };
  const isLate = (node: Value): boolean => late.some((variable) => contains(variable, node));
  const blocks = (node: Value): boolean =>
    isFormula(node) ? !CALCULATED.has(node.operator) : isVariable(node) && !isLate(node);
  const checks: Value[] = [];
  const defer = (part: Value): Value => {
    if (!isFormula(part) || someNode(part, blocks) || !someNode(part, isLate)) return mapWritten(part, defer);
    const standIn = symbol(`rewrite:${checks.length}`);
    checks.push(formula("let", [standIn, part]));
    return standIn;
  };
  return { pattern: mapWritten(pattern, defer), conditions: [...conditions, ...checks] };
}

function rememberedIf(condition: Value): Value | undefined {
  return isSymbol(condition) && condition.name === "remember" ? true : marked(condition, "remember")?.[0];
}

function alternatives(pattern: Value): Value[] {
  return argumentsOf(pattern, "por")?.flatMap(alternatives) ?? [pattern];
}

/** A rule for each alternative of the pattern `a ||| b`, since each may match part of a sum or product of its own. */
export function readRule(math: Calculator, written: Value): Rule[] {
  math.charge(200 + 20 * sizeOf(written));
  const whole = guarded(math, written);
  const [left = 0, template = 0] = sidesOf(whole.pattern) ?? [];
  return alternatives(left).map((alternative) => {
    const { pattern, conditions: own } = guarded(math, alternative);
    const all = [...own, ...whole.conditions];
    const conditions = all.filter((condition) => rememberedIf(condition) === undefined);
    const remember = all.map(rememberedIf).find((test) => test !== undefined);
    return { ...deferCalculations({ pattern, conditions }), template, remember };
  });
}
