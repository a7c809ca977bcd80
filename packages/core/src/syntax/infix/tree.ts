import type { Span } from "../../errors/calc-error";
import { isNumeric, type Value } from "../../values/value";

/** Infix text as a tree. The span of an operation is its sign, and that of a call its name. */
export type InfixNode = Span &
  (
    | { readonly kind: "value"; readonly value: Value }
    | { readonly kind: "name"; readonly name: string }
    /** `name` is an operator's main name. `if`, `and` and `or` are lazy, and `vector` takes any number of operands. */
    | { readonly kind: "operation"; readonly name: string; readonly operands: readonly InfixNode[] }
    | { readonly kind: "call"; readonly name: string; readonly operands: readonly InfixNode[] }
    | { readonly kind: "assignment"; readonly name: string; readonly value: InfixNode }
    /** Its span is its body. */
    | { readonly kind: "function"; readonly parameters: readonly string[]; readonly body: InfixNode }
  );

export const operation = (name: string, { start, end }: Span, ...operands: InfixNode[]): InfixNode => ({
  kind: "operation",
  name,
  operands,
  start,
  end,
});
export const constant = (value: Value, { start, end }: Span): InfixNode => ({ kind: "value", value, start, end });

/** Whether it is a number, perhaps negated. */
export function isAmount(node: InfixNode): boolean {
  const inner = node.kind === "operation" && node.name === "neg" ? node.operands[0] : node;
  return inner?.kind === "value" && isNumeric(inner.value);
}
