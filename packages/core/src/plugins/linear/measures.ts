// The centre and the spread of data.
import { type Context, isNumeric, isReal, type Numeric, type Value } from "@calc/core/kit";
import { add, compareReals, multiply, subtract } from "@calc/core/numbers";
import { sum } from "./arithmetic";
import { at } from "./shape";

export type Data = readonly Value[];

export function mean(math: Context, data: Data): Value {
  return math.div(sum(math, data), data.length);
}

export function product(math: Context, data: Data): Value {
  return data.reduce((x, y) => math.mul(x, y), 1);
}

/**
 * Measures numbers from the first, not from their mean: that prevents cancellation just as well, takes one pass, and
 * keeps exact data exact until the one division.
 */
function numericCovariance(math: Context, x: readonly Numeric[], y: readonly Numeric[], lost: number): Value {
  const count = x.length;
  let [alongX, alongY, products]: [Numeric, Numeric, Numeric] = [0, 0, 0];
  math.charge(4 * count);
  for (let i = 1; i < count; i++) {
    const dx = subtract(math, at(x, i), at(x, 0));
    const dy = x === y ? dx : subtract(math, at(y, i), at(y, 0));
    alongX = add(math, alongX, dx);
    alongY = x === y ? alongX : add(math, alongY, dy);
    products = add(math, products, multiply(math, dx, dy));
  }
  return math.div(math.sub(math.mul(count, products), math.mul(alongX, alongY)), count * (count - lost));
}

/** The covariance, of which `lost` is 1 for a sample and 0 for a population. */
export function covariance(math: Context, x: Data, y: Data, lost: number): Value {
  if (x.every(isNumeric) && y.every(isNumeric)) return numericCovariance(math, x, y, lost);
  const [a, b] = [mean(math, x), mean(math, y)];
  const products = x.map((item, i) =>
    x === y ? math.square(math.sub(item, a)) : math.mul(math.sub(item, a), math.sub(at(y, i), b)),
  );
  return math.div(sum(math, products), x.length - lost);
}

function ascending(math: Context, data: Data): Data {
  math.charge(Math.ceil(2 * data.length * Math.log2(data.length + 1)));
  if (data.every((item) => typeof item === "number")) return [...Float64Array.from(data).sort()];
  if (data.every(isReal)) return data.toSorted((x, y) => compareReals(math, x, y));
  return data.toSorted((x, y) => math.compare(x, y));
}

/** Interpolates between the sorted values on either side. */
export function quantile(math: Context, data: Data, share: Value): Value {
  const sorted = ascending(math, data);
  const place = math.mul(share, data.length - 1);
  const index = Number(math.apply("floor", place));
  const [below, above = below] = [at(sorted, index), sorted[index + 1]];
  return math.equal(place, index) ? below : math.add(below, math.mul(math.sub(above, below), math.sub(place, index)));
}

export function median(math: Context, data: Data): Value {
  const middle = ascending(math, data).slice((data.length - 1) >> 1, (data.length >> 1) + 1);
  return middle.length === 1 ? at(middle, 0) : mean(math, middle);
}

export function commonest(math: Context, data: Data): Value {
  const sorted = ascending(math, data);
  let [best, longest, start] = [0, 0, 0];
  sorted.forEach((item, index) => {
    if (!math.equal(item, at(sorted, start))) start = index;
    if (index - start > longest) [best, longest] = [start, index - start];
  });
  return at(sorted, best);
}
