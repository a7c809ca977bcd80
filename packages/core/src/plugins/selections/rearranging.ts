// Commands that move a selected part, or change it and make up for that around it.
import { argumentsOf, builder, formula, isFormula, lookUp } from "@calc/core/formula";
import { CalcError, type Calculator, defineOperator, type Operator, type Value } from "@calc/core/kit";
import { isDeep } from "./choosing";
import { distribute, invert, type Law, MIRRORED, merge, negate, roleOf } from "./laws";
import { childrenOf, isSum, type Path, partAt, partsInside, replaced, siblingsOf, withChildren } from "./paths";
import { byOwnRules, fromSelect, withSelect } from "./rules";
import {
  isSelection,
  marked,
  partOf,
  type Selection,
  selection,
  selectionIn,
  spliced,
  unmarked,
  wholeOf,
} from "./selection";
import { rejoined, termsAt } from "./terms";

/** Applies a law once. */
function applyLaw(math: Calculator, law: Law, chosen: Selection): Value | undefined {
  const outer = chosen.path.slice(0, -1);
  const parent = partAt(chosen.whole, outer);
  const index = chosen.path.at(-1);
  if (index === undefined || !isFormula(parent)) return undefined;
  math.charge(400 + 20 * (chosen.size ?? 0));
  const result = law({
    math,
    call: builder(math),
    part: partOf(chosen),
    parent,
    index,
    role: roleOf(math, parent, index),
  });
  return result === undefined ? undefined : unmarked(absorbed(chosen.whole, outer, result));
}

/** Puts a value in place. A sum or a negation that lands as a term of a sum joins its terms. */
function absorbed(whole: Value, path: Path, value: Value): Value {
  const { outer, parts, place } = siblingsOf(whole, path, false);
  const sum = partAt(whole, outer);
  const terms = termsAt(whole, parts);
  const old = terms[place];
  if (!old || !isSum(sum) || !(isSum(value) || argumentsOf(value, "neg"))) return replaced(whole, path, value);
  const added = termsAt(value, partsInside(value, [], false)).map((term) => ({
    ...term,
    negative: term.negative !== old.negative,
  }));
  return replaced(whole, outer, rejoined(sum, [...terms.slice(0, place), ...added, ...terms.slice(place + 1)]));
}

/** The selection with its term paired with each other term of its sum or product in turn, the nearest first. */
function* pairings(math: Calculator, chosen: Selection): Generator<Selection> {
  const { outer, parts, place } = siblingsOf(chosen.whole, chosen.path, false);
  const group = partAt(chosen.whole, outer);
  if (parts.length < 3 || !(isSum(group) || argumentsOf(group, "mul"))) return yield chosen;
  const terms = termsAt(marked(chosen), parts);
  const others = [...terms.keys()].sort((a, b) => Math.abs(a - place - 0.1) - Math.abs(b - place - 0.1)).slice(1);
  for (const other of others) {
    math.charge(20 * terms.length);
    const [low, high] = [Math.min(place, other), Math.max(place, other)];
    const pair = terms.filter((_, index) => index === low || index === high);
    const negative = pair[0]?.negative ?? false;
    const value = rejoined(
      group,
      pair.map((term) => ({ ...term, negative: term.negative !== negative })),
    );
    yield selectionIn(
      unmarked(replaced(chosen.whole, outer, rejoined(group, terms.toSpliced(high, 1).with(low, { value, negative })))),
    );
  }
}

