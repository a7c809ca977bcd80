// Values as MathML Core, as data, so that a page builds elements from it and never parses markup.
import {
  argumentsOf,
  CALC_SIGNS,
  calcName,
  type Formula,
  isFormula,
  lookUp,
  operandCount,
  PRECEDENCE,
  precedenceOf,
  SELECTION,
} from "@calc/core/formula";
import {
  type Calculator,
  integer,
  isComplex,
  isFloat,
  isFraction,
  isReal,
  isSymbol,
  isVector,
  type Real,
  rowsOf,
  type Value,
} from "@calc/core/kit";
import { complexFormula } from "@calc/core/notation";
import { negate, sign } from "@calc/core/numbers";
import { structureOf } from "./structure";
import { GREEK } from "./typeset";

/** An element. A token, such as `mi`, `mn`, `mo` or `mtext`, holds text; every other element holds elements. */
export interface MathNode {
  readonly tag: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children: readonly MathNode[] | string;
}

interface Typeset {
  readonly node: MathNode;
  readonly precedence: number;
}

type Rule = (setter: Typesetter, args: readonly Value[]) => Typeset | undefined;

const INVISIBLE_TIMES = "\u2062";
const APPLY_FUNCTION = "\u2061";

const SYMBOLS: Readonly<Record<string, string>> = {
  ...{ sub: "−", neg: "−", neq: "≠", leq: "≤", geq: "≥", land: "∧", lor: "∨", lnot: "¬", sdev: "±", mod: "mod" },
  ...{ assign: "≔", evalto: "⇒" },
};

function element(tag: string, ...children: MathNode[]): MathNode {
  return { tag, children };
}

function mo(text: string): MathNode {
  return { tag: "mo", children: text };
}

function set(precedence: number, ...children: MathNode[]): Typeset {
  const [only] = children;
  return { node: only && children.length === 1 ? only : { tag: "mrow", children }, precedence };
}

function fenced(open: string, inner: MathNode, close: string): Typeset {
  return set(PRECEDENCE.atom, mo(open), inner, mo(close));
}

function identifier(name: string): MathNode {
  return { tag: "mi", children: name === "inf" || name === "uinf" ? "∞" : (lookUp(GREEK, name) ?? name) };
}

/** A rule for exactly `count` arguments. */
function rule(count: number, write: (setter: Typesetter, x: Value, y: Value) => Typeset): Rule {
  return (setter, args) => (args.length === count ? write(setter, args[0] ?? 0, args[1] ?? 0) : undefined);
}

function iterated(symbol: string): Rule {
  return (setter, [body, variable, low, high, step]) => {
    if (body === undefined || variable === undefined || low === undefined || high === undefined || step !== undefined)
      return undefined;
    const limits = element("munderover", mo(symbol), setter.list([variable, low], "="), setter.write(high));
    return set(PRECEDENCE.sum, limits, setter.write(body, PRECEDENCE.quotient));
  };
}

function startsWithNumber({ tag, children }: MathNode): boolean {
  const [first] = typeof children === "string" ? [] : children;
  return tag === "mn" || tag === "mfrac" || (first !== undefined && startsWithNumber(first));
}

const RULES: Readonly<Record<string, Rule>> = {
  add(setter, args) {
    const terms = args.flatMap((term, index) => {
      if (index === 0) return [setter.write(term, PRECEDENCE.sum)];
      const [negated] = argumentsOf(term, "neg") ?? [];
      return [mo(negated === undefined ? "+" : "−"), setter.write(negated ?? term, PRECEDENCE.sum + 1)];
    });
    return args.length < 2 ? undefined : { node: { tag: "mrow", children: terms }, precedence: PRECEDENCE.sum };
  },
  mul(setter, args) {
    const factors = args.flatMap((factor, index) => {
      const node = setter.write(factor, index === 0 ? PRECEDENCE.sum + 1 : PRECEDENCE.product);
      return index === 0 ? [node] : [mo(startsWithNumber(node) ? "⋅" : INVISIBLE_TIMES), node];
    });
    return args.length < 2 ? undefined : { node: { tag: "mrow", children: factors }, precedence: PRECEDENCE.product };
  },
  neg: rule(1, (setter, x) => negated(setter.write(x, PRECEDENCE.product))),
  div: rule(2, (setter, x, y) => set(PRECEDENCE.power, element("mfrac", setter.write(x), setter.write(y)))),
  pow: rule(2, (setter, x, y) =>
    set(PRECEDENCE.power, element("msup", setter.write(x, PRECEDENCE.power + 1), setter.write(y))),
  ),
  subscr: rule(2, (setter, x, y) =>
    set(PRECEDENCE.atom, element("msub", setter.write(x, PRECEDENCE.atom), setter.write(y))),
  ),
  sqrt: rule(1, (setter, x) => set(PRECEDENCE.power, element("msqrt", setter.write(x)))),
  nroot: rule(2, (setter, x, n) => set(PRECEDENCE.power, element("mroot", setter.write(x), setter.write(n)))),
  abs: rule(1, (setter, x) => fenced("|", setter.write(x), "|")),
  floor: rule(1, (setter, x) => fenced("⌊", setter.write(x), "⌋")),
  ceil: rule(1, (setter, x) => fenced("⌈", setter.write(x), "⌉")),
  choose: rule(2, (setter, n, k) =>
    fenced("(", { ...element("mfrac", setter.write(n), setter.write(k)), attributes: { linethickness: "0" } }, ")"),
  ),
  log: rule(2, (setter, x, base) => setter.applied(element("msub", identifier("log"), setter.write(base)), [x])),
  deriv: rule(2, (setter, body, variable) => {
    const by = element(
      "mfrac",
      identifier("d"),
      element("mrow", identifier("d"), setter.write(variable, PRECEDENCE.atom)),
    );
    return set(PRECEDENCE.quotient, by, setter.write(body, PRECEDENCE.power));
  }),
  integ(setter, [body, variable, low, high]) {
    if (body === undefined || variable === undefined) return undefined;
    const symbol =
      low === undefined || high === undefined
        ? mo("∫")
        : element("msubsup", mo("∫"), setter.write(low), setter.write(high));
    const gap = { tag: "mspace", attributes: { width: "0.17em" }, children: [] };
    return set(
      PRECEDENCE.quotient,
      symbol,
      setter.write(body, PRECEDENCE.quotient),
      gap,
      identifier("d"),
      setter.write(variable),
    );
  },
  sum: iterated("∑"),
  prod: iterated("∏"),
  intv: (setter, [mask, ...ends]) =>
    typeof mask === "number" ? fenced(mask & 2 ? "[" : "(", setter.list(ends, ","), mask & 1 ? "]" : ")") : undefined,
};

