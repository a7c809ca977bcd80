// @calc/core/selections: working on one part of a formula or a vector, as Calc's `j` keys do.
import { type Calculator, definePlugin, measure, type Operator, type Span, type Value } from "@calc/core/kit";
import { drawValue, languages } from "@calc/core/languages";
import { choosingOperators } from "./choosing";
import { equationOperators } from "./equations";
import { onParts, operatingOperators } from "./operating";
import { rearrangingOperators } from "./rearranging";
import { isSelection, marked, selectionType } from "./selection";

export { SELECTING } from "./choosing";
export { marked, partOf as selectedPart } from "./selection";

/** Where the selected part is in the text that a value is shown as: one span for each line that it is on. */
export function selectedSpans(value: Value, math: Calculator): readonly Span[] {
  if (!isSelection(value)) return [];
  const { text, marks } = drawValue(marked(value), math);
  // Labels and line breaks move the text, so there are no places to give.
  return text === math.format(value, true) ? marks : [];
}

/** A path is copied at each level on the way down it, so a command pays for the size of its value times the depth. */
function walking(operator: Operator): Operator {
  const { control } = operator;
  if (!control) return operator;
  return {
    ...operator,
    control(machine, ...values) {
      const [first] = values;
      const { size, depth } = measure(first === undefined ? [] : [first]);
      machine.charge(150 + size * (8 + depth / 8));
      return control(machine, ...values);
    },
  };
}

export const selections = definePlugin({
  name: "selections",
  requires: [languages],
  types: [selectionType],
  operators: [...choosingOperators, ...rearrangingOperators, ...equationOperators, ...operatingOperators].map(walking),
  fallbacks: { selection: onParts },
  modes: [
    {
      name: "use-selections",
      summary: "Whether commands work on selected parts, and not on whole values.",
      initial: true,
    },
    {
      name: "break-selections",
      summary: "Whether sums and products are selected two operands at a time, as they nest.",
      initial: false,
    },
    {
      name: "show-selections",
      summary: "Whether front ends highlight the selected part, and not the rest.",
      initial: true,
    },
  ],
});
