// Random numbers, drawn from the state's generator so that a seed repeats them.
import { CalcError } from "../../errors/calc-error";
import { add, multiply, negate, subtract } from "../../numbers/arithmetic";
import { isZero } from "../../numbers/compare";
import { bitLength, powerOfTen, reserveDigits } from "../../numbers/digits";
import { fromScaled } from "../../numbers/float";
import { defineOperator, type Operator } from "../../registry/operator";
import type { Context } from "../../values/context";
import { type Float, type Integer, integer, isInteger, isReal, type Value } from "../../values/value";
import { isVector } from "../../values/vector";

/** An integer from 0 up to a positive `bound`. Drawing again, rather than reducing, keeps all equally likely. */
function below(math: Context, bound: Integer): Integer {
  const bits = Math.max(1, bitLength(BigInt(bound) - 1n));
  for (;;) {
    math.charge(20 + bits);
    let hex = "0x";
    for (let drawn = 0; drawn < bits; drawn += 32) hex += math.random().toString(16).padStart(8, "0");
    const candidate = BigInt.asUintN(bits, BigInt(hex));
    if (candidate < bound) return integer(candidate);
  }
}

function unit(math: Context): Float {
  const { precision } = math.modes;
  reserveDigits(math, precision);
  return fromScaled({ coefficient: BigInt(below(math, powerOfTen(precision))), exponent: -precision });
}

/** A standard normal deviate, by Marsaglia's polar method. */
function normal(math: Context): Value {
  for (;;) {
    const [x, y] = [unit(math), unit(math)].map((u) => math.sub(math.mul(u, 2), 1)) as [Value, Value];
    const radius = math.add(math.square(x), math.square(y));
    if (isZero(radius) || math.compare(radius, 1) >= 0) continue;
    return math.mul(x, math.sqrt(math.div(math.mul(-2, math.apply("ln", radius)), radius)));
  }
}

function draw(math: Context, from: Value | undefined): Value {
  if (from === undefined) return unit(math);
  if (isZero(from)) return normal(math);
  if (isInteger(from)) return from < 0 ? negate(below(math, -from)) : below(math, from);
  if (isReal(from)) return multiply(math.with({ rounding: "down" }), unit(math), from);
  if (isVector(from) && from.items.length > 0) return from.items[Number(below(math, from.items.length))] as Value;
  throw new CalcError("type", `random needs a real or a vector with items, but found ${math.format(from)}`);
}

export const chance: Operator[] = [
  defineOperator({
    name: "random",
    effect: "from? -- x",
    summary: "A float from 0 up to 1. Given a bound, a number below it; given 0, a normal deviate; or a vector's item.",
    examples: { "random floor": "0", "[7] random:1": "7" },
    run: draw,
  }),
  defineOperator({
    name: "randint",
    effect: "low:integer high:integer -- n",
    summary: "A random integer from low to high, both included.",
    examples: { "1 6 randint 7 <": "true" },
    run(math, low, high) {
      if (high < low)
        throw new CalcError(
          "domain",
          `randint needs the low end first, but found ${math.format(low)} and ${math.format(high)}`,
        );
      return add(math, low, below(math, BigInt(high) - BigInt(low) + 1n));
    },
  }),
  defineOperator({
    name: "uniform",
    effect: "low:real high:real -- x",
    summary: "A random float between low and high.",
    examples: { "1 2 uniform floor": "1" },
    run: (math, low, high) => add(math, low, multiply(math, unit(math), subtract(math, high, low))),
  }),
  defineOperator({
    name: "dice",
    effect: "count:small sides:small -- total",
    summary: "The total of rolling some dice.",
    examples: { "3 6 dice 19 <": "true" },
    run(math, count, sides) {
      if (count < 0 || sides < 1) {
        throw new CalcError("domain", `dice needs 0 or more dice of 1 or more sides, but found ${count} and ${sides}`);
      }
      math.charge(20 * count);
      let total = BigInt(count);
      for (let i = 0; i < count; i++) total += BigInt(below(math, sides));
      return integer(total);
    },
  }),
];
