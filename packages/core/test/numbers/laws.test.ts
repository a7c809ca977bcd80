import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { integer } from "../../src/entries/kit";
import * as numbers from "../../src/entries/numbers";

const { add, subtract, multiply, divide, float, fraction, compareReals, modulo, floorDivide } = numbers;

const ROUNDINGS = { up: 0, down: 1, ceiling: 2, floor: 3, "half-up": 4, "half-down": 5, "half-even": 6 };

function context(modes = {}) {
  const unlimited = () => {};
  return {
    modes: { precision: 34, rounding: "half-even", ...modes },
    charge: unlimited,
    chargeFor: unlimited,
    checkDigits: unlimited,
    checkItems: unlimited,
    with: (changes) => context({ ...modes, ...changes }),
  };
}

/** Runs of nines, zeros and fives make the carries and ties that random digits would miss. */
const digits = fc
  .array(fc.oneof(fc.constantFrom("9999999", "0000000", "0", "5", "9"), fc.nat(99999).map(String)), {
    minLength: 1,
    maxLength: 12,
  })
  .map((runs) => runs.join(""));
const floats = fc
  .tuple(
    fc.constantFrom("", "-"),
    digits,
    fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -200, max: 200 })),
  )
  .map(([sign, text, exponent]) => `${sign}${text}e${exponent}`);
const accuracies = fc.record({
  precision: fc.integer({ min: 1, max: 50 }),
  rounding: fc.constantFrom(...Object.keys(ROUNDINGS)),
});
const nearLimit = fc
  .tuple(fc.constantFrom(0n, 94906266n, 2n ** 52n, 2n ** 53n, -(2n ** 53n)), fc.bigInt(-3n, 3n))
  .map(([centre, offset]) => centre + offset);
const rationals = fc
  .tuple(fc.bigInt(-(10n ** 60n), 10n ** 60n), fc.oneof(fc.constant(1n), fc.bigInt(1n, 10n ** 60n)))
  .map(([top, bottom]) => fraction(context(), top, bottom));
const exactNumbers = fc.oneof(
  rationals,
  fc.tuple(rationals, rationals).map(([re, im]) => numbers.complex(re, im)),
);

const layout = ({ s, e, d }) => (d[0] === 0 ? 0 : { s, e, d });

describe("floats", () => {
  test.each([
    ["plus", add],
    ["minus", subtract],
    ["times", multiply],
    ["div", divide],
  ])("agree with decimal.js's %s in every precision and rounding", (method, operation) => {
    const Peer = Decimal.clone();
    fc.assert(
      fc.property(floats, floats, accuracies, (x, y, { precision, rounding }) => {
        fc.pre(!float(y).isZero());
        Peer.set({ precision, rounding: ROUNDINGS[rounding] });
        const result = operation(context({ precision, rounding }), float(x), float(y));
        expect(layout(result)).toEqual(layout(new Peer(x)[method](y)));
      }),
      { numRuns: 1500 },
    );
  });

  test("divide as decimal.js does by a divisor of about nine digits", () => {
    const Peer = Decimal.clone();
    const divisors = fc.oneof(fc.integer({ min: 1, max: 2e9 }), fc.integer({ min: 9e8 - 3, max: 9e8 + 3 }));
    fc.assert(
      fc.property(floats, divisors, fc.integer({ min: -20, max: 20 }), accuracies, (x, whole, shift, accuracy) => {
        const y = `${whole}e${shift}`;
        Peer.set({ precision: accuracy.precision, rounding: ROUNDINGS[accuracy.rounding] });
        expect(layout(divide(context(accuracy), float(x), float(y)))).toEqual(layout(new Peer(x).div(y)));
      }),
      { numRuns: 1500 },
    );
  });

  test("multiply as decimal.js does when they are long", () => {
    const [x, y] = ["7", "31"].map((run) => `0.${run.repeat(700)}`);
    const expected = new (Decimal.clone({ precision: 1000, rounding: 6 }))(x).times(y);
    expect(layout(multiply(context({ precision: 1000 }), float(x), float(y)))).toEqual(layout(expected));
  });

  test("survive the trip through a coefficient and an exponent", () => {
    fc.assert(
      fc.property(floats, (x) => {
        expect(layout(numbers.fromScaled(numbers.toScaled(float(x))))).toEqual(layout(float(x)));
      }),
    );
  });

  test("compare as their exact fractions do", () => {
    const math = context();
    const exact = (x) => fraction(math, ...Object.values(numbers.toRatio(math, x)));
    fc.assert(
      fc.property(floats.map(float), floats.map(float), (x, y) => {
        expect([compareReals(math, x, y), compareReals(math, exact(x), y)]).toEqual([x.cmp(y), x.cmp(y)]);
        expect(compareReals(math, exact(x), x)).toBe(0);
      }),
    );
  });

  test("leave the remainder that decimal.js does", () => {
    const Peer = Decimal.clone({ precision: 34, rounding: 6, modulo: Decimal.ROUND_FLOOR });
    fc.assert(
      fc.property(floats, floats, (x, y) => {
        fc.pre(!float(y).isZero());
        expect(layout(numbers.toFloat(context(), modulo(context(), float(x), float(y))))).toEqual(
          layout(new Peer(x).mod(y)),
        );
      }),
      { numRuns: 500 },
    );
  });
});

describe("exact numbers", () => {
  const math = context({ fractions: true });

  test("agree with BigInt around 2^53", () => {
    fc.assert(
      fc.property(nearLimit, nearLimit, (x, y) => {
        const [a, b] = [integer(x), integer(y)];
        expect([add, subtract, multiply].map((operation) => operation(math, a, b))).toEqual(
          [x + y, x - y, x * y].map(integer),
        );
        if (y === 0n) return;
        const rest = ((x % y) + y) % y;
        expect([floorDivide(math, a, b), modulo(math, a, b)]).toEqual([(x - rest) / y, rest].map(integer));
      }),
      { numRuns: 1000 },
    );
  });

  test("form a field", () => {
    fc.assert(
      fc.property(exactNumbers, exactNumbers, exactNumbers, (x, y, z) => {
        expect(add(math, add(math, x, y), z)).toEqual(add(math, x, add(math, z, y)));
        expect(multiply(math, x, add(math, y, z))).toEqual(add(math, multiply(math, y, x), multiply(math, x, z)));
        expect(subtract(math, add(math, x, y), y)).toEqual(x);
        if (y !== 0) expect(divide(math, multiply(math, x, y), y)).toEqual(x);
      }),
    );
  });

  test("have a bit length that is exact next to a power of two", () => {
    fc.assert(
      fc.property(fc.nat(5000), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n), (bits, offset, sign) => {
        const size = (4n << BigInt(bits)) + offset;
        expect(numbers.bitLength(sign * size)).toBe(size.toString(2).length);
      }),
    );
  });

  test("have the greatest common divisor that Euclid finds", () => {
    const euclid = (x, y) => (y === 0n ? x : euclid(y, x % y));
    const large = fc.bigInt(0n, 10n ** 150n);
    fc.assert(
      fc.property(
        large,
        large,
        large,
        (x, y, shared) => numbers.gcd(math, -x * shared, y * shared) === euclid(x, y) * shared,
      ),
    );
  });
});
