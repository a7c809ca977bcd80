import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, stackAfter } from "../run";

test.each([
  ["0xFF 0o17 0b1_01 16#FF #xFF #x-1F #24r1k 36#z -0x10 1_000 +3", "255 15 5 255 255 -31 44 35 -16 1000 3"],
  ["1. .5 -.5 1E3 0x1.8 0b0.001 1_000.5", "1 0.5 -0.5 1000 1.5 0.125 1000.5"],
  ["20k 4.7n 1µ 5% -5% 1e3k", "20000 4.7e-9 0.000001 0.05 -0.05 1000000"],
  ["2/4 -6/3 2j -1-1j 1/2+1/3j 1e2+1e-2j 1+0j", "1/2 -2 2j -1-1j 1/2+1/3j 100+0.01j 1"],
  ["inf -inf nan -0.0", "inf -inf nan 0"],
  ["1e29 1e30 1e-7 1e-8", "100000000000000000000000000000 1e30 0.0000001 1e-8"],
  ["2 3 /", "0.666666666666666666666666666667"],
  ["34 precision 2 3 /", "0.6666666666666666666666666666666667"],
  ['"fix" format 5 2.675 2.665 -0.001 1e-9999 1e9999 1/3', "5.00 2.68 2.66 0.00 0.00 1e9999 1/3"],
  ['"fix" format 0 digits 2.5 -3.5', "2 -4"],
  ['"sci" format 3 digits 12345 0 -0.00099999', "1.23e4 0.00e0 -1.00e-3"],
  ['"eng" format 1234567 0.1 12', "1.234567e6 100e-3 12"],
  ['"si" format 3 digits 4700 0.000047 999.9 1e40', "4.7k 47u 1k 10e39"],
  ["2 radix -5 1/3 0.375", "-0b101 0b1/0b11 0b0.011"],
  ["3 radix 4 digits 7 0.25", "3#21 3#0.0202"],
  ["grouping-on 123 -1234 1234567.891", "123 -1_234 1_234_567.891"],
  ["grouping-on 16 radix 0x12345", "0x1_2345"],
  ['grouping-on decimal-comma-on "." group-separator 1234.5', "1.234,5"],
])("%s shows %s", (program, shown) => expect(stackAfter(program)).toBe(shown));

test.each([
  ["1/0", "division-by-zero"],
  ["0b12", "unknown-name"],
  ["37#1", "unknown-name"],
  ["1e99999999999999999", "overflow"],
])("%s is a %s error", (program, code) => expect(errorOf(program)?.code).toBe(code));

test("what is printed reads back", () => {
  const whole = fc.bigInt(-(10n ** 25n), 10n ** 25n);
  const floats = fc.tuple(whole, fc.integer({ min: -60, max: 60 })).map(([digits, power]) => `${digits}e${power}`);
  const exact = fc.tuple(whole, fc.bigInt(1n, 99n)).map((parts) => parts.join("/"));
  const decimal = fc.constantFrom("", "grouping-on", '"sci" format', '"eng" format', '"si" format');
  const radix = fc.integer({ min: 2, max: 36 }).map((base) => `${base} radix grouping-on`);
  fc.assert(
    fc.property(fc.oneof(fc.tuple(decimal, fc.oneof(floats, exact)), fc.tuple(radix, exact)), ([modes, literal]) => {
      expect(stackAfter(`${stackAfter(`${modes} ${literal}`)} ${literal} ==`)).toBe("true");
    }),
    { numRuns: 300 },
  );
});
