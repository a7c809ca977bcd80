// What the typesetting languages and MathML know of mathematical convention.
import { argumentsOf } from "@calc/core/formula";
import { isFloat, isInteger, isSymbol, type Value } from "@calc/core/kit";
import type { Operand, Parsing } from "@calc/core/notation";

/** The Greek letters that TeX has commands for, by their names. */
export const GREEK: Readonly<Record<string, string>> = {
  ...{ alpha: "α", beta: "β", gamma: "γ", delta: "δ", epsilon: "ϵ", varepsilon: "ε", zeta: "ζ", eta: "η" },
  ...{ theta: "θ", vartheta: "ϑ", iota: "ι", kappa: "κ", lambda: "λ", mu: "μ", nu: "ν", xi: "ξ", pi: "π" },
  ...{ varpi: "ϖ", rho: "ρ", varrho: "ϱ", sigma: "σ", varsigma: "ς", tau: "τ", upsilon: "υ", phi: "ϕ" },
  ...{ varphi: "φ", chi: "χ", psi: "ψ", omega: "ω", Gamma: "Γ", Delta: "Δ", Theta: "Θ", Lambda: "Λ", Xi: "Ξ" },
  ...{ Pi: "Π", Sigma: "Σ", Upsilon: "Υ", Phi: "Φ", Psi: "Ψ", Omega: "Ω" },
};

/** Functions that are set upright, and may go without parentheses. */
export const UPRIGHT: readonly string[] = [
  ...["arccos", "arcsin", "arctan", "arg", "cos", "cosh", "cot", "coth", "csc", "det", "exp", "gcd", "ln", "max"],
  ...["min", "sec", "sin", "sinh", "tan", "tanh"],
];

/** Whether an argument is clear without parentheses, as in `sin 2 x`. */
export function isSimple(value: Value): boolean {
  const factors = argumentsOf(value, "mul");
  if (factors) return factors.every(isSimple);
  return isSymbol(value) || (isInteger(value) && value >= 0) || (isFloat(value) && value.s > 0);
}

/** Reads one formula, and the mark that closes it. */
export function enclosed(parsing: Parsing, close: string): Value {
  const value = parsing.expression();
  parsing.cursor.close(close);
  return value;
}

/** Braces only group. */
export const braces: Operand = (parsing) => (parsing.cursor.accept("{") ? enclosed(parsing, "}") : undefined);