/** Ranks between a sum and a product: `−a b` needs no parentheses, but `a (−b)` does. */
function negated(node: MathNode): Typeset {
  return set(PRECEDENCE.quotient, mo("−"), node);
}

class Typesetter {
  constructor(private readonly math: Calculator) {}

  write(value: Value, least = 0): MathNode {
    const { node, precedence } = this.typeset(value);
    return precedence >= least ? node : fenced("(", node, ")").node;
  }

  list(values: readonly Value[], separator: string): MathNode {
    return {
      tag: "mrow",
      children: values.flatMap((value, index) =>
        index > 0 ? [mo(separator), this.write(value)] : [this.write(value)],
      ),
    };
  }

  applied(name: MathNode, args: readonly Value[]): Typeset {
    return set(PRECEDENCE.atom, name, mo(APPLY_FUNCTION), fenced("(", this.list(args, ","), ")").node);
  }

  private typeset(value: Value): Typeset {
    this.math.charge(100);
    if (isSymbol(value)) return set(PRECEDENCE.atom, identifier(value.name));
    if (isFormula(value)) return this.formula(value);
    if (isReal(value)) return sign(value) < 0 ? negated(this.real(negate(value)).node) : this.real(value);
    const rows = rowsOf(value)?.map((items) => ({
      tag: "mtr",
      children: items.map((item) => element("mtd", this.write(item))),
    }));
    if (rows) return fenced("[", { tag: "mtable", children: rows }, "]");
    if (isVector(value)) return fenced("[", this.list(value.items, ","), "]");
    const unit = this.math.modes.notation === "calc" && this.math.modes["complex-format"] !== "j" ? "i" : "j";
    const structure = isComplex(value) ? complexFormula(value, unit) : structureOf(value, this.math);
    return structure === undefined
      ? set(PRECEDENCE.sum, { tag: "mtext", children: this.math.format(value) })
      : this.typeset(structure);
  }

  private real(x: Real): Typeset {
    if (isFraction(x))
      return set(
        PRECEDENCE.power,
        element("mfrac", this.write(integer(x.numerator)), this.write(integer(x.denominator))),
      );
    if (isFloat(x) && !x.isFinite()) return set(PRECEDENCE.atom, identifier(x.isNaN() ? "nan" : "inf"));
    const text = this.math.with({ language: "normal" }).format(x);
    const [, mantissa, exponent] = /^([\d.,_ ]+)e(-?\d+)$/.exec(text) ?? [];
    if (!mantissa) return set(PRECEDENCE.atom, { tag: "mn", children: text });
    const power = element(
      "msup",
      { tag: "mn", children: "10" },
      { tag: "mn", children: String(exponent).replace("-", "−") },
    );
    return set(PRECEDENCE.product, { tag: "mn", children: mantissa }, mo("×"), power);
  }

  private formula({ operator, args }: Formula): Typeset {
    const [first = 0, second = 0] = args;
    if (operator === SELECTION) {
      const { node, precedence } = this.typeset(first);
      return { node: { tag: "mrow", attributes: { class: "selected" }, children: [node] }, precedence };
    }
    const name = calcName(operator, this.math.operators);
    const special = lookUp(RULES, name)?.(this, args);
    if (special) return special;
    const found = CALC_SIGNS.find(
      (each) => each.name === name && args.length < 3 && operandCount(each) === args.length,
    );
    if (!found) return this.applied(identifier(name === "gamma" ? "Gamma" : name), args);
    const before = found.left === undefined ? [] : [this.write(first, found.left)];
    const after = found.right === undefined ? [] : [this.write(before.length > 0 ? second : first, found.right)];
    return set(
      name === "sdev" || name === "makemod" ? PRECEDENCE.sum : precedenceOf(found),
      ...before,
      mo(lookUp(SYMBOLS, name) ?? found.text),
      ...after,
    );
  }
}

/** A value as a `math` element. A selected part is an `mrow` of the class `selected`. */
export function mathml(value: Value, math: Calculator): MathNode {
  return element("math", new Typesetter(math).write(value));
}

/** The markup of an element, with all of its text escaped. */
export function markupOf({ tag, attributes = {}, children }: MathNode): string {
  const inner =
    typeof children === "string"
      ? children.replace(/[<>&"\u2061\u2062]/g, (mark) => `&#${mark.charCodeAt(0)};`)
      : children.map(markupOf).join("");
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  return `<${tag}${written.join("")}>${inner}</${tag}>`;
}