function rearranged(math: Calculator, law: Law, chosen: Selection): Value | undefined {
  if (chosen.path.length === 0 && law === negate) return selection(formula("neg", [math.neg(chosen.whole)]), [0]);
  if (chosen.path.length === 0 && law === invert) return selection(formula("div", [1, math.div(1, chosen.whole)]), [1]);
  for (const candidate of law === merge ? pairings(math, chosen) : [chosen]) {
    const result = applyLaw(math, law, candidate);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** With nothing selected, a law applies to the outermost part that it can. */
function anywhere(math: Calculator, law: Law, whole: Value): Value | undefined {
  for (let paths: Path[] = [[]]; paths.length > 0; paths = paths.flatMap((path) => partsInside(whole, path, true)))
    for (const path of paths) {
      const result = rearranged(math, law, selection(whole, path));
      if (result !== undefined) return wholeOf(result);
    }
  return undefined;
}

function lawful(name: string, summary: string, law: Law, variable: string): Operator {
  return defineOperator({
    name: `selection:${name}`,
    effect: "x times:small -- rearranged",
    summary,
    control(machine, x, times) {
      let result = x;
      for (let left = times || Infinity; left > 0; left--) {
        const chosen = selectionIn(result);
        const next =
          byOwnRules(machine, variable, chosen) ??
          rearranged(machine, law, chosen) ??
          (isSelection(result) ? undefined : anywhere(machine, law, result));
        if (next === undefined) break;
        result = next;
      }
      return result;
    },
  });
}

/** `a / b` with its operands exchanged, and its meaning kept. */
function reciprocalProduct([top = 1, bottom = 1]: readonly Value[]): Value {
  return formula("mul", [formula("div", [1, bottom]), top]);
}

function moved(math: Calculator, chosen: Selection, steps: number, direction: number): Value {
  const { outer, parts, place } = siblingsOf(chosen.whole, chosen.path, isDeep(math));
  math.charge(parts.length * 20);
  const target = steps === 0 ? (direction < 0 ? 0 : parts.length - 1) : place + steps * direction;
  const terms = termsAt(marked(chosen), parts);
  const [term] = place < 0 ? [] : terms.splice(place, 1);
  if (!term || target < 0 || target >= parts.length)
    throw new CalcError(
      "domain",
      `The selected part cannot move that far to the ${steps * direction < 0 ? "left" : "right"}`,
    );
  const parent = partAt(chosen.whole, outer) ?? 0;
  const before = terms.toSpliced(place, 0, term).map(({ value }) => value);
  terms.splice(target, 0, term);
  const result =
    isSum(parent) || argumentsOf(parent, "mul")
      ? rejoined(parent, terms)
      : argumentsOf(parent, "div") && target !== place
        ? reciprocalProduct(before)
        : withChildren(
            parent,
            terms.map(({ value }) => value),
          );
  return unmarked(replaced(chosen.whole, outer, result));
}

function commuted(part: Value): Value | undefined {
  if (!isFormula(part) || part.args.length < 2) return undefined;
  const { operator, args } = part;
  if (operator === "div") return reciprocalProduct(args);
  if (operator === "sub") return formula("add", [formula("neg", args.slice(1)), ...args.slice(0, 1)]);
  const symmetric = ["add", "mul", "and", "or", "max", "min", "gcd", "lcm"].includes(operator);
  const mirrored = symmetric ? operator : lookUp(MIRRORED, operator);
  return mirrored === undefined ? undefined : formula(mirrored, args.toReversed());
}

export const rearrangingOperators: readonly Operator[] = [
  lawful(
    "distribute",
    "Mixes the selected sum, product or power into the formula around it.",
    distribute,
    "DistribRules",
  ),
  lawful("merge", "Merges the selected term with its neighbour.", merge, "MergeRules"),
  lawful("negate", "Negates the selected part, and makes up for it.", negate, "NegateRules"),
  lawful("invert", "Takes the reciprocal of the selected part, and makes up for it.", invert, "InvertRules"),
  defineOperator({
    name: "selection:move",
    effect: "x steps:small direction:small -- rearranged",
    summary: "Moves the selected part among its neighbours; with no steps, as far as it can go.",
    control: (machine, x, steps, direction) => moved(machine, selectionIn(x), steps, direction),
  }),
  defineOperator({
    name: "selection:commute",
    effect: "x -- rearranged",
    summary: "Exchanges the operands of the selected part, or of the formula around it.",
    control(machine, x) {
      const chosen = selectionIn(x);
      const ruled = byOwnRules(machine, "CommuteRules", chosen);
      if (ruled !== undefined) return ruled;
      const own = commuted(partOf(chosen));
      if (own !== undefined) return spliced(chosen, own);
      const outer = chosen.path.slice(0, -1);
      const around = commuted(partAt(marked(chosen), outer) ?? 0);
      if (around !== undefined) return unmarked(replaced(chosen.whole, outer, around));
      throw new CalcError("domain", `${machine.format(partOf(x))} is not a sum, a product or a relation`);
    },
  }),
  defineOperator({
    name: "selection:unpack",
    effect: "x -- argument",
    summary: "Puts the argument of the selected call in its place.",
    control(machine, x) {
      const [argument, ...rest] = childrenOf(partOf(x));
      if (argument !== undefined && rest.length === 0) return spliced(selectionIn(x), argument);
      throw new CalcError("type", `${machine.format(partOf(x))} is not a call of a function with one argument`);
    },
  }),
  defineOperator({
    name: "selection:mark",
    effect: "x -- formula",
    summary: "Writes `select(…)` around the selected part, for rewrite rules to match.",
    control: (machine, x) => (isSelection(x) ? withSelect(machine, x) : x),
  }),
  defineOperator({
    name: "selection:unmark",
    effect: "formula -- x",
    summary: "Selects the part that `select(…)` stands around.",
    control: (machine, x) => fromSelect(machine, x),
  }),
];
