// Commands that work on both sides of an equation, an inequality or a quotient.
import { argumentsOf, type Formula, formula, isFormula, lookUp, operatorCalled } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isReal,
  isSymbol,
  type Operator,
  symbol,
  type Value,
} from "@calc/core/kit";
import { MIRRORED } from "./laws";
import { RELATIONS, tidy } from "./operating";
import { childrenOf, isSum, mark, type Path, partAt, replaced, siblingsOf } from "./paths";
import { byOwnRules } from "./rules";
import { partOf, type Selection, selection, selectionIn, spliced, unmarked } from "./selection";
import { rejoined, termsAt } from "./terms";

const INVERSES: Readonly<Record<string, string>> = { add: "sub", sub: "add", mul: "div", div: "mul" };

/** Stands for a selected part while an equation is solved for it. No language can spell it. */
const UNKNOWN = symbol("selection:unknown");

function isRelation(value: Value | undefined): value is Formula {
  return isFormula(value) && RELATIONS.includes(value.operator) && value.args.length === 2;
}

/** Runs an operator of the algebra plug-in. */
function algebra(math: Calculator, name: string, ...args: Value[]): Value {
  const operator = operatorCalled(name, args.length, math.operators);
  if (math.operators.find(operator)) return math.apply(operator, ...args);
  throw new CalcError("plugin-missing", `This command needs \`${name}\`, from the algebra plug-in`);
}

/** The innermost relation around the selected part. */
function relationAround({ whole, path }: Selection): { at: Path; relation: Formula } {
  for (let length = path.length - 1; length >= 0; length--) {
    const relation = partAt(whole, path.slice(0, length));
    if (isRelation(relation)) return { at: path.slice(0, length), relation };
  }
  throw new CalcError("domain", "This command needs a selected part inside an equation", {
    suggestion: "Select one first, as with `j 1`.",
  });
}

/** The relation that holds when both sides are multiplied or divided by a factor. One of unknown sign counts as positive. */
function scaledRelation(math: Calculator, { operator }: Formula, factor: Value): string {
  const test = operatorCalled("dneg", 1, math.operators);
  const negative = isReal(factor)
    ? math.compare(factor, 0) < 0
    : math.operators.find(test) && math.equal(math.apply(test, factor), 1);
  return (negative && lookUp(MIRRORED, operator)) || operator;
}

function onBothSides(math: Calculator, part: Value, operator: string, operand: Value, simplifies: boolean): Value {
  const scales = operator === "mul" || operator === "div";
  const change = (side: Value): Value => {
    const changed = math.apply(operator, side, operand);
    return simplifies ? algebra(math, "simplify", changed) : changed;
  };
  if (isRelation(part))
    return formula(scales ? scaledRelation(math, part, operand) : part.operator, part.args.map(change));
  const [top, bottom] = (scales && argumentsOf(part, "div")) || [];
  if (top === undefined || bottom === undefined)
    return formula(INVERSES[operator] ?? operator, [change(part), operand]);
  // Left as a product, the denominator would cancel against the new numerator.
  return formula("div", [change(top), top === 1 ? algebra(math, "expand", change(bottom)) : change(bottom)]);
}

/** The two sides after the selected part has gone over to the other one: first its own side. */
function jumped(math: Calculator, chosen: Selection, side: Path, other: Value): readonly [Value, Value] | undefined {
  const { whole, path } = chosen;
  const part = mark(partOf(chosen));
  if (path.length === side.length) return [0, formula("sub", [other, part])];
  const own = partAt(whole, side);
  const { outer, parts, place } = siblingsOf(whole, path, false);
  if (outer.length !== side.length || !isFormula(own)) return undefined;
  const terms = termsAt(whole, parts);
  const rest = terms.toSpliced(place, 1);
  const remaining = rest[0]?.value ?? 0;
  if (isSum(own)) return [rejoined(own, rest), formula(terms[place]?.negative ? "add" : "sub", [other, part])];
  const over: Readonly<Record<string, () => readonly [Value, Value]>> = {
    [`mul ${place}`]: () => [rejoined(own, rest), formula("div", [other, part])],
    "div 0": () => [formula("div", [1, remaining]), formula("div", [other, part])],
    "div 1": () => [remaining, formula("mul", [other, part])],
    "pow 0": () => [remaining, formula(operatorCalled("log", 2, math.operators), [other, part])],
    "pow 1": () => [remaining, rootOf(other, partOf(chosen))],
  };
  return lookUp(over, `${own.operator} ${place}`)?.();
}

function rootOf(value: Value, degree: Value): Value {
  return degree === 2 ? mark(formula("sqrt", [value])) : formula("pow", [value, formula("div", [1, mark(degree)])]);
}

export const equationOperators: readonly Operator[] = [
  defineOperator({
    name: "selection:both-sides",
    effect: "x operand operator:string simplifies -- changed",
    summary: "Adds, subtracts, multiplies or divides on both sides of the selected relation or quotient.",
    control(machine, x, operand, operator, simplifies) {
      const chosen = selectionIn(x);
      const outer = chosen.path.slice(0, -1);
      // With one side selected, the relation is meant.
      const target =
        !isRelation(partOf(chosen)) && isRelation(partAt(chosen.whole, outer))
          ? selection(chosen.whole, outer)
          : chosen;
      return spliced(target, onBothSides(machine, partOf(target), operator, operand, simplifies === true));
    },
  }),
  defineOperator({
    name: "selection:jump",
    effect: "x -- rearranged",
    summary: "Moves the selected term to the other side of its equation.",
    control(machine, x) {
      const chosen = selectionIn(x);
      const ruled = byOwnRules(machine, "JumpRules", chosen);
      if (ruled !== undefined) return ruled;
      const { at, relation } = relationAround(chosen);
      const index = chosen.path[at.length] ?? 0;
      const side = [...at, index];
      const additive = chosen.path.length === side.length || isSum(partAt(chosen.whole, side));
      const sides =
        additive || relation.operator === "eq"
          ? jumped(machine, chosen, side, relation.args[1 - index] ?? 0)
          : undefined;
      if (sides)
        return unmarked(
          replaced(chosen.whole, at, formula(relation.operator, index === 0 ? sides : sides.toReversed())),
        );
      throw new CalcError("domain", `${machine.format(partOf(x))} cannot go to the other side in one step`, {
        suggestion: "Isolate it with `j I`.",
      });
    },
  }),
  defineOperator({
    name: "selection:isolate",
    effect: "x full -- solved",
    summary: "Solves the equation around the selected part for that part.",
    control(machine, x, full) {
      const chosen = selectionIn(x);
      const { at, relation } = relationAround(chosen);
      const part = partOf(chosen);
      const equation = tidy(machine, replaced(relation, chosen.path.slice(at.length), UNKNOWN));
      const solved = algebra(machine, full === true ? "fsolve" : "solve", equation, UNKNOWN);
      const place = childrenOf(solved).findIndex((side) => isSymbol(side) && side.name === UNKNOWN.name);
      if (!isRelation(solved) || place < 0)
        throw new CalcError("no-solution", `The equation cannot be solved for ${machine.format(part)}`);
      const isolated = replaced(solved, [place], mark(part));
      const mirrored = formula(lookUp(MIRRORED, solved.operator) ?? solved.operator, childrenOf(isolated).toReversed());
      return unmarked(replaced(chosen.whole, at, place === chosen.path[at.length] ? isolated : mirrored));
    },
  }),
];
