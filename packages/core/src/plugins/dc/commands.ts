// What each command compiles to.
import type { Span, Value } from "@calc/core/kit";
import { type Emitter, LARGEST_OUTPUT_BASE, LARGEST_RANDOM } from "@calc/core/scaled";
import { arrayName, registerName } from "./registers";

type Command = (code: Emitter, span: Span) => void;
type RegisterCommand = (code: Emitter, span: Span, register: string) => void;

const shared =
  (name: string): Command =>
  (code, span) =>
    code.operation(name, span);
const operator =
  (name: string): Command =>
  (code, span) =>
    code.operator(name, span);
const constant =
  (value: Value): Command =>
  (code, span) =>
    code.push(value, span);

const relation =
  (name: string): Command =>
  (code, span) => {
    code.operation(name, span);
    code.flag(span);
  };

/** dc compares the top of the stack with the value below it, so each relation is the mirror image of its sign. */
export const BRANCHES: Readonly<Record<string, string>> = {
  "<": "greater",
  ">": "less",
  "=": "equal",
  "!<": "at-most",
  "!>": "at-least",
  "!=": "unequal",
};

export const COMMANDS: Readonly<Record<string, Command>> = {
  p: operator("dc:print"),
  n: operator("dc:print-inline"),
  P: shared("stream"),
  f: operator("dc:print-stack"),

  "+": shared("add"),
  "-": shared("subtract"),
  "*": shared("multiply"),
  "/": shared("divide"),
  "%": shared("remainder"),
  "~": shared("divmod"),
  "^": shared("power"),
  "|": shared("modexp"),
  v: shared("sqrt"),
  _: shared("negate"),
  b: shared("abs"),
  $: shared("truncate"),
  "@": shared("places"),
  H: shared("shift-left"),
  h: shared("shift-right"),

  G: relation("equal"),
  "(": relation("greater"),
  "{": relation("at-least"),
  ")": relation("less"),
  "}": relation("at-most"),
  M: shared("and"),
  m: shared("or"),
  N: (code, span) => {
    code.compareWithZero("equal", span);
    code.flag(span);
  },

  "'": shared("rand"),
  '"': shared("irand"),
  j: (code, span) => code.setSeed(false, span),
  J: shared("seed"),

  c: operator("clear"),
  d: operator("dup"),
  r: operator("swap"),
  R: operator("drop"),
  z: operator("dc:depth"),

  i: (code, span) => code.setSetting("ibase", span),
  o: (code, span) => code.setSetting("obase", span),
  k: (code, span) => code.setSetting("scale", span),
  I: (code, span) => code.setting("ibase", span),
  O: (code, span) => code.setting("obase", span),
  K: (code, span) => code.setting("scale", span),
  T: (code, span) => code.push(code.rules.largestInputBase, span),
  U: constant(LARGEST_OUTPUT_BASE),
  V: (code, span) => code.push(code.rules.largestScale, span),
  W: constant(LARGEST_RANDOM),
  gl: shared("line-length"),
  gz: shared("leading-zero"),

  a: shared("asciify"),
  x: operator("dc:execute"),
  "?": operator("dc:ask"),
  q: operator("dc:quit"),
  Q: operator("dc:leave"),
  ",": operator("dc:calls"),

  Z: shared("length"),
  X: operator("dc:scale"),
  u: shared("is-number"),
  t: shared("is-string"),
};

const onStack =
  (name: string): RegisterCommand =>
  (code, span, register) => {
    code.push(register, span);
    code.operator(name, span);
  };

export const REGISTER_COMMANDS: Readonly<Record<string, RegisterCommand>> = {
  s: (code, span, register) => code.emit({ op: "store", name: registerName(register) }, span),
  l: (code, span, register) => code.variable(registerName(register), span),
  S: onStack("dc:push-register"),
  L: onStack("dc:pop-register"),
  y: onStack("dc:register-depth"),
  ";": (code, span, register) => code.element("item", arrayName(register), span),
  ":": (code, span, register) => {
    code.operator("swap", span);
    code.element("set-item", arrayName(register), span);
  },
  Y: (code, span, register) => {
    code.array(arrayName(register), span);
    code.operation("count", span);
  },
};
