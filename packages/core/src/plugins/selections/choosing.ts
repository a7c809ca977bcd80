// Making and moving selections. Without a cursor, they start from the whole value on top of the stack.
import { CalcError, defineOperator, type Machine, type Operator, type Value } from "@calc/core/kit";
import { enclosing, type Path, partsInside, siblingsOf } from "./paths";
import { isSelection, selection, selectionIn, wholeOf } from "./selection";

/** A variable that is set while any value on the stack may have a selection. */
export const SELECTING = "selection:used";

export function isDeep({ modes }: Pick<Machine, "modes">): boolean {
  return modes["break-selections"] === true;
}

function select(machine: Machine, whole: Value, path: Path, once = false): Value {
  machine.assign(SELECTING, true, "global");
  return selection(whole, path, once);
}

/** Replaces the top `count` values by what `change` makes of each. */
function changeTop(machine: Machine, count: number, change: (value: Value, index: number) => Value): void {
  if (count > machine.depth)
    throw new CalcError("stack-underflow", `There is no level ${count}: the stack has ${machine.depth} values`);
  machine.charge(count);
  for (const value of machine.take(count).map(change)) machine.push(value);
}

export const choosingOperators: readonly Operator[] = [
  defineOperator({
    name: "selection:whole",
    effect: "x once keep -- selected",
    summary: "Selects all of a value, perhaps for one command only, or keeps the selection that it has.",
    control: (machine, x, once, keep) =>
      keep === true && isSelection(x) ? x : select(machine, wholeOf(x), [], once === true),
  }),
  defineOperator({
    name: "selection:part",
    effect: "x n:small -- selected",
    summary: "Selects the nth part of what is selected.",
    control(machine, x, n) {
      const { whole, path } = selectionIn(x);
      const parts = partsInside(whole, path, isDeep(machine));
      machine.charge(parts.length * 10);
      const part = parts[n - 1];
      if (part) return select(machine, whole, part);
      throw new CalcError("domain", `There is no part ${n} to select: this has ${parts.length} parts`);
    },
  }),
  defineOperator({
    name: "selection:more",
    effect: "x levels:small -- selected",
    summary: "Selects a part that encloses the selected one.",
    control(machine, x, levels) {
      let { whole, path } = selectionIn(x);
      for (let left = levels; left > 0 && path.length > 0; left--) path = enclosing(whole, path, isDeep(machine));
      return select(machine, whole, path);
    },
  }),
  defineOperator({
    name: "selection:next",
    effect: "x steps:small -- selected",
    summary: "Selects a later or an earlier part on the same level.",
    control(machine, x, steps) {
      const { whole, path } = selectionIn(x);
      const { parts, place } = isSelection(x)
        ? siblingsOf(whole, path, isDeep(machine))
        : { parts: partsInside(whole, [], isDeep(machine)), place: -1 };
      machine.charge(parts.length * 10);
      const part = parts[(place < 0 && steps < 0 ? parts.length : place) + steps];
      if (part) return select(machine, whole, part);
      throw new CalcError("domain", `There is no ${steps < 0 ? "earlier" : "later"} part on this level to select`);
    },
  }),
  defineOperator({
    name: "selection:end",
    effect: "level:small --",
    summary: "Ends the selection at a level of the stack.",
    control: (machine, level) =>
      changeTop(machine, Math.max(level, 1), (value, index) => (index === 0 ? wholeOf(value) : value)),
  }),
  defineOperator({
    name: "selection:clear",
    effect: "--",
    summary: "Ends all selections.",
    control(machine) {
      changeTop(machine, machine.depth, wholeOf);
      machine.assign(SELECTING, undefined, "global");
    },
  }),
];
