import { expect, test } from "vitest";
import { engine, reloaded, shown, typed } from "../calculator";

const XY = "' [1, 2] RET ' [3, 5] RET";
const top = (keys) => engine.stack(typed(keys)).at(-1);

test.each([
  [`${XY} g f`, { series: [{ style: "both", x: [1, 2], y: [3, 5] }] }],
  ["0 RET ' [3, 5] RET g f", { series: [{ x: [0, 1] }] }],
  ["' [0 .. 90] RET ' sin(x) RET g N 2 RET g f", { series: [{ style: "line", y: [0, 1] }] }],
  [`${XY} ' 2 x RET M-2 g f`, { series: [{ y: [3, 5] }, { y: [2, 4] }] }],
  ["' [1, 2] RET ' [x, -x] RET C-u g f", { series: [{ y: [1, 2] }, { y: [-1, -2] }] }],
  ["' [[1, 2], x] RET ' [[3], [4]] RET M-- 2 g f", { series: [{ x: [1, 2] }, { x: [3], y: [4] }] }],
  [`${XY} g a g n old RET g s DEL ' x RET g a g j g p`, { series: [{ name: "x" }, { name: "old", style: "points" }] }],
  [`${XY} g a g a g H g a g d g p`, { series: [{ y: [3, 5] }] }],
  ["' [1, 2] RET ' v RET g a ' [7, 8] RET s t v RET g p", { series: [{ name: "v", y: [7, 8] }] }],
  [
    `${XY} g h A b RET g T y RET g r 1:4 RET g L g g g f`,
    { title: "A b", hasGrid: true, x: { range: [1, 4] }, y: { label: "y", isLogarithmic: true } },
  ],
  [`${XY} ' [0 .. 9] RET g R $ RET g f`, { y: { range: [0, 9] } }],
  [`${XY} ' a b RET g F`, { heat: { z: [3, 5, 6, 10] } }],
])("%s", (keys, plot) => expect(top(keys)).toMatchObject(plot));

test("the values stay on the stack under one plot, and the graph is saved with the state", () => {
  expect(shown(typed("g h T RET g p", reloaded(typed(`${XY} g f`))))).toBe("[1, 2]; [3, 5]; <plot: T>");
  expect(shown(typed(`${XY} g f g c`))).toBe("[1, 2]; [3, 5]");
});
