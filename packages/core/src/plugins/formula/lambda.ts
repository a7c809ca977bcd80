import { isSymbol, isVector, type Meter, type Value, vector } from "@calc/core/kit";
import { argumentsOf, formula, isFormula } from "./formula";

/** The body of the nameless function `lambda(x, y, body)`, with values for its parameters. Nothing is evaluated. */
export function instantiate(meter: Meter, lambda: Value, values: readonly Value[]): Value {
  const parts = argumentsOf(lambda, "lambda") ?? [];
  const parameters = parts.slice(0, -1).map((name) => (isSymbol(name) ? name.name : ""));
  const replace = (part: Value): Value => {
    meter.charge(4);
    if (isSymbol(part)) return values[parameters.indexOf(part.name)] ?? part;
    if (isFormula(part)) return formula(part.operator, part.args.map(replace));
    return isVector(part) ? vector(part.items.map(replace)) : part;
  };
  return replace(parts.at(-1) ?? lambda);
}
