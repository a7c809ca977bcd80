import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { drawSvg, drawText, figureOf } from "@calc/core/plot";
import fc from "fast-check";
import { expect, test } from "vitest";
import { after, errorOf, throughJson } from "../../run";

const engine = createEngine({ plugins });
const plotOf = (text) => engine.stack(after(text, { engine })).at(-1);

/** The middle of each stretch without values, to two places. */
function gapsOf({ series: [{ x, y }] }) {
  const starts = y.flatMap((value, at) => (Number.isNaN(value) && !Number.isNaN(y[at - 1]) ? [at] : []));
  const endOf = (start) => y.findIndex((_, at) => at >= start && !Number.isNaN(y[at + 1]));
  return starts.map((start) => Number(((x[start] + x[endOf(start)]) / 2).toFixed(2)) + 0);
}

test.each([
  ["$(tan(x)) [-2 .. 5] plot", [-1.57, 1.57, 4.71]],
  ["$(1/x) plot", [0]],
  ["{inv} [-1 .. 1.3] plot", [0]],
  ["$(1/(x - 0.333)^2) [-2 .. 2] plot", [0.33]],
  ["$(ln(abs(x - 0.123))) [-2 .. 2] plot", [0.12]],
  ["$(floor(x)) [0.5 .. 2.7] plot", [1, 2]],
  ["$(sqrt(x^2 - 1)) [-2 .. 2] plot", [0]],
  ["$(atan(1000 x)) [-1 .. 1.3] plot", []],
  ["$(abs(x - 0.123)) plot", []],
  ["$(1/(x^2 + 0.0001)) [-3 .. 3.1] plot", []],
  ["$(sin(30 x)) plot", []],
  ["$(exp(x)) [0 .. 50] plot", []],
])("%s has gaps at %j", (text, gaps) => expect(gapsOf(plotOf(text))).toEqual(gaps));

test("poles do not flatten the rest of a curve, and other curves are shown whole", () => {
  expect(figureOf(plotOf("$(tan(x)) plot")).y[1]).toBeLessThan(30);
  expect(figureOf(plotOf("$(1/x) plot")).y[1]).toBeLessThan(10);
  expect(figureOf(plotOf("$(exp(x)) plot")).y[1]).toBeGreaterThan(22_026);
});

test.each([
  ["[5 7] plot", { series: [{ x: [1, 2], y: [5, 7] }] }],
  ["[0 .. 1] [5 6 7] plot", { series: [{ x: [0, 0.5, 1] }] }],
  ["[1 10 100; 2 20 200] plot", { series: [{ x: [1, 2], y: [10, 20] }, { y: [100, 200] }] }],
  ["3 a set [1 2] [$(a t) {neg}] plot", { series: [{ y: [3, 6] }, { y: [-1, -2] }] }],
  ["5 x set $(x + pi - pi) [1 2] plot", { series: [{ y: [1, 2] }] }],
  ["[1 2] $(xy(2 t, t^2)) plot", { series: [{ x: [2, 4], y: [1, 4] }] }],
  ["[1 2j 3+/-1] scatter", { series: [{ style: "points", y: [1, NaN, 3] }] }],
  ["[0.1 0.2 0.3 0.3 0.5] 4 histplot", { series: [{ x: [0.1, 0.2, 0.3, 0.4, 0.5], y: [1, 1, 2, 1] }] }],
  ["[1 1 2 3] histplot", { series: [{ x: [1, 2, 3, 4], y: [2, 1, 1] }] }],
  ["[1 2 3; 4 5 6] heatmap", { heat: { x: [1, 2], y: [1, 2, 3], z: [1, 2, 3, 4, 5, 6] } }],
])("%s", (text, expected) => expect(plotOf(text)).toMatchObject(expected));

test("a heat map calls a block with x and y", () => {
  const { z } = plotOf("{-} [0 .. 1] [10 .. 20] heatmap").heat;
  expect([z[0], z.at(-1)]).toEqual([-10, -19]);
});

