import { argumentsOf, SELECTION } from "@calc/core/formula";
import { type Boxed, defineType, guard, measure, type Value } from "@calc/core/kit";
import { drawValue } from "@calc/core/languages";
import { childrenOf, mark, type Path, partAt, pathTo, replaced } from "./paths";

/** A value of which one part is selected, so that commands work on that part alone. */
export interface Selection extends Boxed {
  readonly type: "selection";
  readonly whole: Value;
  readonly path: Path;
  /** Whether it ends when a command has used it. */
  readonly once: boolean;
}

export const isSelection = guard<Selection>("selection");

export function selection(whole: Value, path: Path, once = false): Selection {
  return { type: "selection", whole, path, once, ...measure([whole]) };
}

/** A value's selection, or else all of it as selected. */
export function selectionIn(value: Value): Selection {
  return isSelection(value) ? value : selection(value, [], true);
}

export function wholeOf(value: Value): Value {
  return isSelection(value) ? value.whole : value;
}

export function partOf(value: Value): Value {
  return isSelection(value) ? (partAt(value.whole, value.path) ?? value.whole) : value;
}

/** The whole with a new part in place of the selected one. */
export function spliced({ whole, path, once }: Selection, part: Value): Value {
  const changed = replaced(whole, path, wholeOf(part));
  return once ? changed : selection(changed, path);
}

/** The whole with a mark around its selected part, which printers and `mathml` show. Any other value is itself. */
export function marked(value: Value): Value {
  return isSelection(value) ? replaced(value.whole, value.path, mark(partOf(value))) : value;
}

/** Selects the part of a value that the `operator` stands around, and takes that away. */
export function unmarked(value: Value, operator = SELECTION): Value {
  const path = pathTo(value, (part) => argumentsOf(part, operator)?.length === 1);
  return path ? selection(replaced(value, path, childrenOf(partAt(value, path))[0] ?? 0), path) : value;
}

export const selectionType = defineType<Selection>({
  name: "selection",
  rank: 90,
  format: ({ whole }, math) => math.format(whole),
  alone: (value, math) => drawValue(marked(value), math).text,
  save: ({ whole, once, path }) => [whole, once, ...path],
  load([whole, once, ...path]) {
    const indices = path.filter((index) => typeof index === "number");
    const valid =
      whole !== undefined && !isSelection(whole) && typeof once === "boolean" && indices.length === path.length;
    return valid && partAt(whole, indices) !== undefined ? selection(whole, indices, once) : undefined;
  },
});
