// The right side of a rule: its variables take their values, and its markers act.
import { calcName, formula, isFormula } from "@calc/core/formula";
import { isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { isNegativeNumber, mapWritten, operandOf } from "../canonical/term";
import { callOf } from "../evaluation/higher-order";
import type { Bindings } from "../patterns/pattern";

export interface Evaluator {
  readonly algebra: Algebra;
  /** Applies at least the default simplifications, whatever the modes say. */
  evaluate(value: Value): Value;
}

/** What a marker makes of its arguments, or nothing to stay a call. */
type Marker = (evaluator: Evaluator, ...args: Value[]) => Value | undefined;

/** Even with simplification off, `x + (-y)` is written as a difference, and the other way round. */
function withSign({ algebra }: Evaluator, opposite: string, x: Value, y: Value): Value | undefined {
  const positive = isNegativeNumber(y) ? algebra.neg(y) : operandOf(y, "neg");
  return positive === undefined ? undefined : formula(opposite, [x, positive]);
}

/** By their names in Calc. Each takes as many arguments as it declares. */
const MARKERS: ReadonlyMap<string, Marker> = new Map(
  Object.entries<Marker>({
    quote: (_, x) => x,
    eval: (evaluator, x) => evaluator.evaluate(x),
    evalsimp: (evaluator, x) => evaluator.algebra.math.apply("simplify", evaluator.evaluate(x)),
    evalextsimp: (evaluator, x) => evaluator.algebra.math.apply("esimplify", evaluator.evaluate(x)),
    cons: (_, head, tail) => (isVector(tail) ? vector([head, ...tail.items]) : undefined),
    rcons: (_, front, last) => (isVector(front) ? vector([...front.items, last]) : undefined),
    apply: ({ algebra }, callee, args) => (isVector(args) ? callOf(algebra.math, callee, args.items) : undefined),
    add: (evaluator, x, y) => withSign(evaluator, "sub", x, y) ?? withSign(evaluator, "sub", y, x),
    sub: (evaluator, x, y) => withSign(evaluator, "add", x, y),
    neg: (_, x) => operandOf(x, "neg"),
  }),
);

/** A template with values for its variables. Nothing is simplified unless a marker asks for that. */
export function fill(evaluator: Evaluator, template: Value, bindings: Bindings): Value {
  const { algebra } = evaluator;
  const visit = (value: Value): Value => {
    algebra.math.charge(10);
    if (isSymbol(value)) return bindings.get(value.name) ?? value;
    if (!isFormula(value)) return mapWritten(value, visit);
    const plain = operandOf(value, "plain");
    if (plain !== undefined) return isFormula(plain) ? mapWritten(plain, visit) : visit(plain);
    const args = value.args.map(visit);
    const marker = MARKERS.get(calcName(value.operator, algebra.math.operators));
    const made = marker?.length === args.length + 1 ? marker(evaluator, ...args) : undefined;
    return made ?? algebra.node(value.operator, args);
  };
  return visit(template);
}
