import {
  atom,
  type Form,
  joined,
  type Layout,
  lookUp,
  PRECEDENCE,
  type Printer,
  phrase,
  row,
  type Style,
} from "@calc/core/formula";
import { isComplex, rowsOf, type Value } from "@calc/core/kit";
import { complexFormula, isNotated, leafPhrase, type Spelling } from "@calc/core/notation";
import type { Language } from "./language";
import { structureOf } from "./structure";
import { ACCENTS, FENCES, TEX_SIGNS, texGrammar } from "./tex-grammar";
import { GREEK, isSimple, UPRIGHT } from "./typeset";

/** What plain TeX and LaTeX write differently. */
interface Macros {
  readonly box: string;
  fraction(top: Layout, bottom: Layout): Layout;
  binomial(n: Layout, k: Layout): Layout;
  root(degree: Layout): Layout;
  matrix(rows: readonly Layout[]): Layout;
}

/** Below a power, so that `\sin{x}` and a fraction get parentheses as its base. */
const OPEN = PRECEDENCE.power;

function escaped(text: string): string {
  return text.replace(/[#$%&_]|[\\{}^~]/g, (mark) =>
    "#$%&_".includes(mark) ? `\\${mark}` : `\\char${mark.charCodeAt(0)}{}`,
  );
}

function group(layout: Layout): Layout {
  return row("{", layout, "}");
}

/** A superscript or a subscript, in braces unless it is one character. */
function script(printer: Printer, value: Value): Layout {
  const layout = printer.write(value);
  return typeof layout === "string" && layout.length === 1 ? layout : group(layout);
}

function isTall(layout: Layout): boolean {
  return typeof layout === "string" && /\\(?:frac|over|binom|choose|sum|prod|int|matrix|begin)\b/.test(layout);
}

function fenced(open: string, layout: Layout, close: string, tall = isTall(layout)): Layout {
  if (tall) return row("\\left", open, " ", layout, " \\right", close);
  return open.length > 1 ? row(open, " ", layout, " ", close) : row(open, layout, close);
}

function unary(write: (printer: Printer, x: Value) => Layout): Form {
  return (printer, [x, ...rest]) => (x === undefined || rest.length > 0 ? undefined : atom(write(printer, x)));
}

function binary(precedence: number, write: (printer: Printer, x: Value, y: Value) => Layout): Form {
  return (printer, [x, y, ...rest]) =>
    x === undefined || y === undefined || rest.length > 0 ? undefined : phrase(precedence, write(printer, x, y));
}

function iterated(sign: string): Form {
  return (printer, [body, variable, low, high, step]) => {
    if (body === undefined || variable === undefined || step !== undefined) return undefined;
    const below = low === undefined ? printer.write(variable) : printer.list([variable, low], "=");
    const above = high === undefined ? "" : row("^", group(printer.write(high)));
    return phrase(PRECEDENCE.quotient, sign, "_", group(below), above, group(printer.write(body, PRECEDENCE.quotient)));
  };
}

function formsOf(macros: Macros): Record<string, Form> {
  const forms: Record<string, Form> = {
    pow: binary(OPEN, (printer, x, y) => row(printer.write(x, OPEN + 1), "^", script(printer, y))),
    subscr: binary(PRECEDENCE.factorial, (printer, x, y) =>
      row(printer.write(x, PRECEDENCE.atom), "_", script(printer, y)),
    ),
    div: binary(OPEN, (printer, x, y) => macros.fraction(printer.write(x), printer.write(y))),
    choose: binary(PRECEDENCE.atom, (printer, n, k) => macros.binomial(printer.write(n), printer.write(k))),
    nroot: binary(OPEN, (printer, x, degree) => row(macros.root(printer.write(degree)), group(printer.write(x)))),
    log: binary(OPEN, (printer, x, base) =>
      row("\\log_", group(printer.write(base)), fenced("(", printer.write(x), ")")),
    ),
    sqrt: unary((printer, x) => row("\\sqrt", group(printer.write(x)))),
    sum: iterated("\\sum"),
    prod: iterated("\\prod"),
    integ(printer, [body, variable, low, high]) {
      if (body === undefined || variable === undefined) return undefined;
      const bounds =
        low === undefined || high === undefined
          ? []
          : ["_", group(printer.write(low)), "^", group(printer.write(high))];
      const integrand = group(printer.write(body, PRECEDENCE.quotient));
      return phrase(PRECEDENCE.quotient, "\\int", ...bounds, integrand, "\\,d", printer.write(variable));
    },
    intv: (printer, [mask, ...ends]) =>
      typeof mask === "number"
        ? atom(mask & 2 ? "[" : "(", printer.list(ends, " \\ldots "), mask & 1 ? "]" : ")")
        : undefined,
  };
  for (const [name, [open, close]] of Object.entries(FENCES))
    forms[name] = unary((printer, x) => fenced(open, printer.write(x), close));
  for (const [name, accent] of Object.entries(ACCENTS))
    forms[name] = unary((printer, x) => row(accent, group(printer.write(x))));
  return forms;
}

function styleOf(macros: Macros): Style {
  const spelling: Spelling = {
    radix: (digits, radix) => `{\\rm ${digits}}_{${radix}}`,
    scientific: (mantissa, exponent, radix) => phrase(PRECEDENCE.product, mantissa, ` \\times ${radix}^{${exponent}}`),
    fraction: (top, bottom) => phrase(OPEN, macros.fraction(top, bottom)),
  };
  const named = (printer: Printer, name: string): string => {
    if (lookUp(GREEK, name)) return `\\${name}`;
    const boxed = printer.math.modes["language-option"] && name.replace(/'+$/, "").length > 1;
    return boxed ? `${macros.box}{${escaped(name)}}` : escaped(name);
  };
  return {
    signs: TEX_SIGNS,
    juxtaposes: true,
    forms: formsOf(macros),
    parenthesize: (layout) => fenced("(", layout, ")"),
    variable: (name, printer) => (name === "inf" || name === "uinf" ? "\\infty" : named(printer, name)),
    call(printer, name, { args }) {
      const command = name === "log10" ? "\\log" : UPRIGHT.includes(name) ? `\\${name}` : undefined;
      const [only] = args;
      if (command && only !== undefined && args.length === 1 && isSimple(only))
        return phrase(OPEN, command, group(printer.write(only)));
      const slashed = Number(printer.math.modes["language-option"]) < 0 && /^[a-z]{2,}$/i.test(name);
      const head = command ?? (name === "gamma" ? "\\Gamma" : slashed ? `\\${name}` : named(printer, name));
      const list = printer.list(args);
      return atom(head, fenced("(", list, ")", args.length > 1 || isTall(list)));
    },
    leaf(printer, value) {
      const rows = rowsOf(value);
      if (rows) return atom(macros.matrix(rows.map((items) => printer.list(items, " & "))));
      const structure = isComplex(value)
        ? complexFormula(value, printer.math.modes["complex-format"] === "j" ? "j" : "i")
        : structureOf(value, printer.math);
      if (structure !== undefined) return printer.phrase(structure);
      if (isNotated(value)) return leafPhrase(printer, value, spelling, { brackets: "[]", flat: true });
      return atom(macros.box, group(escaped(printer.math.format(value))));
    },
  };
}

const PLAIN: Macros = {
  box: "\\hbox",
  fraction: (top, bottom) => group(row(top, " \\over ", bottom)),
  binomial: (n, k) => group(row(n, " \\choose ", k)),
  root: (degree) => row("\\root ", degree, " \\of"),
  matrix: (rows) => row("\\matrix{ ", joined(rows, " \\cr "), " }"),
};

const LATEX: Macros = {
  box: "\\text",
  fraction: (top, bottom) => row("\\frac", group(top), group(bottom)),
  binomial: (n, k) => row("\\binom", group(n), group(k)),
  root: (degree) => row("\\sqrt[", degree, "]"),
  matrix: (rows) => row("\\begin{pmatrix} ", joined(rows, " \\\\ "), " \\end{pmatrix}"),
};

const modes = { "twos-complement": false, "display-strings": false, "break-vectors": false, "matrix-brackets": "P" };

export const tex: Language = { name: "tex", style: styleOf(PLAIN), grammar: texGrammar, modes };
export const latex: Language = { name: "latex", style: styleOf(LATEX), grammar: texGrammar, modes };
