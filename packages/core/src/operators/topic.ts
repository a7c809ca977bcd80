import type { Operator } from "../registry/operator";

/** Files operators under a heading of the manual. */
export function under(topic: string, operators: readonly Operator[]): Operator[] {
  return operators.map((operator) => ({ topic, ...operator }));
}
