import type { Operator } from "../../registry/operator";
import { arithmetic, complexParts } from "./arithmetic";
import { bits } from "./bits";
import { counting } from "./counting";
import { chance } from "./random";
import { roundings } from "./rounding";

export { numericModes } from "./modes";

function under(topic: string, operators: readonly Operator[], elementwise = true): Operator[] {
  return operators.map((operator) => ({ topic, elementwise, ...operator }));
}

export const numericOperators: Operator[] = [
  ...under("arithmetic", arithmetic),
  ...under("complex numbers", complexParts),
  ...under("rounding", roundings),
  ...under("bits", bits),
  ...under("counting", counting),
  ...under("random numbers", chance, false),
];
