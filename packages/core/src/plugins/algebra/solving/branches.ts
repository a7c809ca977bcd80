// Which of an equation's solutions are wanted, and the inverses of functions for each choice.
import { builder } from "@calc/core/formula";
import { isInteger, symbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { halfTurn } from "../canonical/functions";
import { EXP, I, PI } from "../canonical/term";

export interface Wanted {
  /** Whether polynomials with numbers as coefficients get numbers as roots. */
  readonly numeric: boolean;
  /** Whether to give up rather than leave out a root of a polynomial. */
  readonly all?: boolean;
  /** Names arbitrary signs and integers, if one formula is to stand for all solutions. */
  readonly arbitrary?: (kind: "s" | "n") => Value;
}

/** Makes `s1`, `s2`, … for signs and `n1`, `n2`, … for integers or, by the counter `GenCount`, `as(1)`, `an(2)` and so on. */
export function arbitraryNames({ math }: Algebra): NonNullable<Wanted["arbitrary"]> {
  const counts = { s: 0, n: 0 };
  return (kind) => {
    const count = math.variable("GenCount");
    if (!isInteger(count) || count < 1) return symbol(`${kind}${++counts[kind]}`);
    math.store("GenCount", math.add(count, 1));
    return builder(math)(`a${kind}`, count);
  };
}

/** The solutions that differ by a sign. */
function bothSigns(algebra: Algebra, { arbitrary }: Wanted, value: Value): Value[] {
  return arbitrary ? [algebra.mul(arbitrary("s"), value)] : [value, algebra.neg(value)];
}

export function logarithmOf(algebra: Algebra, { arbitrary }: Wanted, value: Value): Value {
  return algebra.add(algebra.call("ln", value), arbitrary ? algebra.mul(2, PI, I, arbitrary("n")) : 0);
}

const INVERSES: Readonly<Record<string, string>> = {
  asin: "sin",
  acos: "cos",
  atan: "tan",
  asinh: "sinh",
  acosh: "cosh",
  atanh: "tanh",
  conj: "conj",
  sin: "asin",
  cos: "acos",
  tan: "atan",
  sinh: "asinh",
  cosh: "acosh",
  tanh: "atanh",
};

const RECIPROCALS: Readonly<Record<string, string>> = {
  sec: "cos",
  csc: "sin",
  cot: "tan",
  sech: "cosh",
  csch: "sinh",
  coth: "tanh",
};

/** The arguments at which a function has a value. Of a periodic function's, only the principal one is listed. */
export function preimages(algebra: Algebra, wanted: Wanted, operator: string, value: Value): Value[] | undefined {
  if (operator === "ln") return [algebra.pow(EXP, value)];
  if (operator === "abs") return bothSigns(algebra, wanted, value);
  if (operator === "cot" && value === 0) return preimages(algebra, wanted, "cos", 0);
  if (Object.hasOwn(RECIPROCALS, operator))
    return preimages(algebra, wanted, RECIPROCALS[operator] ?? "", algebra.div(1, value));
  if (!Object.hasOwn(INVERSES, operator)) return undefined;
  const principal = algebra.call(INVERSES[operator] ?? "", value);
  const { arbitrary } = wanted;
  if (!arbitrary) return operator === "cosh" ? bothSigns(algebra, wanted, principal) : [principal];
  if (!/^(sin|cos|tan)/.test(operator)) return [principal];
  const sign = operator.startsWith("cos") ? arbitrary("s") : undefined;
  const n = arbitrary("n");
  const turns = algebra.mul(n, operator.endsWith("h") ? algebra.mul(PI, I) : halfTurn(algebra));
  if (sign) return [algebra.add(algebra.mul(sign, principal), algebra.mul(2, turns))];
  return [algebra.add(algebra.mul(operator.startsWith("sin") ? algebra.pow(-1, n) : 1, principal), turns)];
}
