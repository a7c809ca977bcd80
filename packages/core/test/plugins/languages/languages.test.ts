import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { calcName, formula } from "@calc/core/formula";
import { symbol } from "@calc/core/kit";
import { mathml } from "@calc/core/languages";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const calc = createEngine({ plugins });
const normal = calc.start({ notation: "calc", precision: 12 });

function read(text, syntax = "calc") {
  const result = calc.run(normal, text, { syntax: `${syntax}:quoted` });
  if (result.status === "error") throw new Error(`${text}: ${result.error.message}`);
  return calc.stack(result.state)[0];
}

const write = (value, language, modes = {}) => calc.format(value, calc.configure(normal, { language, ...modes }));

describe("writing", () => {
  it.each([
    ["c", "1:2 x^2 + ln(abs(y))", "1./2*pow(x, 2) + log(fabs(y))"],
    ["c", "-(-a) + 1/2", "-(-a) + 1./2"],
    ["c", "a_i = pi", "a[i] == M_PI"],
    ["c", "a*(b % c) d", "a*(b % c)*d"],
    ["pascal", "a < 2. && b != -c", "(a < 2.0) and (b <> -c)"],
    ["fortran", "x^-2 * -y >= 1", "x**(-2)*(-y) .GE. 1"],
    ["fortran", "[[1, 2], [3, 4]]", "reshape([1, 3, 2, 4], [2, 2])"],
    ["mathematica", "sum(log(k, 2), k, 1, n) + (1, 2)", "Sum[Log[2, k], {k, 1, n}] + (1 + 2 I)"],
    ["maple", "integ((a^b)^x, x, 0, inf)", "int((a^b)^x, x = 0 .. infinity)"],
    ["tex", "sqrt(alpha) / (2 x^10)", "{\\sqrt{\\alpha} \\over 2 x^{10}}"],
    ["tex", "sin(x)^2 + 1.5e20", "(\\sin{x})^2 + 1.5 \\times 10^{20}"],
    ["latex", "(a / b)^2 5%", "\\left( \\frac{a}{b} \\right)^2 5\\%"],
    ["latex", "[[1, 2], [3, 4]]", "\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix}"],
    ["eqn", "[sqrt(x + 3) / y^2, f'(x)]", "[ sqrt {x + 3} over y sup 2 , f prime ( x ) ]"],
    ["flat", "[[1, 2], [3, 4]]", "[[1, 2], [3, 4]]"],
    ["big", "sqrt((a + 1) / b + c^2)", "  ____________\n | a + 1    2\n | ----- + c\n\\|   b"],
    ["big", "a_i_j - 3:4", "        3\na     - -\n i, j   4"],
    ["normal", 'cvert([a + 1, cbase(crule("=")), b]) + c', "a + 1\n===== + c\n  b"],
    ["normal", '2 cprec(choriz([a, b], " + "), 180)', "2 (a + b)"],
  ])("%s writes %s as %s", (language, text, expected) => expect(write(read(text), language)).toBe(expected));

  it.each([
    ["c", "{0xFF, 1.5}"],
    ["pascal", "[$FF, 1.5]"],
    ["mathematica", "{16^^FF, 16^^1.8}"],
    ["maple", "[255, 1.5]"],
  ])("%s uses only the radixes that it has", (language, expected) => {
    expect(write(read("[255, 1.5]"), language, { radix: 16, grouping: true })).toBe(expected);
  });
});

