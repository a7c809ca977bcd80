import { CalcError, type Context, defineOperator, isVector, type Operator, rowsOf, type Value } from "@calc/core/kit";
import { accurately, sum } from "./arithmetic";
import { commonest, covariance, type Data, mean, median, product, quantile } from "./measures";
import { flattened, transposed, wrongShape } from "./shape";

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
