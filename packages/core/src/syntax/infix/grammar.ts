// How tightly each sign binds. Higher is tighter.

export const CHOICE = 1;
export const NOT = 5;
export const COMPARISON = 6;
export const PRODUCT = 12;
/** A number binds to the name after it first, as in `17 hr / 1 hr`. */
export const MEASURE = 13;
export const PREFIX = 14;
export const POSTFIX = 16;

/** Signs between operands: the operator and how tightly it binds. */
export const BINARY = new Map<string, readonly [string, number]>([
  ["?", ["if", CHOICE]],
  ["to", ["to", 2]],
  ["or", ["or", 3]],
  ["and", ["and", 4]],
  ["=", ["eq", COMPARISON]],
  ["==", ["eq", COMPARISON]],
  ["!=", ["ne", COMPARISON]],
  ["<", ["lt", COMPARISON]],
  ["<=", ["le", COMPARISON]],
  [">", ["gt", COMPARISON]],
  [">=", ["ge", COMPARISON]],
  ["|", ["bor", 7]],
  ["xor", ["bxor", 8]],
  ["&", ["band", 9]],
  ["<<", ["lshift", 10]],
  [">>", ["rshift", 10]],
  ["+", ["add", 11]],
  ["-", ["sub", 11]],
  ["*", ["mul", PRODUCT]],
  ["/", ["div", PRODUCT]],
  ["//", ["idiv", PRODUCT]],
  ["%", ["mod", PRODUCT]],
  ["mod", ["mod", PRODUCT]],
  ["^", ["pow", 15]],
]);

export const UNARY = new Map<string, readonly [string, number]>([
  ["-", ["neg", PREFIX]],
  ["~", ["bnot", PREFIX]],
  ["!", ["not", PREFIX]],
  ["not", ["not", NOT]],
  ["√", ["sqrt", PREFIX]],
  ["∛", ["cbrt", PREFIX]],
]);
