import { createEngine } from "@calc/core";
import { linear } from "@calc/core/linear";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, stackAfter } from "../../run";

const engine = createEngine({ plugins: [linear] });
const stack = (program) => stackAfter(program, { engine });

test.each([
  ["[1 4] sqrt [1.5 2.5] round 2 [1 2] / [1 2] 2 ^ [1/2 1] float", "[1 2] [2 3] [2 1] [1 4] [0.5 1]"],
  ["[1 2; 3 4] [10 20] +", "[11 12; 23 24]"],
  ["[1 2] [1 2; 3 4] * [1 2; 3 4] [1 2] * [1 2] [3 4] *", "[7 10] [5 11] 11"],
  ["[1 1; 1 0] 10 ^ [1 2; 3 4] -1 ^ [1 2; 3 4] 0 ^", "[89 55; 55 34] [-2 1; 1.5 -0.5] [1 0; 0 1]"],
  ["[1/2 1/3; 1/4 1/5] dup det swap inv", "1/60 [12 -20; -15 30]"],
  ["[0 1; 1 0] det [1 1j; 1j 1] det [1 1j; 1j 1] inv", "-1 2 [0.5 -0.5j; -0.5j 0.5]"],
  ["[0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9] det", "0"],
  ["[1e-40 0; 0 1e40] inv", "[1e40 0; 0 1e-40]"],
  ["[1 2; 3 4; 5 6] [1 1; 0 1] /", "[1 1; 3 1; 5 1]"],
  ["[1e33 1e33 1e33] [1 2 3] + variance", "1"],
  ["fractions-on [1 2 4] dup mean swap variance", "7/3 7/3"],
  ["[2.5 1/2 7 1] median [1 2; 2 4; 3 9] covariance 1 2 6 mean:3", "1.75 3.5 3"],
])("%s leaves %s", (program, expected) => expect(stack(program)).toBe(expected));

test.each([
  ["[1 2 3; 4 5 6; 7 8 9] inv", /singular/],
  ["[0.1 0.2 0.3; 0.4 0.5 0.6; 0.7 0.8 0.9] inv", /singular/],
  ["[1 2 3; 4 5 6; 7 8 9] 7 / inv", /singular/],
  ["[1 1j; 1j -1] inv", /singular/],
  ["[1 2 3; 4 5 6] det", /square matrix, but found a 2×3 matrix/],
  ["[1 2] [1 2 3] +", /same length/],
  ["[1 2; 3 4] 0.5 ^", /whole powers/],
  ["[1] stdev", /at least 2/],
  ["100000 identity", /items/],
])("%s is refused", (program, message) => expect(errorOf(program, { engine })?.message).toMatch(message));

const squares = fc.integer({ min: 2, max: 5 }).chain((size) => {
  const row = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: size, maxLength: size });
  const square = fc.array(row, { minLength: size, maxLength: size });
  const written = square.map((rows) => `[${rows.map((entries) => entries.join(" ")).join("; ")}]`);
  return fc.tuple(written, written, fc.constant(size));
});

test("determinants multiply, and an exact inverse undoes its matrix", () => {
  fc.assert(
    fc.property(squares, ([a, b, size]) => {
      expect(stack(`${a} ${b} * det`)).toBe(stack(`${a} det ${b} det *`));
      if (stack(`${a} det`) === "0") expect(errorOf(`${a} float inv`, { engine })?.code).toBe("no-solution");
      else expect(stack(`fractions-on ${a} dup inv *`)).toBe(stack(`${size} identity`));
    }),
  );
});

test("floats give the digits of the exact answer", () => {
  fc.assert(
    fc.property(squares, ([a, b]) => {
      fc.pre(stack(`${a} det`) !== "0");
      expect(stack(`${b} ${a} float / ${a} float det`)).toBe(stack(`${b} ${a} / ${a} det`));
    }),
  );
});
