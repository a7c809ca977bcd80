// How ordinary commands come to work on selected parts: they get the parts, and their results are put back.
import { argumentsOf, isFormula } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  type Handler,
  isVector,
  type Machine,
  measure,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { childrenOf, partAt, replaced } from "./paths";
import { isSelection, partOf, type Selection, spliced, wholeOf } from "./selection";

/** The commands that are under way, innermost last: for each, the depth of the stack below its arguments, and those. */
const OPEN = "selection:open";

export const RELATIONS: readonly string[] = ["eq", "ne", "lt", "le", "gt", "ge"];

/** The default simplifications, if the engine has algebra. */
export function tidy(math: Calculator, value: Value): Value {
  return math.operators.find("algebra:normalize") ? math.apply("algebra:normalize", value) : value;
}

/** The whole without its selected part, or nothing if all of it is selected. */
function deleted(math: Calculator, { whole, path }: Selection): Value[] {
  const index = path.at(-1);
  if (index === undefined) return [];
  const outer = path.slice(0, -1);
  const parent = partAt(whole, outer);
  const others = childrenOf(parent).toSpliced(index, 1);
  if (isVector(parent)) return [tidy(math, replaced(whole, outer, vector(others)))];
  if (isFormula(parent) && RELATIONS.includes(parent.operator))
    return [tidy(math, replaced(whole, outer, others[0] ?? 0))];
  const scales =
    argumentsOf(parent, "mul") ?? argumentsOf(parent, "div") ?? (index === 1 && argumentsOf(parent, "pow"));
  return [tidy(math, replaced(whole, path, scales ? 1 : 0))];
}

/** What goes on the stack when a command has turned the parts of these arguments into these results. */
function restored(math: Calculator, originals: readonly Value[], results: readonly Value[]): readonly Value[] {
  const selected = originals.filter(isSelection);
  const [only] = selected;
  if (!only) return results.map(partOf);
  if (results.length === 0) return selected.flatMap((each) => deleted(math, each));
  if (results.length === originals.length)
    return results.map((result, index) => {
      const original = originals[index];
      return isSelection(original) ? spliced(original, result) : result;
    });
  if (selected.length === 1 && results.length === 1) return results.map((result) => spliced(only, result));
  const counts = selected.length > 1 ? "more than one of its arguments is selected" : "it has several";
  throw new CalcError("type", `It is unclear where this command's results belong: ${counts}`, {
    suggestion: "End a selection with `j u`, or all of them with `j c`.",
  });
}

function isEnabled({ modes }: Calculator): boolean {
  return modes["use-selections"] !== false;
}

function framesOf(machine: Machine): readonly Value[] {
  return childrenOf(machine.variable(OPEN));
}

/** Lets an operator that meets a selection work on its part. */
export const onParts: Handler = (math, { operator, results }, values) => {
  if (results !== 1) return undefined;
  if (!isEnabled(math)) return math.apply(operator.name, ...values.map(wholeOf));
  return restored(math, values, [math.apply(operator.name, ...values.map(partOf))])[0];
};

export const operatingOperators: readonly Operator[] = [
  defineOperator({
    name: "selection:open",
    effect: "count:small --",
    summary: "Puts their selected parts in place of the arguments of a command.",
    control(machine, count) {
      const values = machine.take(Math.min(count, machine.depth));
      machine.charge(measure(values.filter(isSelection)).depth * 20);
      const frame = vector([machine.depth, ...(isEnabled(machine) ? values : [])]);
      machine.assign(OPEN, vector([...framesOf(machine), frame]), "global");
      for (const value of values) machine.push(isEnabled(machine) ? partOf(value) : wholeOf(value));
    },
  }),
  defineOperator({
    name: "selection:close",
    effect: "--",
    summary: "Puts the results of a command back where its selected arguments came from.",
    control(machine) {
      const frames = framesOf(machine);
      const [base, ...originals] = childrenOf(frames.at(-1));
      machine.assign(OPEN, frames.length > 1 ? vector(frames.slice(0, -1)) : undefined, "global");
      if (typeof base !== "number" || base < 0 || base > machine.depth) return;
      const results = machine.take(machine.depth - base);
      for (const value of isEnabled(machine) ? restored(machine, originals, results) : results.map(wholeOf))
        machine.push(value);
    },
  }),
];
