// Draws a plot in characters. It needs no colours: the first curve is in Braille dots, and each other has a mark.
import type { Plot, Series } from "../plot";
import { Canvas } from "./canvas";
import { type Box, Frame } from "./frame";
import { numberText, type Scale } from "./scale";

const LINE_MARKS = ["·", "+", "×", "∘", "*", "#"];
const POINT_MARKS = ["•", "+", "×", "∘", "*", "#"];
const EIGHTHS = " ▁▂▃▄▅▆▇█";
const SHADES = ["·", "░", "▒", "▓", "█"];
const SMALLEST = { width: 8, height: 2 };
/** More points than this would run together as marks. */
const MOST_MARKED = 300;

/** The drawing fills `width` columns and `height` lines, unless that is too little for its labels. */
export function drawText(plot: Plot, { width, height } = { width: 72, height: 20 }): string {
  const frame = new Frame(plot);
  const above = [plot.title, plot.y.label].map(oneLine);
  const below = [plot.x.label, legendOf(frame)].map(oneLine);
  const rows = Math.max(SMALLEST.height, height - 2 - [...above, ...below].filter(Boolean).length);
  const ticks = frame.y.ticks(Math.max(2, rows / 3.5));
  const gutter = Math.max(0, ...ticks.map(({ text }) => text.length)) + 1;
  const canvas = new Canvas(Math.max(SMALLEST.width, width - gutter - 1), rows);
  paint(canvas, frame);

  const labels = new Map(ticks.map(({ value, text }) => [canvas.row(frame.y.place(value)), text]));
  const [side, tick] = plot.hasBorder ? ["│", "┤"] : [" ", " "];
  const body = canvas
    .lines()
    .map((line, row) => `${labels.get(row) ?? ""} `.padStart(gutter) + (labels.has(row) ? tick : side) + line);
  const centred = (text = ""): string =>
    text && " ".repeat(gutter + 1 + Math.max(0, (canvas.width - text.length) >> 1)) + text;
  const foot = horizontalAxis(canvas, frame.x, gutter, plot.hasBorder);
  return [centred(above[0]), above[1] ?? "", ...body, ...foot, ...below.map(centred)]
    .filter(Boolean)
    .map((line) =>
      [...line]
        .slice(0, gutter + 1 + canvas.width)
        .join("")
        .trimEnd(),
    )
    .join("\n");
}

/** Users' text must not reach a terminal as control sequences. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function marksOf({ style, y }: Series, index: number): { line: string | undefined; point: string | undefined } {
  const at = index % LINE_MARKS.length;
  return {
    line: index === 0 ? undefined : LINE_MARKS[at],
    point: index === 0 && (style === "line" || y.length > MOST_MARKED) ? undefined : POINT_MARKS[at],
  };
}

function legendOf({ plot, legend, z }: Frame): string {
  const entries = legend.map((series, index) => {
    const { line = "⠒⠒", point = "⠂" } = marksOf(series, index);
    return `${series.style === "bars" ? "█" : series.style === "points" ? point : line} ${series.name}`;
  });
  const [low, high] = z.range.map((end) => numberText(end, 3));
  return [...(plot.heat ? [`${low} ${SHADES.join("")} ${high}  ${plot.z.label}`] : []), ...entries].join("   ");
}

function paint(canvas: Canvas, frame: Frame): void {
  const { plot } = frame;
  for (const cell of frame.cells())
    fill(canvas, cell, () => SHADES[Math.min(SHADES.length - 1, Math.floor(cell.level * SHADES.length))]);
  const [across, up] = [frame.y.place(0), frame.x.place(0)];
  if (!plot.heat && plot.x.marksZero && across > 0 && across < 1) canvas.line([0, across], [1, across], "┈");
  if (!plot.heat && plot.y.marksZero && up > 0 && up < 1) canvas.line([up, 0], [up, 1], "┊");
  for (const [index, series] of plot.series.entries()) {
    const { lines, dots, bars } = frame.shapesOf(series);
    const marks = marksOf(series, index);
    for (const bar of bars) drawBar(canvas, bar);
    for (const line of lines) for (const [at, to] of line.entries()) canvas.line(line[at - 1] ?? to, to, marks.line);
    for (const dot of dots) canvas.point(dot, marks.point);
  }
}

/** Marks the characters whose middles are in a box. */
function fill(canvas: Canvas, { left, right, bottom, top }: Box, markAt: (row: number) => string | undefined): void {
  const [first, last] = [Math.round(left * canvas.width), Math.round(right * canvas.width)];
  for (let row = Math.round((1 - top) * canvas.height); row < Math.round((1 - bottom) * canvas.height); row++) {
    const mark = markAt(row);
    if (mark) for (let column = first; column < last; column++) canvas.put(column, row, mark);
  }
}

/** A bar is at least one column wide and an eighth of a line high. A wide one leaves a column free beside it. */
function drawBar(canvas: Canvas, bar: Box): void {
  const column = 1 / canvas.width;
  const left = Math.min(bar.left, 1 - column);
  const right = bar.right - left > 3 * column ? bar.right - column : Math.max(bar.right, left + column);
  const eighths = Math.max(1, Math.round(bar.top * canvas.height * 8));
  fill(canvas, { ...bar, left, right, top: 1 }, (row) =>
    EIGHTHS[Math.min(8, eighths - 8 * (canvas.height - 1 - row))]?.trim(),
  );
}

function horizontalAxis(canvas: Canvas, scale: Scale, gutter: number, hasBorder: boolean): string[] {
  const rule = [..."─".repeat(canvas.width)];
  let labels = "";
  for (const { value, text } of scale.ticks(Math.max(2, canvas.width / (scale.axis.isDate ? 14 : 11)))) {
    const column = canvas.column(scale.place(value));
    const start = Math.max(0, gutter + 1 + Math.min(column - (text.length >> 1), canvas.width - text.length));
    if (labels !== "" && start <= labels.length) continue;
    rule[column] = "┬";
    labels = labels.padEnd(start) + text;
  }
  return [hasBorder ? `${" ".repeat(gutter)}└${rule.join("")}` : " ", labels || " "];
}
