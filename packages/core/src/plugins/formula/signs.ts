/** An operator that is written as a sign. It has an operand on each side for which it has a precedence. */
export interface Sign {
  readonly text: string;
  readonly operator: string;
  /** The least precedence that the operand on that side may have without parentheses. */
  readonly left?: number;
  readonly right?: number;
  /** Whether it is written between two operands without spaces. */
  readonly tight?: boolean;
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
  { text: "_", operator: "subscr", left: 1200, right: 1201, tight: true },
  { text: "%", operator: "percent", left: 1100 },
  { text: "!", operator: "not", right: 1000 },
  { text: "mod", operator: "makemod", left: 400, right: 401 },
  { text: "+/-", operator: "sdev", left: 300, right: 301 },
  { text: "±", operator: "sdev", left: 300, right: 301 },
  { text: "!!", operator: "dfact", left: 210 },
  { text: "!", operator: "fact", left: 210 },
  { text: "^", operator: "pow", left: 201, right: 200, tight: true },
  { text: "**", operator: "pow", left: 201, right: 200, tight: true },
  { text: "-", operator: "neg", right: 197 },
  { text: "*", operator: "mul", left: 196, right: 195, tight: true },
  { text: "/", operator: "div", left: 190, right: 191 },
  { text: "%", operator: "mod", left: 190, right: 191 },
  { text: "\\", operator: "idiv", left: 190, right: 191 },
  { text: "+", operator: "add", left: 180, right: 181 },
  { text: "-", operator: "sub", left: 180, right: 181 },
  { text: "|", operator: "vconcat", left: 170, right: 171 },
  { text: "=", operator: "eq", left: 160, right: 161 },
  { text: "==", operator: "eq", left: 160, right: 161 },
  { text: "!=", operator: "ne", left: 160, right: 161 },
  { text: "≠", operator: "ne", left: 160, right: 161 },
  { text: "<", operator: "lt", left: 160, right: 161 },
  { text: ">", operator: "gt", left: 160, right: 161 },
  { text: "<=", operator: "le", left: 160, right: 161 },
  { text: "≤", operator: "le", left: 160, right: 161 },
  { text: ">=", operator: "ge", left: 160, right: 161 },
  { text: "≥", operator: "ge", left: 160, right: 161 },
  { text: "&&", operator: "and", left: 110, right: 111 },
  { text: "||", operator: "or", left: 100, right: 101 },
  { text: "?", operator: "if", left: 91, right: 90 },
  { text: "!!!", operator: "pnot", right: 85 },
  { text: "&&&", operator: "pand", left: 80, right: 81 },
  { text: "|||", operator: "por", left: 75, right: 76 },
  { text: ":=", operator: "assign", left: 51, right: 50 },
  { text: "::", operator: "condition", left: 45, right: 46 },
  { text: "=>", operator: "evalto", left: 40, right: 41 },
  { text: "=>", operator: "evalto", left: 40 },
];

export function operandCount(sign: Sign): number {
  return sign.text === "?" ? 3 : Number(sign.left !== undefined) + Number(sign.right !== undefined);
}

/** How tightly a formula that is written with this sign holds together. */
export function precedenceOf(sign: Sign): number {
  return Math.min(sign.left ?? Infinity, sign.right ?? Infinity);
}
