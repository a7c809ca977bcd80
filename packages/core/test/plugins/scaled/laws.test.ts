import { bc } from "@calc/core/bc";
import fc from "fast-check";
import { expect, test } from "vitest";
import { byteLength, decodeBytes, encodeText } from "../../../src/plugins/scaled/bytes";
import { digitBound } from "../../../src/plugins/scaled/size";
import { printed, printedWithPauses, printing } from "./transcript";

const number = fc
  .tuple(fc.bigInt(-(10n ** 120n), 10n ** 120n), fc.nat(100))
  .map(([units, scale]) => `(${units} >> ${scale})`);

test("bytes survive being text", () => {
  const bytes = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: "binary" }).map((text) => new TextEncoder().encode(text)),
  );
  fc.assert(
    fc.property(bytes, (original) => {
      expect(encodeText(decodeBytes(original))).toEqual(original);
      expect(byteLength(decodeBytes(original))).toBe(original.length);
    }),
  );
});

test("the bound on digits is never too low", () => {
  for (let digits = 1; digits < 700; digits++)
    expect(digitBound(1n - 10n ** BigInt(digits))).toBeGreaterThanOrEqual(digits);
});

test("a quotient and a remainder make up the dividend", () => {
  fc.assert(
    fc.property(number, number, fc.nat(90), (x, y, scale) => {
      const program = `x = ${x}; y = ${y}; if (!y) y = 1; scale = ${scale}; q = x / y; r = x % y; scale = 999; q * y + r == x`;
      expect(printed(bc, program)).toBe("1");
    }),
  );
});

test("an integer printed in a base reads back in it", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 90n), fc.integer({ min: 2, max: 16 }), (x, base) => {
      const { run, bytes } = printing(bc);
      run(`x = ${x}; obase = ${base}; x`);
      expect(printed(bc, `x = ${x}; ibase = ${base}; x == ${bytes()}`)).toBe("1");
    }),
  );
});

test.each([
  ["10 ^ 68", [69]],
  ["10 ^ 69", [69, 2]],
  ['print 10 ^ 68, "\\n"', [69, 1]],
  ['"abc"; 10 ^ 66', [69, 2]],
  ["10 ^ 137", [69, 69, 2]],
])("%s is broken into lines of %j", (program, lengths) => {
  expect(
    printed(bc, program)
      .split(" ")
      .map((line) => line.length),
  ).toEqual(lengths);
});

test("fused steps give what single instructions give", () => {
  const operand = fc.constantFrom("0", "1", "7", "-3", "12", "94906267", "9007199254740991", "1.5", "x", "y", "unset");
  const sign = fc.constantFrom("+", "-", "*", "/", "%", "<", "<=", "==", "!=", ">", ">=");
  const expression = fc.tuple(operand, sign, operand, sign, operand).map((parts) => parts.join(" "));
  const setting = fc.constantFrom("scale = 2", "scale = 0", "ibase = G", "ibase = A");
  const outcome = (print) => {
    try {
      return print();
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(expression, expression, setting, (first, second, change) => {
      const program = `y = 5; for (i = 0; i < 3; i++) { x = (${first}); x; if (${second}) y += x; y; if (i) ${change} }`;
      expect(outcome(() => printed(bc, program))).toBe(outcome(() => printedWithPauses(bc, program, 1)));
    }),
    { numRuns: 40 },
  );
});
