// Where a value that is shown alone stands on its lines: labels, justification and line breaks.
import type { Calculator, Mode, Modes, Value } from "@calc/core/kit";

const WIDEST = 10_000;
const NO_MARGINS = { "left-label": "", "right-label": "", "justify-origin": 0, "line-width": 0 } as const;

export const marginModes: readonly Mode[] = [
  { name: "left-label", summary: "Text that is shown to the left of each value on the stack.", initial: "" },
  { name: "right-label", summary: "Text that is shown to the right of each value on the stack.", initial: "" },
  {
    name: "justify",
    summary: "Whether values start at, are centered on or end at the origin, or else within the line width.",
    initial: "left",
    choices: ["left", "center", "right"],
  },
  {
    name: "justify-origin",
    summary: "The column to which values are justified, or 0.",
    initial: 0,
    range: [0, WIDEST],
  },
  { name: "line-width", summary: "The width at which long values are broken, or 0.", initial: 0, range: [0, WIDEST] },
  { name: "line-breaking", summary: "Whether values that are longer than the line width are broken.", initial: true },
];

export function hasMargins(modes: Modes): boolean {
  return Boolean(modes["left-label"] || modes["right-label"] || modes["justify-origin"] || modes["line-width"]);
}

/** Fills lines, breaking after commas and before the signs of sums and relations. */
function broken(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const piece of text.split(/(?<=,) | (?=[-+=<>] )/)) {
    if (line !== "" && line.length + 1 + piece.length > width) {
      lines.push(line);
      line = `  ${piece}`;
    } else line += line === "" ? piece : ` ${piece}`;
  }
  return [...lines, line];
}

export function withMargins(value: Value, math: Calculator): string {
  const { modes } = math;
  const [left, right] = [String(modes["left-label"]), String(modes["right-label"])];
  const [origin, width] = [Number(modes["justify-origin"]), Number(modes["line-width"])];
  const text = math.with(NO_MARGINS).format(value, true);
  const room = width - (modes.justify === "left" ? Math.max(origin, left.length) : 0);
  const lines = modes["line-breaking"] && width > 0 && !text.includes("\n") ? broken(text, room) : text.split("\n");

  const widest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const starts: Readonly<Record<string, number>> = {
    left: origin,
    center: (origin || width >> 1) - (widest >> 1),
    right: (origin || width - right.length) - widest,
  };
  const indent = Math.max(left.length, starts[String(modes.justify)] ?? 0);
  math.checkItems(lines.length * (indent + widest + right.length));
  const labelled = (lines.length - 1) >> 1;
  return lines
    .map((line, index) => {
      if (index !== labelled) return " ".repeat(indent) + line;
      return (
        left.padEnd(indent) + (right ? line.padEnd(Math.max(widest, width - right.length - indent)) + right : line)
      );
    })
    .join("\n");
}
