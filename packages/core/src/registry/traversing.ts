import type { Value } from "../values/value";
import type { Calculator, Operator, Results } from "./operator";

type Body<C> = (context: C, ...values: Value[]) => Results;

function paying<C extends Calculator>(body: Body<C>): Body<C> {
  return (context, ...values) => {
    for (const value of values) context.chargeFor(value);
    return body(context, ...values);
  };
}

/** Makes operators pay for a pass over their arguments, so that their bodies may search or copy those without charging. */
export function traversing(operators: readonly Operator[]): Operator[] {
  return operators.map((operator) => {
    const { run, control } = operator;
    return { ...operator, ...(run && { run: paying(run) }), ...(control && { control: paying(control) }) };
  });
}
