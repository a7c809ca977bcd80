// What users' patterns can say beyond the standard ones: alternatives, parts of vectors, any call, and forms.
import { isErrorForm, isInterval, isModuloForm, maskOf } from "@calc/core/forms";
import { argumentsOf, calcName, isFormula, operatorCalled } from "@calc/core/formula";
import { type Calculator, type Catalog, isVector, symbol, type Value, vector } from "@calc/core/kit";
import type { PatternOperator, PatternOperators } from "../patterns/pattern";
import { associative } from "../patterns/standard";

/** A pattern whose arguments match the parts that `split` makes of a subject, or those of the same call. */
function takingApart(split: (subject: Value, math: Calculator) => readonly Value[] | undefined): PatternOperator {
  return (matcher, pattern, subject, bindings, next) => {
    const parts = split(subject, matcher.algebra.math) ?? argumentsOf(subject, pattern.operator);
    return parts !== undefined && matcher.matchEach(pattern.args, parts, bindings, next);
  };
}

/** The first or last item of a vector, and a vector of the others. */
function endOf(subject: Value, math: Calculator, at: 0 | -1): Value[] | undefined {
  const end = isVector(subject) ? subject.items.at(at) : undefined;
  if (!isVector(subject) || end === undefined) return undefined;
  math.charge(2 * subject.items.length);
  return [end, vector(subject.items.toSpliced(at, 1))];
}

const both: PatternOperator = (matcher, { args }, subject, bindings, next) =>
  matcher.matchEach(
    args,
    args.map(() => subject),
    bindings,
    next,
  );

const either: PatternOperator = (matcher, { args }, subject, bindings, next) =>
  args.some((pattern) => matcher.match(pattern, subject, bindings, next));

const anythingBut: PatternOperator = (matcher, { args: [pattern = 0] }, subject, bindings, next) =>
  !matcher.match(pattern, subject, bindings, () => true) && next(bindings);

/** By their names in Calc, with their numbers of arguments. */
const OPERATORS: readonly (readonly [name: string, count: number, operator: PatternOperator])[] = [
  ["pand", 2, both],
  ["por", 2, either],
  ["pnot", 1, anythingBut],
  ["cons", 2, takingApart((subject, math) => endOf(subject, math, 0))],
  ["rcons", 2, takingApart((subject, math) => endOf(subject, math, -1)?.reverse())],
  [
    "apply",
    2,
    takingApart((subject, math) =>
      isFormula(subject) ? [symbol(calcName(subject.operator, math.operators)), vector(subject.args)] : undefined,
    ),
  ],
  ["sdev", 2, takingApart((form) => (isErrorForm(form) ? [form.mean, form.error] : undefined))],
  ["makemod", 2, takingApart((form) => (isModuloForm(form) ? [form.value, form.modulus] : undefined))],
  ["intv", 3, takingApart((form) => (isInterval(form) ? [maskOf(form), form.low.value, form.high.value] : undefined))],
  ...["and", "or", "xor", "vint", "vunion", "vxor"].map((name) => [name, 2, associative] as const),
];

const tables = new WeakMap<Catalog, PatternOperators>();

/** The table for an engine, whose plug-ins decide which operators these names stand for. */
export function patternOperators({ operators }: Calculator): PatternOperators {
  const table =
    tables.get(operators) ??
    Object.fromEntries(OPERATORS.map(([name, count, operator]) => [operatorCalled(name, count, operators), operator]));
  tables.set(operators, table);
  return table;
}
