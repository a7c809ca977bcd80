import { isInteger, type Value, vector } from "@calc/core/kit";
import { INFINITY } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { applyOperator } from "../canonical/call";
import { distinct, isZero } from "../canonical/term";
import { listOf } from "../knowledge/declarations";
import { coefficientsOf } from "../polynomials/coefficients";
import { divideLong } from "../polynomials/division";
import { expand, expandOnce } from "../polynomials/expand";
import { normalForm } from "../polynomials/field";
import {
  collected,
  commonDivisor,
  contentIn,
  decomposed,
  eachSide,
  factored,
  factorsFor,
  totalDegree,
} from "../polynomials/forms";
import { generalPolynomial } from "../solving/kernels";
import { algebraic } from "./algebraic";

function expandBy(algebra: Algebra, value: Value, count?: Value): Value | undefined {
  if (count === undefined || count === 0) return expand(algebra, value);
  if (typeof count !== "number") return undefined;
  for (let left = Math.abs(count), last: Value = ""; left > 0 && last !== value; left--)
    [last, value] = [value, expandOnce(algebra, value, count > 0)];
  return value;
}

function primitivePart(algebra: Algebra, value: Value, x?: Value): Value | undefined {
  const content = contentIn(algebra, value, x);
  return content === undefined || isZero(content) ? content : divideLong(algebra, value, content)[0];
}

