import type { Operator } from "../../registry/operator";
import { exponentialOperators } from "./exponential";
import { hyperbolicOperators } from "./hyperbolic";
import { specialOperators } from "./special";
import { trigonometricOperators } from "./trigonometric";

export const functionOperators: Operator[] = [
  ...exponentialOperators,
  ...trigonometricOperators,
  ...hyperbolicOperators,
  ...specialOperators,
];
