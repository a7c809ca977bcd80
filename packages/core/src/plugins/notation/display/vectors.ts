import {
  type Alignment,
  argumentsOf,
  atom,
  column,
  extentOf,
  heightOf,
  isFormula,
  joined,
  type Layout,
  type Phrase,
  PRECEDENCE,
  type Printer,
  row,
} from "@calc/core/formula";
import { isReal, isVector, rowsOf, type Value, type Vector } from "@calc/core/kit";
import { charactersOf, quoted } from "../strings";

/** What a language fixes about vectors. The display modes settle the rest. */
export interface VectorStyle {
  readonly brackets?: string;
  /** Whether matrices stay on one line. */
  readonly flat?: boolean;
}

/** Vectors of this many items are abbreviated, unless `full-vectors` is on. */
const LONG = 6;

/** Lays out one vector, and the vectors inside it, under the display modes. */
class VectorWriter {
  private readonly open: string;
  private readonly close: string;
  private readonly comma: string;
  private readonly letters: string;
  private readonly abbreviates: boolean;

  constructor(
    private readonly printer: Printer,
    private readonly style: VectorStyle,
  ) {
    const { modes } = printer.math;
    const brackets = style.brackets ?? String(modes["vector-brackets"] ?? "[]");
    [this.open, this.close] = [brackets.charAt(0), brackets.charAt(1)];
    this.comma = modes["vector-commas"] === false ? "" : ",";
    this.letters = String(modes["matrix-brackets"] ?? "RO").toUpperCase();
    this.abbreviates = modes["full-vectors"] === false;
  }

  write(vector: Vector): Layout {
    const { modes } = this.printer.math;
    // A vector of matrices shows them side by side.
    const rows = this.style.flat || rowsOf(vector.items[0] ?? 0) ? undefined : rowsOf(vector);
    const long = rows && this.abbreviates && Math.max(rows.length, rows[0]?.length ?? 0) >= LONG;
    if ((long || modes["break-vectors"]) && vector.items.length > 0) return this.broken(vector);
    if (!rows) return this.linear(vector);
    const [only] = rows;
    if (rows.length > 1 || !only) return this.matrix(rows, modes["matrix-justify"] as Alignment);
    return row(this.open, this.open, " ", joined(this.items(only), `${this.comma} `), " ", this.close, this.close);
  }

  /** An item, in parentheses if its spaces could be taken for separators. */
  private item(value: Value, alone = false): Layout {
    const written = this.printer.phrase(value);
    if (this.letters.includes("P") || isReal(value) || !this.printer.style.juxtaposes) return written.layout;
    const ambiguous =
      this.comma === ""
        ? written.precedence < PRECEDENCE.negation
        : alone && this.open !== "{" && hasBareProduct(value);
    return ambiguous ? this.printer.fit(written, PRECEDENCE.atom) : written.layout;
  }

  private items(values: readonly Value[], write = (value: Value) => this.item(value)): Layout[] {
    if (!this.abbreviates || values.length < LONG) return values.map(write);
    return [...values.slice(0, 3).map(write), "...", ...values.slice(-1).map(write)];
  }

  private linear(vector: Vector, inner?: (value: Value) => Layout): Layout {
    const { items } = vector;
    const text = this.printer.math.modes["display-strings"] && charactersOf(vector, 255);
    if (text) return quoted(text);
    const write = inner ?? ((value: Value) => this.item(value, items.length === 1));
    return row(this.open, joined(this.items(items, write), `${this.comma} `), this.close);
  }

  private broken({ items }: Vector): Layout {
    const flat = (value: Value): Layout => (isVector(value) ? this.linear(value, flat) : this.item(value));
    const lines = this.items(items, flat).map((item, index, all) =>
      row(index === 0 ? this.open : " ", " ", item, index === all.length - 1 ? ` ${this.close}` : this.comma),
    );
    return centered(lines);
  }

  private matrix(rows: readonly (readonly Value[])[], align: Alignment): Layout {
    const cells = rows.map((items) =>
      items.map((item, index) => row(this.item(item), index < items.length - 1 ? this.comma || " " : "")),
    );
    const widths: number[] = [];
    for (const line of cells)
      for (const [index, cell] of line.entries()) widths[index] = Math.max(widths[index] ?? 0, extentOf(cell).width);
    this.printer.math.checkItems(rows.length * widths.reduce((sum, width) => sum + width, 0));

    const [inner, outer] = [this.letters.includes("R"), this.letters.includes("O")];
    const ending = this.letters.includes("C") && (inner || outer) ? (inner ? this.comma : ";") : "";
    const lines = cells.map((line, index) => {
      const body = joined(
        line.map((cell, at) => padded(cell, widths[at] ?? 0, align)),
        " ",
      );
      const before = outer ? `${(index === 0 && this.open) || " "} ` : "";
      const after = index < cells.length - 1 ? ending : outer ? ` ${this.close}` : "";
      return inner ? row(before, this.open, " ", body, " ", this.close, after) : row(before, body, after);
    });
    return centered(lines);
  }
}

/** Whether a product stands outside all parentheses, where its space could be taken for a separator. */
function hasBareProduct(value: Value): boolean {
  if (argumentsOf(value, "mul")) return true;
  const loose = ["add", "sub", "div", "eq", "ne", "lt", "le", "gt", "ge", "assign", "condition"];
  return isFormula(value) && loose.includes(value.operator) && value.args.some(hasBareProduct);
}

function padded(cell: Layout, width: number, align: Alignment): Layout {
  const slack = width - extentOf(cell).width;
  const before = { left: 0, center: slack >> 1, right: slack }[align];
  return row(" ".repeat(before), cell, " ".repeat(slack - before));
}

function centered(lines: readonly Layout[]): Layout {
  return column(lines, "left", (lines.reduce((sum, line) => sum + heightOf(line), 0) - 1) >> 1);
}

export function vectorPhrase(printer: Printer, vector: Vector, style: VectorStyle = {}): Phrase {
  return atom(new VectorWriter(printer, style).write(vector));
}
