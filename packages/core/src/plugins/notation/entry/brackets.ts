import { isFormula } from "@calc/core/formula";
import { isReal, isSymbol, isVector, symbol, type Value, vector } from "@calc/core/kit";
import { complex, INFINITY, negate } from "@calc/core/numbers";
import type { Operand, Parsing } from "./grammar";
import { isReference } from "./references";

const ADJACENT_ROWS = /\[[^[\]]*\]\[/y;

/** The rest of `[a .. b)`, after its lower end. The bits of `intv`'s first argument say which ends are closed. */
function interval(parsing: Parsing, closedBelow: boolean, low: Value | undefined, start: number): Value {
  const { cursor } = parsing;
  const high = cursor.peek(/[\])]/y) ? INFINITY : parsing.expression();
  const closedAbove = cursor.accept("]") || cursor.finished;
  if (!closedAbove) cursor.expect(")");
  const mask = Number(closedBelow) * 2 + Number(closedAbove);
  return parsing.call("intv", [mask, low ?? negate(INFINITY), high], start);
}

function acceptDots({ cursor }: Parsing): boolean {
  return cursor.match(/\.\.+|\\ldots\b/y) !== undefined;
}

function hasVariable(value: Value): boolean {
  if (isFormula(value)) return value.args.some(hasVariable);
  return isVector(value) ? value.items.some(hasVariable) : isSymbol(value) && !isReference(value);
}

function complexOf(parsing: Parsing, re: Value, im: Value, start: number): Value {
  if (isReal(re) && isReal(im)) return complex(re, im);
  const unit = hasVariable(re) || hasVariable(im) ? symbol("i") : complex(0, 1);
  return parsing.call("add", [re, parsing.call("mul", [im, unit], start)], start);
}

/** `(a)`, the complex numbers `(a, b)` and `(r; θ)`, and intervals that are open below. */
export const parentheses: Operand = (parsing, start) => {
  const { cursor } = parsing;
  if (!cursor.accept("(")) return undefined;
  if (acceptDots(parsing)) return interval(parsing, false, undefined, start);
  const first = parsing.expression();
  if (acceptDots(parsing)) return interval(parsing, false, first, start);
  const [separator] = cursor.match(/[,;]/y) ?? [];
  const second = separator ? parsing.expression() : undefined;
  cursor.close(")");
  if (second === undefined) return first;
  return separator === "," ? complexOf(parsing, first, second, start) : parsing.call("polar", [first, second], start);
};

/** Whether spaces separate the items of the vector that starts here: it has no commas, dots or spaced signs of its own. */
function separatesBySpaces({ cursor, reader }: Parsing): boolean {
  const marks = /"(?:[^"\\]|\\.){0,999}"|<[^<>]{0,99}>|\.\.|\s[-+*/^%\\=<>:|&?]{1,3}\s|[,()[\]{}]/g;
  marks.lastIndex = cursor.at;
  let depth = 0;
  for (let found = marks.exec(cursor.text); found && depth >= 0; found = marks.exec(cursor.text)) {
    reader.charge(5);
    const [mark] = found;
    if ("([{".includes(mark)) depth++;
    else if (")]}".includes(mark)) depth--;
    else if (depth === 0 && /^[,.\s]/.test(mark)) return false;
  }
  return true;
}

/** `[a, b]`, `[a b]`, `{a, b}`, the matrix `[a, b; c, d]`, and intervals that are closed below. */
export const brackets: Operand = (parsing, start) => {
  const { cursor } = parsing;
  const [open] = cursor.match(/[[{]/y) ?? [];
  if (!open) return undefined;
  const close = open === "[" ? "]" : "}";
  if (acceptDots(parsing)) return interval(parsing, true, undefined, start);
  if (cursor.accept(close) || cursor.finished) return vector([]);
  const spaces = open === "[" && separatesBySpaces(parsing);
  const rows: Value[] = [];
  let items: Value[] = [];
  for (;;) {
    // Rows need nothing between them, as in `[[1 2][3 4]]`.
    const row = spaces && cursor.peek(ADJACENT_ROWS) ? brackets(parsing, cursor.at) : undefined;
    const item = row ?? parsing.expression(0, spaces);
    if (items.length + rows.length === 0 && acceptDots(parsing)) return interval(parsing, true, item, start);
    items.push(item);
    if (cursor.accept(";")) {
      rows.push(vector(items));
      items = [];
    } else if (!cursor.accept(",") && (!spaces || cursor.finished || cursor.peek(/[\])}]/y))) break;
  }
  cursor.close(close);
  return vector(rows.length > 0 ? [...rows, vector(items)] : items);
};
