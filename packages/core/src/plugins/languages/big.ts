// Formulas in two dimensions, drawn with characters.
import {
  argumentsOf,
  atom,
  CALC_SIGNS,
  column,
  extentOf,
  type Form,
  heightOf,
  type Layout,
  PRECEDENCE,
  Printer,
  phrase,
  row,
  rule,
  type Style,
} from "@calc/core/formula";
import { rowsOf, type Value } from "@calc/core/kit";
import { calcSpelling, leafPhrase, normalStyle, type Spelling, subscripted, superscripted } from "@calc/core/notation";
import { flat } from "./flat";
import type { Language } from "./language";

/** A built-up quotient needs parentheses only as the base of a power. */
const BUILT_UP = PRECEDENCE.power;

/** A tall sign beside `layout`, made of its top, middle and bottom pieces. */
function tall(layout: Layout, [top = "", middle = "", bottom = ""]: string): Layout {
  const height = heightOf(layout);
  const pieces = Array.from({ length: height }, (_, line) =>
    line === 0 ? top : line === height - 1 ? bottom : middle,
  );
  return column(pieces, "left", extentOf(layout).above);
}

function parenthesized(layout: Layout): Layout {
  return heightOf(layout) === 1 ? row("(", layout, ")") : row(tall(layout, "⎛⎜⎝"), layout, tall(layout, "⎞⎟⎠"));
}

function quotient(top: Layout, bottom: Layout, line: Layout = rule("-")): Layout {
  return column([top, line, bottom], "center", heightOf(top));
}

function flatly({ math }: Printer): Printer {
  return new Printer(flat.style, math);
}

/** One part of a quotient. A quotient directly inside it stays on one line, so that the main bar is clear. */
function part(printer: Printer, value: Value): Layout {
  return (argumentsOf(value, "div") ? flatly(printer) : printer).write(value);
}

function radical(inner: Layout): Layout {
  const { width, above } = extentOf(inner);
  const height = heightOf(inner);
  const hook = Array.from({ length: height }, (_, line) => (line === height - 1 ? "\\|" : " |"));
  const roofed = column(["_".repeat(width + 2), row(" ", inner)], "left", above + 1);
  return row(height === 1 ? "√" : column(hook, "left", above), roofed);
}

function logarithm(printer: Printer, x: Value | undefined, base: Value | undefined): ReturnType<Form> {
  if (x === undefined || base === undefined) return undefined;
  return atom(subscripted("log", flatly(printer).write(base)), parenthesized(printer.write(x)));
}

function iterated(lines: readonly string[]): Form {
  return (printer, [body, variable, low, high, step]) => {
    if (body === undefined || variable === undefined || step !== undefined) return undefined;
    const above = high === undefined ? [] : [flatly(printer).write(high)];
    const below = flatly(printer).list(low === undefined ? [variable] : [variable, low], " = ");
    const sign = column([...above, column(lines, "left", 0), below], "center", above.length + 2);
    return phrase(PRECEDENCE.sum, sign, printer.write(body, PRECEDENCE.sum + 1));
  };
}

const forms: Readonly<Record<string, Form>> = {
  div(printer, [top, bottom]) {
    if (top === undefined || bottom === undefined) return undefined;
    const [positive] = argumentsOf(top, "neg") ?? [];
    const built = quotient(part(printer, positive ?? top), part(printer, bottom));
    return positive === undefined ? phrase(BUILT_UP, built) : phrase(PRECEDENCE.negation, "- ", built);
  },
  pow(printer, [base, exponent]) {
    if (base === undefined || exponent === undefined) return undefined;
    const script = flatly(printer).write(exponent);
    return phrase(PRECEDENCE.power, superscripted(printer.write(base, PRECEDENCE.power + 1), script));
  },
  neg(printer, [x]) {
    return x !== undefined && argumentsOf(x, "div") ? phrase(PRECEDENCE.negation, "- ", printer.write(x)) : undefined;
  },
  subscr(printer, args) {
    const indices: Value[] = [];
    let [base, index] = args;
    for (; index !== undefined; [base, index] = argumentsOf(base, "subscr") ?? [base]) indices.unshift(index);
    if (base === undefined || indices.length === 0) return undefined;
    return atom(subscripted(printer.write(base, PRECEDENCE.atom), flatly(printer).list(indices)));
  },
  sqrt: (printer, args) => (args.length === 1 ? phrase(BUILT_UP, radical(printer.list(args))) : undefined),
  log: (printer, [x, base]) => logarithm(printer, x, base),
  log10: (printer, [x]) => logarithm(printer, x, 10),
  choose: (printer, [n, k]) =>
    n === undefined || k === undefined
      ? undefined
      : atom(parenthesized(quotient(printer.write(n), printer.write(k), ""))),
  deriv(printer, [body, variable, at]) {
    if (body === undefined || variable === undefined || at !== undefined) return undefined;
    const differential = (value: Value): Layout => row("d", printer.write(value, PRECEDENCE.power + 1));
    return phrase(BUILT_UP, quotient(differential(body), differential(variable)));
  },
  integ(printer, [body, variable, ...bounds]) {
    if (body === undefined || variable === undefined) return undefined;
    const [low, high] = bounds.map((bound) => flatly(printer).write(bound));
    const [above, below] = [high === undefined ? [] : [high], low === undefined ? [] : [low]];
    const sign = column([...above, "⌠", "⎮", "⌡", ...below], "left", above.length + 1);
    return phrase(PRECEDENCE.sum, sign, " ", printer.write(body, PRECEDENCE.sum + 1), " d", printer.write(variable));
  },
  sum: iterated(["---- ", "\\", " >", "/", "----"]),
  prod: iterated(["----- ", " | |", " | |", " | |"]),
  cflat: (printer, [value]) => (value === undefined ? undefined : flatly(printer).phrase(value)),
};

const spelling: Spelling = {
  radix: (digits, radix) => subscripted(digits, String(radix)),
  scientific: (mantissa, exponent, radix) =>
    radix === 10
      ? calcSpelling.scientific(mantissa, exponent, radix)
      : phrase(PRECEDENCE.product, mantissa, " ", superscripted(`${radix}.`, String(exponent))),
  fraction: (top, bottom) => phrase(BUILT_UP, quotient(top, bottom)),
  minus: "- ",
};

const style: Style = {
  signs: CALC_SIGNS,
  juxtaposes: true,
  forms: { ...normalStyle.forms, ...forms },
  parenthesize: parenthesized,
  call: (printer, name, { args }) => atom(name, parenthesized(printer.list(args))),
  leaf: (printer, value) =>
    rowsOf(value) ? new Printer(normalStyle, printer.math).phrase(value) : leafPhrase(printer, value, spelling),
};

export const big: Language = { name: "big", style };
