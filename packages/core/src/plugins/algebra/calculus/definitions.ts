// Functions that are defined by formulas.
import { isFormula } from "@calc/core/formula";
import { isVector, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { definitionOf, evaluateWith } from "../evaluation/evaluate";
import { Table } from "../patterns/table";

/** What calculus and the solver have no rules of their own for. */
const ABBREVIATIONS = new Table({
  "log(x, b)": "ln(x) / ln(b)",
  "log10(x)": "ln(x) / ln(10)",
  "log2(x)": "ln(x) / ln(2)",
  "log1p(x)": "ln(x + 1)",
  "expm1(x)": "exp(x) - 1",
  "exp10(x)": "10^x",
  "cbrt(x)": "x^(1/3)",
  "nroot(x, n)": "x^(1 / n)",
  "alog(x, b)": "b^x",
  "alog(x)": "exp(x)",
  "hypot(x, y)": "sqrt(x^2 + y^2)",
  "abssqr(x)": "x * conj(x)",
  "degrees(x)": "180 * x / pi",
  "radians(x)": "pi * x / 180",
  "percent(x)": "x / 100",
  "relch(x, y)": "(y - x) / x",
  "asec(x)": "acos(1 / x)",
  "acsc(x)": "asin(1 / x)",
  "acot(x)": "atan(1 / x)",
  "erfc(x)": "1 - erf(x)",
  "utpn(x, m, s)": "(1 - erf((x - m) / (s * sqrt(2)))) / 2",
  "ltpn(x, m, s)": "(1 + erf((x - m) / (s * sqrt(2)))) / 2",
  "pv(r, n, p)": "p * (1 - (r + 1)^-n) / r",
  "pvb(r, n, p)": "p * (1 - (r + 1)^-n) * (r + 1) / r",
  "pvl(r, n, p)": "p * (r + 1)^-n",
  "fv(r, n, p)": "p * ((r + 1)^n - 1) / r",
  "fvb(r, n, p)": "p * ((r + 1)^n - 1) * (r + 1) / r",
  "fvl(r, n, p)": "p * (r + 1)^n",
  "pmt(r, n, a)": "a * r / (1 - (r + 1)^-n)",
  "pmtb(r, n, a)": "a * r / ((1 - (r + 1)^-n) * (r + 1))",
  "nper(r, p, a)": "-ln(1 - a * r / p) / ln(r + 1)",
  "nperb(r, p, a)": "-ln(1 - a * r / (p * (r + 1))) / ln(r + 1)",
  "nperl(r, p, a)": "ln(p / a) / ln(r + 1)",
  "ratel(n, p, a)": "(p / a)^(1 / n) - 1",
  "pv(r, n, p, l)": "p * (1 - (r + 1)^-n) / r + l * (r + 1)^-n",
  "pvb(r, n, p, l)": "p * (1 - (r + 1)^-n) * (r + 1) / r + l * (r + 1)^-n",
  "fv(r, n, p, l)": "p * ((r + 1)^n - 1) / r + l * (r + 1)^n",
  "fvb(r, n, p, l)": "p * ((r + 1)^n - 1) * (r + 1) / r + l * (r + 1)^n",
  "sln(c, s, l)": "(c - s) / l",
  "utpc(x, v)": "gammaQ(v / 2, x / 2)",
  "ltpc(x, v)": "gammaP(v / 2, x / 2)",
  "utpp(n, m)": "gammaP(m, n)",
  "ltpp(n, m)": "gammaQ(m, n)",
  "utpb(x, n, p)": "betaI(p, x, n - x + 1)",
  "ltpb(x, n, p)": "1 - betaI(p, x, n - x + 1)",
  "utpt(t, v)": "betaI(v / (v + t^2), v / 2, 1/2)",
  "ltpt(t, v)": "1 - betaI(v / (v + t^2), v / 2, 1/2)",
  "utpf(f, v, w)": "betaI(w / (w + f * v), w / 2, v / 2)",
  "ltpf(f, v, w)": "1 - betaI(w / (w + f * v), w / 2, v / 2)",
});

const HYPERBOLIC = new Table({
  "sinh(x)": "(exp(x) - exp(-x)) / 2",
  "cosh(x)": "(exp(x) + exp(-x)) / 2",
  "tanh(x)": "(exp(x) - exp(-x)) / (exp(x) + exp(-x))",
  "coth(x)": "(exp(x) + exp(-x)) / (exp(x) - exp(-x))",
  "sech(x)": "2 / (exp(x) + exp(-x))",
  "csch(x)": "2 / (exp(x) - exp(-x))",
});

const OTHERS = new Table({
  "asinh(x)": "ln(x + sqrt(x^2 + 1))",
  "acosh(x)": "ln(x + sqrt(x - 1) * sqrt(x + 1))",
  "atanh(x)": "(ln(1 + x) - ln(1 - x)) / 2",
  "beta(x, y)": "gamma(x) * gamma(y) / gamma(x + y)",
  "choose(n, k)": "n! / (k! * (n - k)!)",
  "perm(n, k)": "n! / (n - k)!",
});

function expandWith(algebra: Algebra, value: Value, tables: readonly Table[], wanted: (call: Value) => boolean): Value {
  if (!isFormula(value) && !isVector(value)) return value;
  const inner = algebra.map(value, (part) => expandWith(algebra, part, tables, wanted));
  if (!isFormula(inner) || inner.operator === "add" || inner.operator === "mul" || !wanted(inner)) return inner;
  const body = definitionOf(algebra, inner.operator, inner.args);
  if (body !== undefined) return evaluateWith(algebra, body);
  return tables.reduce<Value | undefined>((found, table) => found ?? table.lookUp(algebra, inner), undefined) ?? inner;
}

export function expandAbbreviations(algebra: Algebra, value: Value, wanted: (call: Value) => boolean): Value {
  return expandWith(algebra, value, [ABBREVIATIONS], wanted);
}

export function expandHyperbolic(algebra: Algebra, value: Value): Value {
  return expandWith(algebra, value, [HYPERBOLIC], () => true);
}

/** With a negative level, only the outermost call is replaced. */
export function expandDefinitions(algebra: Algebra, value: Value, level = 0): Value {
  return expandWith(algebra, value, [ABBREVIATIONS, HYPERBOLIC, OTHERS], (call) => level >= 0 || call === value);
}