export const polynomialOperators = [
  algebraic({
    name: "expand",
    effect: "formula times? -- expanded",
    summary:
      "Multiplies out products and powers of sums, everywhere or only so many times. A negative count keeps to the top level.",
    examples: { "$((x + 1)^3) expand": "x^3 + 3 x^2 + 3 x + 1" },
    run: expandBy,
  }),
  algebraic({
    name: "collect",
    effect: "formula variable -- collected",
    summary: "Arranges a formula by falling powers of a variable, or of any other part of it.",
    examples: { "$(a x + b x + x^2) $x collect": "x^2 + x*(a + b)" },
    run: (algebra, value, x) => eachSide(algebra, value, (side) => collected(algebra, side, x)),
  }),
  algebraic({
    name: "factor",
    effect: "formula variable? -- product",
    summary:
      "Factors a polynomial, or both parts of a quotient, completely over the integers. An integer gives its primes.",
    examples: { "$(x^3 - x) factor": "x*(x - 1) (x + 1)", "$(a c + b d + b c + a d) factor": "(a + b) (c + d)" },
    run(algebra, value, x) {
      const primes =
        isInteger(value) && !algebra.tolerant ? applyOperator(algebra, "prime_factors", [value]) : undefined;
      return primes ?? eachSide(algebra, value, (side) => factored(algebra, side, x));
    },
  }),
  algebraic({
    name: "factors",
    effect: "formula variable? -- matrix",
    summary: "The factors of a polynomial or an integer, each beside its exponent.",
    examples: { "$(2 x^2) factors": "[2 1; $x 2]" },
    run(algebra, value, x) {
      const primes =
        isInteger(value) && Number(value) > 1 ? listOf(applyOperator(algebra, "prime_factors", [value])) : [];
      if (primes.length > 0)
        return vector(
          distinct(primes).map((prime) => vector([prime, primes.filter((other) => other === prime).length])),
        );
      const [number, factors] = factorsFor(algebra, value, x);
      return vector([...(number === 1 && factors.length > 0 ? [] : [[number, 1]]), ...factors].map(vector));
    },
  }),
  algebraic({
    name: "apart",
    effect: "formula variable? -- sum",
    summary: "Splits a rational function into partial fractions.",
    examples: { "$(1 / (x^2 + x)) apart": "1 / x - 1 / (x + 1)" },
    run: (algebra, value, x) => eachSide(algebra, value, (side) => decomposed(algebra, side, x)),
  }),
  algebraic({
    name: "nrat",
    aliases: ["together"],
    effect: "formula -- quotient",
    summary: "Writes a formula as one quotient of expanded polynomials in lowest terms.",
    examples: { "$(1/x + 1/y) nrat": "(x + y) / (x y)" },
    run: (algebra, value) => eachSide(algebra, value, (side) => normalForm(algebra, side)),
  }),
  algebraic({
    name: "pdiv",
    effect: "dividend divisor variable? -- quotient",
    summary: "Divides polynomials, and drops the remainder.",
    examples: { "$(x^2 + 3 x + 3) $(x + 2) pdiv": "x + 1" },
    run: (algebra, p, q, x) => divideLong(algebra, p, q, x)[0],
  }),
  algebraic({
    name: "prem",
    effect: "dividend divisor variable? -- remainder",
    summary: "The remainder of dividing polynomials.",
    examples: { "$(x^3) $(x^2 + 1) prem": "-x" },
    run: (algebra, p, q, x) => divideLong(algebra, p, q, x)[1],
  }),
  algebraic({
    name: "pdivrem",
    effect: "dividend divisor variable? -- pair",
    summary: "The quotient and the remainder of dividing polynomials, as a vector.",
    examples: { "$(x^2 + 1) $x pdivrem": "[$x 1]" },
    run: (algebra, p, q, x) => vector(divideLong(algebra, p, q, x)),
  }),
  algebraic({
    name: "pdivide",
    effect: "dividend divisor variable? -- sum",
    summary: "Divides polynomials, and leaves the remainder over the divisor.",
    examples: { "$(x^2 + 1) $(x + 1) pdivide": "x + 2 / (x + 1) - 1" },
    run(algebra, p, q, x) {
      const [quotient, remainder] = divideLong(algebra, p, q, x);
      return algebra.add(quotient, algebra.div(remainder, q));
    },
  }),
  algebraic({
    name: "pgcd",
    effect: "p q -- divisor",
    summary: "The greatest common divisor of polynomials.",
    examples: { "$(x^2 - 1) $(x^2 + 2 x + 1) pgcd": "x + 1" },
    run: (algebra, p, q) => commonDivisor(algebra, [p, q]),
  }),
  algebraic({
    name: "poly",
    effect: "polynomial variable degree? -- coefficients",
    summary: "The coefficients of a polynomial from the constant up, if its degree is at most the given one.",
    examples: { "$(x^3 + 2 x) $x poly": "[0 2 0 1]" },
    run(algebra, value, x, most) {
      const coefficients = coefficientsOf(algebra, value, x);
      return coefficients && !(coefficients.length - 1 > Number(most)) ? vector(coefficients) : undefined;
    },
  }),
  algebraic({
    name: "gpoly",
    effect: "formula variable degree? -- parts",
    summary:
      "Sees a formula as a multiple of a polynomial in some part: gives the part, the coefficients and the multiplier.",
    examples: { "$(x^4 + x^2 - 1) $x gpoly": "[$(x^2) [-1 1 1] 1]" },
    run(algebra, value, x, most) {
      const found = generalPolynomial(algebra.exact, value, x);
      if (!found || found.coefficients.length - 1 > Number(most)) return undefined;
      return algebra.read(vector([found.kernel, vector(found.coefficients), found.multiplier]));
    },
  }),
  algebraic({
    name: "pdeg",
    effect: "polynomial variable? -- degree",
    summary: "The degree of a polynomial in a variable, or its total degree.",
    examples: { "$(x^2 y + 1) pdeg": "3", "$(x^2 y + 1) $y pdeg:2": "1" },
    run(algebra, value, x) {
      const degree =
        x === undefined ? totalDegree(algebra, value) : (coefficientsOf(algebra, value, x)?.length ?? Number.NaN) - 1;
      return isZero(value) || degree < 0 ? algebra.neg(INFINITY) : Number.isNaN(degree) ? undefined : degree;
    },
  }),
  algebraic({
    name: "plead",
    effect: "polynomial variable -- coefficient",
    summary: "The leading coefficient of a polynomial.",
    examples: { "$((2 x + 1)^10) $x plead": "1024" },
    run: (algebra, value, x) => (isZero(value) ? 0 : coefficientsOf(algebra, value, x)?.at(-1)),
  }),
  algebraic({
    name: "pcont",
    effect: "polynomial variable? -- content",
    summary: "The greatest common divisor of the coefficients of a polynomial.",
    examples: { "$(4 x y^2 + 6 x^2 y) $x pcont:2": "2 y" },
    run: contentIn,
  }),
  algebraic({
    name: "pprim",
    effect: "polynomial variable? -- primitive",
    summary: "A polynomial divided by its content.",
    examples: { "$(4 x + 6) pprim": "2 x + 3" },
    run: primitivePart,
  }),
];