describe("reading", () => {
  it.each([
    ["c", "atan2(a[1], 010) ^ my_mask", "xor(arctan2(a_1, 8), my#mask)"],
    ["c", "a / b * c", "(a / b) c"],
    ["c", "x>0?1:2", "x > 0 ? 1 : 2"],
    ["pascal", "$1F DIV 2", "31 \\ 2"],
    ["fortran", "1.lt.2d3 .and. SQRT(x)", "1 < 2000. && sqrt(x)"],
    ["fortran", "/1, a/2, 3/", "[1, a / 2, 3]"],
    ["mathematica", "ArcTan[x, y] a[[1, 2]] 2*^3", "arctan2(y, x) a_1_2 2000."],
    ["maple", "sum(k, k = 1 .. n)", "sum(k, k, 1, n)"],
    ["latex", "\\frac12 \\sin^2 x + \\sqrt[3]{y}", "(1/2) sin(x)^2 + nroot(y, 3)"],
    ["latex", "\\int_0^1 x \\,dx + \\left| \\beta \\right|", "integ(x, x, 0, 1) + abs(beta)"],
    ["tex", "\\pmatrix{a & b \\cr c & d}", "[[a, b], [c, d]]"],
    ["eqn", "matrix { lcol { a above b } lcol { x dot above arc sin~{y} } }", "[[a, dot(x)], [b, arcsin(y)]]"],
  ])("%s reads %s as %s", (syntax, text, expected) => expect(write(read(text, syntax), "flat")).toBe(expected));
});

const FUNCTIONS = {
  add: (x, y) => x + y,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
  pow: (x, y) => x ** y,
  neg: (x) => -x,
  sqrt: Math.sqrt,
  sin: Math.sin,
  ln: Math.log,
  abs: Math.abs,
  floor: Math.floor,
  f: (x, y) => x + 2 * y,
};

function valueAtPoint(value) {
  if (value.type === "symbol") return { x: 0.7312, y: 1.3177, alpha: 2.1931 }[value.name];
  if (value.type === "fraction") return Number(value.numerator) / Number(value.denominator);
  return value.type
    ? FUNCTIONS[calcName(value.operator, calc.operators)](...value.args.map(valueAtPoint))
    : Number(value);
}

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom(
      ...["x", "y", "alpha"].map(symbol),
      2,
      -3,
      17,
      read("2:3"),
      read("-1:7"),
      read("2.5"),
      read("1e-5"),
    ),
    ...Object.entries(FUNCTIONS).map(([name, { length }]) =>
      fc.array(tie("tree"), { minLength: length, maxLength: length }).map((args) => formula(name, args)),
    ),
  ),
}));

describe("what is written reads back with the same value", () => {
  it.each(["normal", "unformatted", "c", "pascal", "fortran", "tex", "latex", "eqn", "mathematica", "maple"])(
    "in %s",
    (language) => {
      const syntax = ["normal", "unformatted"].includes(language) ? "calc" : language;
      fc.assert(
        fc.property(tree, (value) => {
          const expected = valueAtPoint(value);
          fc.pre(Math.abs(expected) < 1e6);
          const text = write(value, language);
          expect(valueAtPoint(read(text, syntax)), text).toBeCloseTo(expected, 4);
        }),
        { numRuns: 300 },
      );
    },
  );
});

describe("MathML", () => {
  const outline = ({ tag, children }) =>
    typeof children === "string" ? children : `${tag}(${children.map(outline).join(" ")})`;

  it.each([
    ["(a + 1)^2 / sqrt(pi)", "math(mfrac(msup(mrow(( mrow(a + 1) )) 2) msqrt(π)))"],
    ["x 2 <= -1.5e20", "math(mrow(mrow(x ⋅ 2) ≤ mrow(− mrow(1.5 × msup(10 20)))))"],
    ["[[1, 2], [3, 4]]", "math(mrow([ mtable(mtr(mtd(1) mtd(2)) mtr(mtd(3) mtd(4))) ]))"],
  ])("sets %s", (text, expected) => expect(outline(mathml(read(text), calc.context(normal)))).toBe(expected));

  it("keeps a user's text as text", () => {
    expect(calc.show(calc.run(calc.start(), "'<b>&' mathml").state)[0]).toBe(
      "<math><mtext>&#34;&#60;b&#62;&#38;&#34;</mtext></math>",
    );
  });
});
