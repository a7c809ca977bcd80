// Draws a plot as a self-contained SVG picture.
import { describePlot, extentOf, type Plot, spaced } from "../plot";
import { heatColour, seriesColour } from "./colours";
import { type Box, Frame, type Place } from "./frame";

type Attributes = Readonly<Record<string, string | number>>;

/** The rectangle inside the axes, in pixels. */
interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

const [INK, GRID, ZERO] = ["#24292f", "#e6e8eb", "#9aa1a9"];
/** The font's size, and about how wide a character is in it. */
const [FONT, CHARACTER] = [12, 7];
const LINE = 20;

/** Users' text stays text. XML has no way to hold control characters or lone surrogates. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const pixels = (value: number): string => String(Math.round(value * 10) / 10);

function element(tag: string, attributes: Attributes, content = ""): string {
  const pairs = Object.entries(attributes).map(
    ([name, value]) => ` ${name}="${typeof value === "number" ? pixels(value) : escaped(value)}"`,
  );
  return content === "" ? `<${tag}${pairs.join("")}/>` : `<${tag}${pairs.join("")}>${content}</${tag}>`;
}

const group = (attributes: Attributes, parts: readonly string[]): string =>
  parts.length === 0 ? "" : element("g", attributes, parts.join(""));
const label = (text: string, x: number, y: number, anchor: string, more?: Attributes): string =>
  text && element("text", { x, y, "text-anchor": anchor, ...more }, escaped(text));
const across = (area: Area, place: number): number => area.x + place * area.width;
const down = (area: Area, place: number): number => area.y + (1 - place) * area.height;

function rectangle(area: Area, { left, right, bottom, top }: Box, more?: Attributes): string {
  // Neighbours share their rounded edges, so that no seam shows between them.
  const [x1, x2, y1, y2] = [across(area, left), across(area, right), down(area, top), down(area, bottom)].map(
    Math.round,
  );
  return element("rect", {
    x: x1 ?? 0,
    y: y1 ?? 0,
    width: (x2 ?? 0) - (x1 ?? 0),
    height: (y2 ?? 0) - (y1 ?? 0),
    ...more,
  });
}

/** The size is in pixels. */
export function drawSvg(plot: Plot, { width, height } = { width: 720, height: 440 }): string {
  const frame = new Frame(plot);
  const longestTick = Math.max(1, ...frame.y.ticks(height / 70).map(({ text }) => text.length));
  const x = (plot.y.label ? LINE : 0) + 18 + CHARACTER * longestTick;
  const legend = legendOf(frame, x, plot.title ? 2.5 * LINE : LINE, width);
  const y = (plot.title ? 2 * LINE : LINE / 2) + legend.lines * LINE + 4;
  const area = {
    x,
    y,
    width: Math.max(LINE, width - x - (plot.heat ? 100 : 32)),
    height: Math.max(LINE, height - y - (plot.x.label ? 50 : 32)),
  };
  const parts = [
    element("title", {}, escaped(describePlot(plot))),
    element("rect", { width, height, fill: "#fff" }),
    label(plot.title, across(area, 0.5), 26, "middle", { "font-size": 16, "font-weight": "bold" }),
    ...legend.parts,
    ...axesOf(frame, area, height / 70),
    ...(plot.heat ? heatOf(frame, area) : []),
    ...plot.series.map((_, index) => seriesOf(frame, area, index)),
    plot.hasBorder ? element("rect", { ...area, fill: "none", stroke: ZERO }) : "",
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}`, role: "img" };
  const style = { fill: INK, "font-family": "system-ui, sans-serif", "font-size": FONT };
  return `${element("svg", { ...root, ...style }, `\n${parts.filter(Boolean).join("\n")}\n`)}\n`;
}

function axesOf({ plot, x, y }: Frame, area: Area, verticalTicks: number): string[] {
  const columns = x
    .ticks(area.width / (plot.x.isDate ? 120 : 90))
    .map(({ value, text }) => ({ at: x.place(value), text }));
  const rows = y.ticks(verticalTicks).map(({ value, text }) => ({ at: y.place(value), text }));
  const upright = (at: number): string => `M${pixels(across(area, at))} ${pixels(area.y)}v${pixels(area.height)}`;
  const level = (at: number): string => `M${pixels(area.x)} ${pixels(down(area, at))}h${pixels(area.width)}`;
  const grid = [...columns.map(({ at }) => upright(at)), ...rows.map(({ at }) => level(at))].join("");
  const isWithin = (place: number): boolean => place > 0 && place < 1;
  const zeros =
    (plot.x.marksZero && isWithin(y.place(0)) ? level(y.place(0)) : "") +
    (plot.y.marksZero && isWithin(x.place(0)) ? upright(x.place(0)) : "");
  return [
    plot.hasGrid ? element("path", { d: grid, stroke: GRID }) : "",
    zeros && element("path", { d: zeros, stroke: ZERO }),
    ...columns.map(({ at, text }) => label(text, across(area, at), down(area, 0) + 18, "middle")),
    ...rows.map(({ at, text }) => label(text, area.x - 8, down(area, at) + 4, "end")),
    label(plot.x.label, across(area, 0.5), down(area, 0) + 38, "middle"),
    label(plot.y.label, -down(area, 0.5), 18, "middle", { transform: "rotate(-90)" }),
  ];
}

function seriesOf(frame: Frame, area: Area, index: number): string {
  const series = frame.plot.series[index];
  const { lines = [], dots = [], bars = [] } = series ? frame.shapesOf(series) : {};
  const colour = seriesColour(index);
  const pointsOf = (line: readonly Place[]): string =>
    thinned(line, area.width)
      .map(([x, y]) => `${pixels(across(area, x))},${pixels(down(area, y))}`)
      .join(" ");
  const stroke = { fill: "none", stroke: colour, "stroke-width": 1.8, "stroke-linejoin": "round" };
  return [
    group(
      { fill: colour, "fill-opacity": 0.8, stroke: "#fff" },
      bars.map((bar) => rectangle(area, bar)),
    ),
    group(
      stroke,
      lines.map((line) => element("polyline", { points: pointsOf(line) })),
    ),
    group({ fill: colour }, [
      ...new Set(dots.map(([x, y]) => element("circle", { cx: across(area, x), cy: down(area, y), r: 3 }))),
    ]),
  ].join("");
}

/** Of the points that follow each other in one column of pixels, the ends and the extremes draw the same line. */
function thinned(line: readonly Place[], columns: number): Place[] {
  const runs: Place[][] = [];
  let last = NaN;
  for (const place of line) {
    const column = Math.floor(place[0] * columns);
    if (column === last) runs.at(-1)?.push(place);
    else runs.push([place]);
    last = column;
  }
  return runs.flatMap((run) => {
    const heights = run.map(([, y]) => y);
    const extremes = (extentOf(heights) ?? []).map((y) => heights.indexOf(y));
    return run.filter((_, at) => at === 0 || at === run.length - 1 || extremes.includes(at));
  });
}

function heatOf(frame: Frame, area: Area): string[] {
  const { plot, z } = frame;
  const key = { ...area, x: across(area, 1) + 14, width: 14 };
  const bands = spaced([0, 1], 33)
    .slice(1)
    .map((top) => rectangle(key, { left: 0, right: 1, bottom: top - 1 / 32, top }, { fill: heatColour(top - 1 / 64) }));
  const cells = frame.cells().map((cell) => rectangle(area, cell, { fill: heatColour(cell.level) }));
  return [
    group({ "shape-rendering": "crispEdges" }, [...cells, ...bands]),
    ...z.ticks(5).map(({ value, text }) => label(text, key.x + 20, down(key, z.place(value)) + 4, "start")),
    label(plot.z.label, -down(area, 0.5), key.x + 78, "middle", { transform: "rotate(-90)" }),
  ];
}

/** The names of the series in lines above the axes. */
function legendOf({ legend }: Frame, left: number, top: number, width: number): { parts: string[]; lines: number } {
  let [x, lines] = [left, Math.min(1, legend.length)];
  const parts = legend.map(({ name }, index) => {
    const length = 36 + CHARACTER * name.length;
    if (x > left && x + length > width) [x, lines] = [left, lines + 1];
    const y = top + (lines - 1) * LINE;
    x += length;
    return (
      element("rect", { x: x - length, y: y - 6, width: 14, height: 4, fill: seriesColour(index) }) +
      label(name, x - length + 20, y, "start")
    );
  });
  return { parts, lines };
}
