import type { Meter } from "@calc/core/kit";

/** Text in two dimensions. A string is one line, and parts that are all strings stay one string. */
export type Layout = string | Row | Column | Rule | Mark;

/** Parts side by side, on one baseline. */
interface Row {
  readonly kind: "row";
  readonly parts: readonly Layout[];
  readonly width: number;
  /** The lines above and below the baseline. */
  readonly above: number;
  readonly below: number;
}

/** Parts one above the other. */
interface Column extends Omit<Row, "kind"> {
  readonly kind: "column";
  readonly align: Alignment;
}

/** A line that is as wide as the column that it is in. */
interface Rule {
  readonly kind: "rule";
  readonly character: string;
}

/** A part whose place is reported when it is drawn. */
interface Mark {
  readonly kind: "mark";
  readonly part: Layout;
}

export type Alignment = "left" | "center" | "right";

export interface Extent {
  readonly width: number;
  readonly above: number;
  readonly below: number;
}

export interface Drawing {
  readonly text: string;
  /** The stretches of the text that are marked, at most one on a line. */
  readonly marks: readonly { readonly start: number; readonly end: number }[];
}

export function extentOf(layout: Layout): Extent {
  if (typeof layout === "string") return { width: layout.length, above: 0, below: 0 };
  if (layout.kind === "rule") return { width: 0, above: 0, below: 0 };
  return layout.kind === "mark" ? extentOf(layout.part) : layout;
}

export function heightOf(layout: Layout): number {
  const { above, below } = extentOf(layout);
  return above + 1 + below;
}

export function row(...parts: Layout[]): Layout {
  return joined(parts, "");
}

export function joined(items: readonly Layout[], separator: string): Layout {
  if (items.every((item) => typeof item === "string")) return items.join(separator);
  const parts = separator ? items.flatMap((item, index) => (index > 0 ? [separator, item] : [item])) : items;
  let [width, above, below] = [0, 0, 0];
  for (const extent of parts.map(extentOf)) {
    width += extent.width;
    above = Math.max(above, extent.above);
    below = Math.max(below, extent.below);
  }
  return { kind: "row", parts, width, above, below };
}

/** Stacks parts. The baseline is the line with the index `above`, which may lie outside them. */
export function column(parts: readonly Layout[], align: Alignment, above: number): Layout {
  const width = parts.reduce((widest, part) => Math.max(widest, extentOf(part).width), 0);
  const height = parts.reduce((sum, part) => sum + heightOf(part), 0);
  return { kind: "column", parts, align, width, above, below: height - 1 - above };
}

export function rule(character: string): Layout {
  return { kind: "rule", character };
}

export function mark(part: Layout): Layout {
  return { kind: "mark", part };
}

/** The text at the start (0) or the end (-1) of a layout. It is empty if a column stands there. */
export function edgeOf(layout: Layout, side: 0 | -1): string {
  if (typeof layout === "string") return layout;
  if (layout.kind === "mark") return edgeOf(layout.part, side);
  return layout.kind === "row" ? edgeOf(layout.parts.filter((part) => part !== "").at(side) ?? "", side) : "";
}

export function draw(layout: Layout, meter: Meter): Drawing {
  if (typeof layout === "string") return { text: layout, marks: [] };
  const { width, above } = extentOf(layout);
  const height = heightOf(layout);
  meter.checkItems(width * height);
  const lines = Array.from({ length: height }, () => ({ text: "", start: -1, end: -1 }));

  // Parts reach each line from left to right, so a line only ever grows at its end.
  const place = (part: Layout, x: number, y: number, room: number, marked: boolean): void => {
    if (typeof part === "string") {
      const line = lines[y];
      if (!line || part === "") return;
      line.text += " ".repeat(Math.max(0, x - line.text.length)) + part;
      if (marked) [line.start, line.end] = [line.start < 0 ? x : line.start, line.text.length];
    } else if (part.kind === "rule") place(part.character.repeat(room), x, y, room, marked);
    else if (part.kind === "mark") place(part.part, x, y, room, true);
    else if (part.kind === "row") {
      let left = x;
      for (const inner of part.parts) {
        place(inner, left, y, 0, marked);
        left += extentOf(inner).width;
      }
    } else {
      let top = y - part.above;
      for (const inner of part.parts) {
        const extent = extentOf(inner);
        const slack = typeof inner !== "string" && inner.kind === "rule" ? 0 : part.width - extent.width;
        const indent = { left: 0, center: slack >> 1, right: slack }[part.align];
        place(inner, x + indent, top + extent.above, part.width, marked);
        top += extent.above + 1 + extent.below;
      }
    }
  };
  place(layout, 0, above, width, false);

  const marks: { start: number; end: number }[] = [];
  let offset = 0;
  const texts = lines.map(({ text, start, end }) => {
    const trimmed = text.trimEnd();
    if (start >= 0 && start < trimmed.length)
      marks.push({ start: offset + start, end: offset + Math.min(end, trimmed.length) });
    offset += trimmed.length + 1;
    return trimmed;
  });
  return { text: texts.join("\n"), marks };
}
