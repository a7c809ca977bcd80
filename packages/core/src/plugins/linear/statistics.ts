import {
  CalcError,
  type Context,
  defineOperator,
  isNumeric,
  isReal,
  isVector,
  type Numeric,
  type Operator,
  rowsOf,
  type Value,
} from "@calc/core/kit";
import { add, compareReals, multiply, subtract } from "@calc/core/numbers";
import { accurately, sum } from "./arithmetic";
import { at, flattened, transposed, wrongShape } from "./shape";

type Data = readonly Value[];

function mean(math: Context, data: Data): Value {
  return math.div(sum(math, data), data.length);
}

function product(math: Context, data: Data): Value {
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
function covariance(math: Context, x: Data, y: Data, lost: number): Value {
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
function quantile(math: Context, data: Data, share: Value): Value {
  const sorted = ascending(math, data);
  const place = math.mul(share, data.length - 1);
  const index = Number(math.apply("floor", place));
  const [below, above = below] = [at(sorted, index), sorted[index + 1]];
  return math.equal(place, index) ? below : math.add(below, math.mul(math.sub(above, below), math.sub(place, index)));
}

function median(math: Context, data: Data): Value {
  const middle = ascending(math, data).slice((data.length - 1) >> 1, (data.length >> 1) + 1);
  return middle.length === 1 ? at(middle, 0) : mean(math, middle);
}

function commonest(math: Context, data: Data): Value {
  const sorted = ascending(math, data);
  let [best, longest, start] = [0, 0, 0];
  sorted.forEach((item, index) => {
    if (!math.equal(item, at(sorted, start))) start = index;
    if (index - start > longest) [best, longest] = [start, index - start];
  });
  return at(sorted, best);
}

function checkCount(name: string, data: Data, fewest: number): void {
  if (data.length >= fewest) return;
  throw new CalcError("dimension", `${name} needs a length of at least ${fewest}, but the data have ${data.length}`);
}

interface Statistic {
  /** Its word, its name in Calc, and any aliases. */
  readonly names: readonly [string, string, ...string[]];
  readonly summary: string;
  readonly example: readonly [data: string, result: string];
  readonly fewest: number;
}

function description({ names: [name, calc, ...aliases], summary, example }: Statistic) {
  return {
    name,
    aliases,
    names: { calc },
    summary,
    examples: { [`${example[0]} ${name}`]: example[1] },
    topic: "statistics",
  };
}

function single(statistic: Statistic, calculate: (math: Context, data: Data) => Value): Operator {
  return defineOperator({
    ...description(statistic),
    effect: "data more... -- result",
    run(math, ...values) {
      const data = flattened(math, values);
      checkCount(statistic.names[0], data, statistic.fewest);
      return accurately(math, data, (wide) => calculate(wide, data));
    },
  });
}

/** The two series of paired data, given apart or as the columns of one matrix. */
export function pairedData(math: Context, values: readonly Value[]): [Data, Data] {
  const [first = 0, second] = values;
  const [x = [], y, extra] =
    second === undefined ? transposed(rowsOf(first) ?? []) : values.map((value) => flattened(math, [value]));
  if (x.length === y?.length && !extra) return [x, y];
  throw wrongShape(math, "Paired data are two vectors of the same length, or a matrix of two columns", ...values);
}

function paired(statistic: Statistic, calculate: (math: Context, x: Data, y: Data) => Value): Operator {
  return defineOperator({
    ...description(statistic),
    effect: "x y? -- result",
    takes: (top) => (isVector(top) && rowsOf(top)?.[0]?.length === 2 ? 1 : 2),
    run(math, ...values) {
      const [x, y] = pairedData(math, values as Value[]);
      checkCount(statistic.names[0], x, statistic.fewest);
      return accurately(math, [...x, ...y], (wide) => calculate(wide, x, y));
    },
  });
}

const SAMPLE = "[1 3 5]";

export const statistics: Operator[] = [
  single(
    {
      names: ["vprod", "vprod"],
      summary: "The product of the values in any nesting of vectors.",
      example: [SAMPLE, "15"],
      fewest: 0,
    },
    product,
  ),
  single(
    { names: ["mean", "vmean", "average", "avg"], summary: "The arithmetic mean.", example: [SAMPLE, "3"], fewest: 1 },
    mean,
  ),
  single(
    {
      names: ["median", "vmedian"],
      summary: "The middle value, or the mean of the two in the middle.",
      example: ["[9 1 3 4]", "3.5"],
      fewest: 1,
    },
    median,
  ),
  single(
    {
      names: ["commonest", "vmode"],
      summary: "The mode: the lowest of the values that occur most often.",
      example: ["[3 1 3 2]", "3"],
      fewest: 1,
    },
    commonest,
  ),
  single(
    { names: ["hmean", "vhmean"], summary: "The harmonic mean.", example: ["[2 6]", "3"], fewest: 1 },
    (math, data) =>
      math.div(
        data.length,
        sum(
          math,
          data.map((item) => math.div(1, item)),
        ),
      ),
  ),
  single(
    { names: ["gmean", "vgmean"], summary: "The geometric mean.", example: ["[2 8]", "4"], fewest: 1 },
    (math, data) => math.apply("nroot", product(math, data), data.length),
  ),
  single(
    { names: ["rms", "rms"], summary: "The root of the mean square.", example: ["[1 7]", "5"], fewest: 1 },
    (math, data) =>
      math.sqrt(
        mean(
          math,
          data.map((item) => math.apply("abssqr", item)),
        ),
      ),
  ),
  single(
    { names: ["variance", "vvar", "var"], summary: "The sample variance.", example: [SAMPLE, "4"], fewest: 2 },
    (math, data) => covariance(math, data, data, 1),
  ),
  single(
    { names: ["pvariance", "vpvar"], summary: "The population variance.", example: ["[1 5]", "4"], fewest: 1 },
    (math, data) => covariance(math, data, data, 0),
  ),
  single(
    {
      names: ["stdev", "vsdev", "stddev", "std"],
      summary: "The sample standard deviation.",
      example: [SAMPLE, "2"],
      fewest: 2,
    },
    (math, data) => math.sqrt(covariance(math, data, data, 1)),
  ),
  single(
    { names: ["pstdev", "vpsdev"], summary: "The population standard deviation.", example: ["[1 5]", "2"], fewest: 1 },
    (math, data) => math.sqrt(covariance(math, data, data, 0)),
  ),
  paired(
    {
      names: ["covariance", "vcov"],
      summary: "The sample covariance of paired data.",
      example: [`${SAMPLE} [2 4 9]`, "7"],
      fewest: 2,
    },
    (math, x, y) => covariance(math, x, y, 1),
  ),
  paired(
    {
      names: ["pcovariance", "vpcov"],
      summary: "The population covariance of paired data.",
      example: ["[1 3] [2 6]", "2"],
      fewest: 1,
    },
    (math, x, y) => covariance(math, x, y, 0),
  ),
  paired(
    {
      names: ["correlation", "vcorr"],
      summary: "The linear correlation coefficient of paired data.",
      example: [`${SAMPLE} [6 4 2]`, "-1"],
      fewest: 2,
    },
    (math, x, y) =>
      math.div(covariance(math, x, y, 0), math.sqrt(math.mul(covariance(math, x, x, 0), covariance(math, y, y, 0)))),
  ),
  defineOperator({
    name: "quantile",
    effect: "data:vector share:real -- value",
    summary: "The value below which a share of the data lies, from 0 for the least to 1 for the greatest.",
    examples: { "[1 3 5] 0.25 quantile": "2" },
    topic: "statistics",
    run(math, values, share) {
      const data = flattened(math, [values]);
      checkCount("quantile", data, 1);
      if (math.compare(share, 0) >= 0 && math.compare(share, 1) <= 0) return quantile(math, data, share);
      throw new CalcError("domain", `quantile needs a share from 0 to 1, but found ${math.format(share)}`);
    },
  }),
];
