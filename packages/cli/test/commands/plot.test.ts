import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calc, inFolder } from "../run-command";

const files = {
  "t.csv": "Day,Qty,Price\n2026-01-01,1,10\n2026-01-03,2,30\n",
  ".calc/startup.calc": "{2 *} twice defmacro",
};

test.each([
  [["x^2", "t + 1", "--x", "[1, 2, 3]"], { series: [{ name: "x^2", y: [1, 4, 9] }, { y: [2, 3, 4] }] }],
  [["twice", "twice(x) + 1", "sqrt", "--x", "[4, 9]"], { series: [{ y: [8, 18] }, { y: [9, 19] }, { y: [2, 3] }] }],
  [["--rpn", "dup *", "--x", "[3, 4]"], { series: [{ y: [9, 16] }] }],
  [["t.csv"], { x: { label: "day", isDate: true }, series: [{ name: "qty", x: [20454, 20456] }, { y: [10, 30] }] }],
  [
    ["t.csv", "price / qty", "--x", "qty", "--style", "scatter"],
    { series: [{ style: "points", x: [1, 2], y: [10, 15] }] },
  ],
  [["t.csv", "price", "--bins", "2"], { series: [{ style: "bars", x: [10, 20, 30], y: [1, 1] }] }],
  [["x - y", "--x", "[1, 2]", "--y", "[10, 20]"], { heat: { z: [-9, -19, -8, -18] } }],
  [["x", "--x", "1..1e3", "--y", "1:2", "--log", "xy"], { x: { isLogarithmic: true }, y: { range: [1, 2] } }],
])("calc plot %j", async (args, expected) => {
  const { stdout, stderr } = await calc(["plot", "--json", ...args], { files });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout).plot).toMatchObject(expected);
});

test.each([
  [["t.csv", "prize"], /prize[\s\S]*price/],
  [["a*b*c"], /one variable.*a, b, c/],
  [["sinn(x)"], /sinn/],
  [["x", "--x", "5..1"], /rising order/],
  [["x", "--size", "big"], /--size/],
  [["x", "--output", "x.png"], /SVG/],
  [[], /something to draw/],
])("calc plot %j fails", async (args, message) =>
  expect((await calc(["plot", ...args], { files })).stderr).toMatch(message),
);

test("--output writes SVG, in which a title stays text", () =>
  inFolder({}, async (calc, folder) => {
    await calc(["plot", "1/x", "--title", "<b> & co", "--size", "300x200", "--output", "p.svg"]);
    const svg = readFileSync(join(folder, "p.svg"), "utf8");
    expect(svg).toMatch(/^<svg [^>]*width="300" height="200"[\s\S]*>&#60;b&#62; &#38; co<\/text>/);
    expect(svg.match(/<polyline/g)).toHaveLength(2);
  }));

test("--json has the samples of a formula, and not the formula", async () => {
  const [series] = JSON.parse((await calc(["plot", "--json", "x + 100000000000000000000"])).stdout).plot.series;
  expect(Object.keys(series)).toEqual(["name", "style", "x", "y"]);
});