test.each([
  ["{sinn} plot", /sinn/],
  ["{dup} plot", /leaves one value/],
  ['["a"] plot', /numbers or dates/],
  ["[1 2] [1 2 3] plot:2", /2 values.* 3/],
  ["[1 2] plot [0 .. 1] yrange logy", /above 0/],
  ["[1 2] 0 histplot", /one bin/],
])("%s fails", (text, message) => expect(errorOf(text, { engine }).message).toMatch(message));

test("a plot can be paused, saved and finished, and saved again", () => {
  const text = '[$(x^2) {1 swap /}] [-1 .. 1] plot "T" title logy';
  let result = engine.run(engine.start(), text, { pauseAfter: 30_000 });
  let pauses = 0;
  for (; result.status === "paused"; pauses++)
    result = engine.resume(throughJson(result.state, engine), { pauseAfter: 30_000 });
  expect(pauses).toBeGreaterThan(1);
  expect(engine.stack(throughJson(result.state, engine))).toEqual([plotOf(text)]);
});

test("a drawing in text", () => {
  expect(
    drawText(plotOf('[0 5 10] [0 2 1] scatter "T" title'), { width: 24, height: 8 }).split("\n"),
  ).toMatchInlineSnapshot(`
    [
      "             T",
      "2 ┤          •",
      "  │",
      "1 ┤                    •",
      "  │",
      "0 ┤•",
      "  └┬─────────┬─────────┬",
      "   0         5        10",
    ]
  `);
});

test("any numbers can be drawn, within the room that is given", () => {
  const numbers = fc.array(fc.double(), { maxLength: 6 });
  const words = fc.constantFrom("plot", "scatter logy", "plot logx", "histplot", "histplot logy", "3 histplot");
  fc.assert(
    fc.property(numbers, words, (values, word) => {
      const plot = engine.compile(word).evaluate({}, [values]);
      const lines = drawText(plot, { width: 60, height: 12 }).split("\n");
      expect(lines).toHaveLength(12);
      expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(60);
      expect(lines.join() + drawSvg(plot)).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { numRuns: 300 },
  );
});

test("the picture of a long series is small, and keeps a spike", () => {
  const values = Array.from({ length: 50_000 }, (_, at) => (at === 12_345 ? 100 : at % 2));
  const [, points] = /points="(.*?)"/.exec(drawSvg(engine.compile("plot").evaluate({}, [values])));
  const heights = points.split(" ").map((point) => Number(point.split(",")[1]));
  expect(heights.length).toBeLessThan(3000);
  expect(heights.filter((height) => height < 100)).toHaveLength(1);
});

test.each(["$(x^2) plot", "{dup *} plot", '$(x^2) scatter "squares" legend'])("zoom samples %s again", (text) => {
  const saved = throughJson(after(text, { engine }), engine);
  const [before] = engine.stack(saved)[0].series;
  const [{ series, x }] = engine.stack(engine.run(saved, "[20 .. 24] zoom").state);
  expect(x.range).toEqual([20, 24]);
  expect(series[0]).toMatchObject({ name: before.name, style: before.style });
  expect([series[0].x[100], series[0].y[100]]).toEqual([21, 441]);
});

test("zoom samples a heat map again", () => {
  const { heat } = plotOf("$(x*y) plot [20 .. 30] [1 .. 2] zoom");
  expect([heat.z[0], heat.z.at(-1)]).toEqual([20, 60]);
});

test.each([
  ["[1 2 3] plot", ""],
  ["[1 2 3] {dup *} plot", ""],
  ["2 a set $(a x) plot", "3 a set"],
  ["{sin} plot", "degrees-on"],
])("zoom keeps the points of %s after %j", (text, change) => {
  expect(plotOf(`${text} ${change} [1 .. 2] zoom`).series[0].y).toEqual(plotOf(text).series[0].y);
});
