// Functions that only say how their arguments are to be laid out, such as `choriz([a, b], " + ")`.
import {
  type Alignment,
  argumentsOf,
  atom,
  column,
  extentOf,
  type Form,
  heightOf,
  isFormula,
  joined,
  type Layout,
  type Printer,
  row,
  rule,
} from "@calc/core/formula";
import { isVector, type Value } from "@calc/core/kit";
import { charactersOf } from "../strings";

/** The script's last line stands one above the baseline. */
export function superscripted(base: Layout, script: Layout): Layout {
  return row(base, column([script], "left", heightOf(script)));
}

/** The script's first line stands one below the last line of the base. */
export function subscripted(base: Layout, script: Layout): Layout {
  return row(base, column([script], "left", -1 - extentOf(base).below));
}

function precedenceIn(value: Value | undefined): number {
  return typeof value === "number" ? value : 0;
}

/** Which line of a part each marker makes the baseline. Without a part, the line after or before the marker. */
const BASELINES = new Map<string, (part: Layout | undefined) => number>([
  ["cbase", (part) => extentOf(part ?? "").above],
  ["ctbase", () => 0],
  ["cbbase", (part) => (part === undefined ? -1 : heightOf(part) - 1)],
]);

function stackedPart(printer: Printer, value: Value | undefined, least: number): Layout | undefined {
  const ruled = argumentsOf(value, "crule");
  if (ruled) {
    const [code = 45] = ruled;
    return rule(
      (typeof code === "number" && code > 0 && code < 256 ? String.fromCharCode(code) : charactersOf(code)?.[0]) ?? "-",
    );
  }
  return value === undefined || argumentsOf(value, "cvspace")?.[0] === 0 ? undefined : printer.write(value, least);
}

function stacked(align: Alignment): Form {
  return (printer, [items, precedence]) => {
    if (!isVector(items)) return undefined;
    const parts: Layout[] = [];
    let [height, above] = [0, 0];
    for (const item of items.items) {
      const baseline = isFormula(item) ? BASELINES.get(item.operator) : undefined;
      const part = stackedPart(printer, baseline && isFormula(item) ? item.args[0] : item, precedenceIn(precedence));
      if (baseline) above = height + baseline(part);
      if (part === undefined) continue;
      parts.push(part);
      height += heightOf(part);
    }
    return atom(parts.length > 0 ? column(parts, align, above) : "");
  };
}

function repeated(arrange: (copies: Layout[]) => Layout, blank: string): Form {
  return (printer, [count, value]) => {
    if (typeof count !== "number" || count < 0) return undefined;
    const part = value === undefined ? blank : (charactersOf(value) ?? printer.write(value));
    printer.math.checkItems(count * (extentOf(part).width + 10) * heightOf(part));
    return atom(count === 0 ? "" : arrange(Array.from({ length: count }, () => part)));
  };
}

function piled(baseline: (height: number, part: Layout) => number): Form {
  return repeated((copies) => {
    const [part = ""] = copies;
    return column(copies, "left", baseline(copies.length * heightOf(part), part));
  }, "");
}

function scripted(attach: (base: Layout, script: Layout) => Layout): Form {
  return (printer, [base, script]) =>
    base === undefined || script === undefined ? undefined : atom(attach(printer.write(base), printer.write(script)));
}

export const compositions: Readonly<Record<string, Form>> = {
  choriz(printer, [items, second, third]) {
    if (!isVector(items)) return undefined;
    const least = precedenceIn(third ?? second);
    const parts = items.items.map((item) => printer.write(item, least));
    const separator = charactersOf(second) ?? "";
    printer.math.checkItems(parts.length * separator.length);
    return atom(joined(parts, separator));
  },
  cprec: (printer, [value, precedence]) =>
    value === undefined || typeof precedence !== "number" ? undefined : { layout: printer.write(value), precedence },
  cvert: stacked("center"),
  clvert: stacked("left"),
  crvert: stacked("right"),
  csup: scripted(superscripted),
  csub: scripted(subscripted),
  cflat: (printer, [value]) => (value === undefined ? undefined : printer.phrase(value)),
  cspace: repeated((copies) => joined(copies, ""), " "),
  cvspace: piled((height) => (height - 1) >> 1),
  ctspace: piled((_, part) => extentOf(part).above),
  cbspace: piled((height, part) => height - 1 - extentOf(part).below),
};
