// How tightly each sign binds. Higher is tighter.

export const CHOICE = 1;
export const NOT = 5;
export const COMPARISON = 6;
export const PRODUCT = 12;
/** A number binds to the name after it first, as in `17 hr / 1 hr`. */
export const MEASURE = 13;
export const PREFIX = 14;
export const POSTFIX = 16;

interface Sign {
  /** Its operator. */
  readonly name: string;
  readonly power: number;
}

export const BINARY = new Map<string, Sign>([
  ["?", { name: "if", power: CHOICE }],
  ["to", { name: "to", power: 2 }],
  ["or", { name: "or", power: 3 }],
  ["and", { name: "and", power: 4 }],
  ["=", { name: "eq", power: COMPARISON }],
  ["==", { name: "eq", power: COMPARISON }],
  ["!=", { name: "ne", power: COMPARISON }],
  ["<", { name: "lt", power: COMPARISON }],
  ["<=", { name: "le", power: COMPARISON }],
  [">", { name: "gt", power: COMPARISON }],
  [">=", { name: "ge", power: COMPARISON }],
  ["|", { name: "bor", power: 7 }],
  ["xor", { name: "bxor", power: 8 }],
  ["&", { name: "band", power: 9 }],
  ["<<", { name: "lshift", power: 10 }],
  [">>", { name: "rshift", power: 10 }],
  ["+", { name: "add", power: 11 }],
  ["-", { name: "sub", power: 11 }],
  ["*", { name: "mul", power: PRODUCT }],
  ["/", { name: "div", power: PRODUCT }],
  ["//", { name: "idiv", power: PRODUCT }],
  ["%", { name: "mod", power: PRODUCT }],
  ["mod", { name: "mod", power: PRODUCT }],
  ["^", { name: "pow", power: 15 }],
]);

export const UNARY = new Map<string, Sign>([
  ["-", { name: "neg", power: PREFIX }],
  ["~", { name: "bnot", power: PREFIX }],
  ["!", { name: "not", power: PREFIX }],
  ["not", { name: "not", power: NOT }],
  ["√", { name: "sqrt", power: PREFIX }],
  ["∛", { name: "cbrt", power: PREFIX }],
]);
