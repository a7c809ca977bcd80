// The statistics that Calc has beyond the plain ones.
import { errorForm, isErrorForm } from "@calc/core/forms";
import { formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Context,
  defineOperator,
  isReal,
  isSymbol,
  isVector,
  type Method,
  type Operator,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { accurately, at, flattened, sum, wrongShape } from "@calc/core/linear";
import { INFINITY, isFiniteNumber, negate } from "@calc/core/numbers";

import { weightsOf } from "./weighted";

type Data = readonly Value[];

const OF_DATA = "vcount vsum vmax vmin vmeane vprod mean median hmean gmean rms variance pvariance stdev pstdev";
const OF_PAIRS = "covariance pcovariance correlation";

/** A variable stands for the vector that is stored in it. Anything else symbolic leaves the statistic as written. */
export const storedMethods: Readonly<Record<string, Method>> = Object.fromEntries(
  `${OF_DATA} ${OF_PAIRS}`.split(" ").map((name): [string, Method] => [
    name,
    (math, ...values) => {
      const found = values.map((value) =>
        isSymbol(value) && isVector(math.variable(value.name)) ? (math.variable(value.name) ?? value) : value,
      );
      return found.some(isSymbolic) ? formula(name, values) : math.apply(name, ...found);
    },
  ]),
);

/** The bin of a value: its floor, or with a vector of centres the nearest of them. */
function binOf(math: Context, value: Value, bins: number | Vector): number {
  if (typeof bins === "number")
    return isReal(value) && !isFiniteNumber(value) ? -1 : Number(math.apply("floor", value));
  const twice = math.mul(value, 2);
  return bins.items.findIndex((centre, i) => {
    const next = bins.items[i + 1];
    return next === undefined || math.compare(twice, math.add(centre, next)) <= 0;
  });
}

function histogram(math: Context, data: Vector, weights: Value, bins: Value): Value {
  if (!isVector(bins) && (typeof bins !== "number" || bins < 1)) {
    throw new CalcError(
      "domain",
      `histogram needs a number of bins or a vector of their centres, but found ${math.format(bins)}`,
    );
  }
  if (isVector(weights) && weights.items.length !== data.items.length) {
    throw wrongShape(math, "histogram needs a weight for each value", data, weights);
  }
  const length = isVector(bins) ? bins.items.length : bins;
  math.checkItems(length);
  const counts = new Array<Value>(length).fill(0);
  data.items.forEach((value, i) => {
    const bin = binOf(math, value, bins);
    if (bin >= 0 && bin < length)
      counts[bin] = math.add(at(counts, bin), isVector(weights) ? at(weights.items, i) : weights);
  });
  return vector(counts);
}

function meanWithError(math: Context, data: Data): Value {
  const exact = data.filter((item) => !isErrorForm(item));
  const error = accurately(math, [], (wide) => {
    if (exact.length === 0 && data.length > 0) return wide.sqrt(wide.div(1, sum(wide, weightsOf(wide, data))));
    return wide.sqrt(wide.div(wide.apply("variance", vector(exact)), exact.length));
  });
  return errorForm(math, math.apply("mean", vector(data)), error);
}

/** Converges quadratically, so the logarithms of the precision and of the exponents bound the rounds. */
function arithmeticGeometricMean(math: Context, x: Value, y: Value): Value {
  let [a, b] = [x, y];
  if (math.equal(math.mul(a, b), 0)) return 0;
  const close = math.with({ precision: math.modes.precision - 5 });
  for (let round = 0; round < 100 && !math.equal(close.apply("float", a), close.apply("float", b)); round++) {
    const root = math.sqrt(math.mul(a, b));
    a = math.div(math.add(a, b), 2);
    b = math.compare(math.abs(math.sub(a, root)), math.abs(math.add(a, root))) > 0 ? math.neg(root) : root;
  }
  return a;
}

function ofData(
  name: string,
  summary: string,
  example: [string, string],
  calculate: (math: Context, data: Data) => Value,
): Operator {
  return defineOperator({
    name,
    effect: "data more... -- result",
    summary,
    examples: { [`${example[0]} ${name}`]: example[1] },
    topic: "statistics",
    run: (math, ...values) => calculate(math, flattened(math, values)),
  });
}

function extreme(name: string, ofNothing: Value): (math: Context, data: Data) => Value {
  return (math, data) => (data.length === 0 ? ofNothing : data.reduce((x, y) => math.apply(name, x, y)));
}

export const statistics: Operator[] = [
  ofData(
    "vcount",
    "How many values there are, in any nesting of vectors.",
    ["[1 2; 3 4]", "4"],
    (_, data) => data.length,
  ),
  ofData("vsum", "The sum of the values in any nesting of vectors.", ["[1 2; 3 4]", "10"], (math, data) =>
    accurately(math, data, (wide) => sum(wide, data)),
  ),
  ofData(
    "vmax",
    "The greatest value in any nesting of vectors.",
    ["[1 2; 3 4]", "4"],
    extreme("max", negate(INFINITY)),
  ),
  ofData("vmin", "The least value in any nesting of vectors.", ["[1 2; 3 4]", "1"], extreme("min", INFINITY)),
  ofData("vmeane", "The mean with its standard error.", ["[1 3]", "2+/-1"], meanWithError),
  defineOperator({
    name: "agmean",
    effect: "x:number y:number -- mean",
    summary: "The arithmetic-geometric mean.",
    examples: { "6 precision 1 2 agmean": "1.45679" },
    topic: "statistics",
    run: (math, x, y) => accurately(math, [], (wide) => arithmeticGeometricMean(wide, x, y)),
  }),
  defineOperator({
    name: "histogram",
    effect: "data:vector bins last? -- counts",
    summary: "Counts the values in bins from 0 up, or around a vector of centres. Weights may come before the bins.",
    examples: { "[0 1 1.5 2] 3 histogram": "[1 2 1]" },
    topic: "statistics",
    run: (math, data, second, third) =>
      third === undefined ? histogram(math, data, 1, second) : histogram(math, data, second, third),
  }),
];
