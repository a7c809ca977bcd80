import { pastedMatrix, readAmount } from "@calc/core/assist";
import { expect, test } from "vitest";

test.each([
  ["1\t2\r\n3\t4\r\n", "[[1, 2], [3, 4]]"],
  ["1\n2\n3\n", "[1, 2, 3]"],
  ["$1,234.50\t(5)\t12%", "[1234.50, -5, 12e-2]"],
  ["1,234\t0,5", "[1.234, 0.5]"],
  ["\tQ1\tQ2\nNorth\t1\t2\nSouth\t3\t4", "[[1, 2], [3, 4]]"],
  ["2\n3\n+", undefined],
  ["\t1 2 +\n\t3 *", undefined],
  ["3\t4\t+\t2\t*", undefined],
  ["1,234", undefined],
])("%j is pasted as %s", (text, matrix) => expect(pastedMatrix(text)).toBe(matrix));

test.each([
  ["1,234\t5", /row 1, column 1 may be 1234 or 1.234/],
  ["1\t2\n3\t", /row 2, column 2 is empty/],
  ["1\t2\n3\t#REF!", /"#REF!", not a number/],
])("%j is refused", (text, message) => expect(() => pastedMatrix(text)).toThrow(message));

test.each(["", "-", "1,23,4", "1.2.3", "5$5", "(-5)", "5 kg", "10²", "1 2", "$5€", "2026-01-02"])(
  "%j is not an amount",
  (text) => {
    const { point, comma } = readAmount(text);
    expect(point ?? comma).toBeUndefined();
  },
);
