import type { Value } from "@calc/core/kit";
import type { Algebra } from "./algebra";

/** Simplifies one call, given its arguments in canonical form. It returns nothing to leave the call as it is. */
export type Rule = (algebra: Algebra, ...args: Value[]) => Value | undefined;

/** By an operator's main name. */
export type Rules = Readonly<Record<string, Rule>>;
