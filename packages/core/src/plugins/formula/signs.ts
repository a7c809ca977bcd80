/** An operator that is written as a sign. It has an operand on each side for which it has a precedence. */
export interface Sign {
  readonly text: string;
  /** The name of its function in Calc. */
  readonly name: string;
  /** The least precedence that the operand on that side may have without parentheses. */
  readonly left?: number;
  readonly right?: number;
  /** Whether it is written between two operands without spaces. */
  readonly tight?: boolean;
  /** Arguments that its function takes before the operands. */
  readonly before?: readonly number[];
}

/** The levels that printers refer to, on the scale of the Calc manual's table of precedences. */
export const PRECEDENCE = {
  choice: 90,
  relation: 160,
  sum: 180,
  quotient: 190,
  product: 195,
  negation: 197,
  power: 200,
  factorial: 210,
  atom: 2000,
} as const;

/** The signs of Calc's normal language. Of two signs for one operator, the first is printed. */
export const CALC_SIGNS: readonly Sign[] = [
  { text: "_", name: "subscr", left: 1200, right: 1201, tight: true },
  { text: "%", name: "percent", left: 1100 },
  { text: "!", name: "lnot", right: 1000 },
  { text: "mod", name: "makemod", left: 400, right: 401 },
  { text: "+/-", name: "sdev", left: 300, right: 301 },
  { text: "±", name: "sdev", left: 300, right: 301 },
  { text: "!!", name: "dfact", left: 210 },
  { text: "!", name: "fact", left: 210 },
  { text: "^", name: "pow", left: 201, right: 200, tight: true },
  { text: "**", name: "pow", left: 201, right: 200, tight: true },
  { text: "-", name: "neg", right: 197 },
  { text: "*", name: "mul", left: 196, right: 195, tight: true },
  { text: "×", name: "mul", left: 196, right: 195, tight: true },
  { text: "/", name: "div", left: 190, right: 191 },
  { text: "÷", name: "div", left: 190, right: 191 },
  { text: "%", name: "mod", left: 190, right: 191 },
  { text: "\\", name: "idiv", left: 190, right: 191 },
  { text: "+", name: "add", left: 180, right: 181 },
  { text: "-", name: "sub", left: 180, right: 181 },
  { text: "|", name: "vconcat", left: 170, right: 171 },
  { text: "=", name: "eq", left: 160, right: 161 },
  { text: "==", name: "eq", left: 160, right: 161 },
  { text: "!=", name: "neq", left: 160, right: 161 },
  { text: "≠", name: "neq", left: 160, right: 161 },
  { text: "<", name: "lt", left: 160, right: 161 },
  { text: ">", name: "gt", left: 160, right: 161 },
  { text: "<=", name: "leq", left: 160, right: 161 },
  { text: "≤", name: "leq", left: 160, right: 161 },
  { text: ">=", name: "geq", left: 160, right: 161 },
  { text: "≥", name: "geq", left: 160, right: 161 },
  { text: "&&", name: "land", left: 110, right: 111 },
  { text: "||", name: "lor", left: 100, right: 101 },
  { text: "?", name: "if", left: 91, right: 90 },
  { text: "!!!", name: "pnot", right: 85 },
  { text: "&&&", name: "pand", left: 80, right: 81 },
  { text: "|||", name: "por", left: 75, right: 76 },
  { text: ":=", name: "assign", left: 51, right: 50 },
  { text: "::", name: "condition", left: 45, right: 46 },
  { text: "=>", name: "evalto", left: 40, right: 41 },
  { text: "=>", name: "evalto", left: 40 },
];

/** The arithmetic that nearly all other languages share, in which `*` and `/` rank alike. */
export const ORDINARY_SIGNS: readonly Sign[] = [
  { text: "-", name: "neg", right: 197 },
  { text: "*", name: "mul", left: 190, right: 191, tight: true },
  { text: "/", name: "div", left: 190, right: 191 },
  { text: "+", name: "add", left: 180, right: 181 },
  { text: "-", name: "sub", left: 180, right: 181 },
];

export function operandCount(sign: Sign): number {
  return sign.text === "?" ? 3 : Number(sign.left !== undefined) + Number(sign.right !== undefined);
}

/** How tightly a formula that is written with this sign holds together. */
export function precedenceOf(sign: Sign): number {
  return Math.min(sign.left ?? Infinity, sign.right ?? Infinity);
}
