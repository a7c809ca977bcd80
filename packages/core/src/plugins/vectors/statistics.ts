// What Calc adds to plain statistics: error forms as weights, forms as distributions, and histograms.
import { errorForm, type Interval, isErrorForm, isInterval, wholeEnds } from "@calc/core/forms";
import { formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isInteger,
  isNumeric,
  isReal,
  isSymbol,
  isVector,
  type Method,
  type Operator,
  type Value,
  type Vector,
  vector,
} from "@calc/core/kit";
import { accurately, at, flattened, pairedData, sum, wrongShape } from "@calc/core/linear";
import { INFINITY, isFiniteNumber, narrow, negate, widened } from "@calc/core/numbers";

type Data = readonly Value[];
type Methods = Readonly<Record<string, Method>>;

function meanOf(value: Value): Value {
  return isErrorForm(value) ? value.mean : value;
}

/** The reciprocal of the variance of each observation, which may have several parts. */
function weightsOf(math: Calculator, ...series: Data[]): Data {
  const variance = (value: Value): Value => (isErrorForm(value) ? math.square(value.error) : 0);
  return at(series, 0).map((_, i) =>
    math.div(
      1,
      sum(
        math,
        series.map((data) => variance(at(data, i))),
      ),
    ),
  );
}

function weightedMean(math: Calculator, data: Data, weights: Data): Value {
  return math.div(
    sum(
      math,
      data.map((item, i) => math.mul(meanOf(item), at(weights, i))),
    ),
    sum(math, weights),
  );
}

function weightedCovariance(math: Calculator, x: Data, y: Data, weights: Data, lost: number): Value {
  const [a, b] = [weightedMean(math, x, weights), weightedMean(math, y, weights)];
  const products = x.map((item, i) => math.mul(math.sub(meanOf(item), a), math.sub(meanOf(at(y, i)), b)));
  return math.div(math.mul(weightedMean(math, products, weights), x.length), x.length - lost);
}

function rounded(math: Calculator, calculate: (wide: Calculator) => Value): Value {
  const result = calculate(widened(math));
  return isNumeric(result) ? narrow(math, result) : result;
}

/** An exact value outweighs any with an error, so only data that all have errors are weighted. */
function weighted(name: string, calculate: (math: Calculator, data: Data, weights: Data) => Value): Method {
  return (math, ...values) => {
    const data = flattened(math, values);
    if (!data.some(isErrorForm)) return undefined;
    if (data.every(isErrorForm)) return rounded(math, (wide) => calculate(wide, data, weightsOf(wide, data)));
    return math.apply(name, vector(data.filter((item) => !isErrorForm(item))));
  };
}

function weightedPairs(calculate: (math: Calculator, x: Data, y: Data, weights: Data) => Value): Method {
  return (math, ...values) => {
    const [x, y] = pairedData(math, values);
    if (!x.some(isErrorForm) && !y.some(isErrorForm)) return undefined;
    return rounded(math, (wide) => calculate(wide, x, y, weightsOf(wide, x, y)));
  };
}

function rootOf(name: string): Method {
  return (math, ...values) =>
    flattened(math, values).some(isErrorForm) || (values.length === 1 && isInterval(values[0]))
      ? rounded(math, (wide) => wide.sqrt(wide.apply(name, ...values)))
      : undefined;
}

const deviations: Methods = { stdev: rootOf("variance"), pstdev: rootOf("pvariance") };

function weightedVariance(name: string, lost: number): Method {
  return weighted(name, (math, data, weights) => weightedCovariance(math, data, data, weights, lost));
}

export const weightedMethods: Methods = {
  ...deviations,
  mean: weighted("mean", weightedMean),
  variance: weightedVariance("variance", 1),
  pvariance: weightedVariance("pvariance", 0),
  median(math, ...values) {
    const data = flattened(math, values);
    return data.some(isErrorForm) ? math.apply("median", vector(data.map(meanOf))) : undefined;
  },
  covariance: weightedPairs((math, x, y, weights) => weightedCovariance(math, x, y, weights, 1)),
  pcovariance: weightedPairs((math, x, y, weights) => weightedCovariance(math, x, y, weights, 0)),
  correlation: weightedPairs((math, x, y, weights) => {
    const moment = (a: Data, b: Data): Value => weightedCovariance(math, a, b, weights, 0);
    return math.div(moment(x, y), math.sqrt(math.mul(moment(x, x), moment(y, y))));
  }),
};

/** A lone error form stands for a normal distribution. Several are data. */
function normal(name: string, property: (math: Calculator, mean: Value, error: Value) => Value): Method {
  return (math, ...values) => {
    const [form] = values;
    return values.length === 1 && isErrorForm(form)
      ? property(math, form.mean, form.error)
      : weightedMethods[name]?.(math, ...values);
  };
}

export const normalMethods: Methods = {
  ...deviations,
  mean: normal("mean", (_, mean) => mean),
  median: normal("median", (_, mean) => mean),
  variance: normal("variance", (math, _, error) => math.square(error)),
  pvariance: normal("pvariance", (math, _, error) => math.square(error)),
  vmax: normal("vmax", () => INFINITY),
  vmin: normal("vmin", () => negate(INFINITY)),
};

/** A lone interval stands for a uniform distribution: over its integers if both ends are integers. */
function uniform(property: (math: Calculator, low: Value, high: Value, whole: boolean) => Value): Method {
  const ends = (math: Calculator, range: Interval): Value => {
    const whole = isInteger(range.low.value) && isInteger(range.high.value);
    const [low, high] = whole ? wholeEnds(math, range) : [range.low.value, range.high.value];
    return property(math, low, high, whole);
  };
  return (math, ...values) => (values.length === 1 && isInterval(values[0]) ? ends(math, values[0]) : undefined);
}

function uniformVariance(sample: boolean): Method {
  return uniform((math, low, high, whole) => {
    const width = math.sub(high, low);
    const product = whole ? math.mul(math.add(width, Number(sample)), math.add(width, 2)) : math.square(width);
    return math.div(product, 12);
  });
}

const middle = uniform((math, low, high) => math.div(math.add(low, high), 2));

export const uniformMethods: Methods = {
  ...deviations,
  mean: middle,
  median: middle,
  variance: uniformVariance(true),
  pvariance: uniformVariance(false),
  vmin: uniform((_, low) => low),
  vmax: uniform((_, __, high) => high),
};

const OF_DATA = "vcount vsum vmax vmin vmeane vprod mean median hmean gmean rms variance pvariance stdev pstdev";
const OF_PAIRS = "covariance pcovariance correlation";

/** A variable stands for the vector that is stored in it. Anything else symbolic leaves the statistic as written. */
export const storedMethods: Methods = Object.fromEntries(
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
function binOf(math: Calculator, value: Value, bins: number | Vector): number {
  if (typeof bins === "number")
    return isReal(value) && !isFiniteNumber(value) ? -1 : Number(math.apply("floor", value));
  const twice = math.mul(value, 2);
  return bins.items.findIndex((centre, i) => {
    const next = bins.items[i + 1];
    return next === undefined || math.compare(twice, math.add(centre, next)) <= 0;
  });
}

function histogram(math: Calculator, data: Vector, weights: Value, bins: Value): Value {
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

function meanWithError(math: Calculator, data: Data): Value {
  const exact = data.filter((item) => !isErrorForm(item));
  const error = rounded(math, (wide) => {
    if (exact.length === 0 && data.length > 0) return wide.sqrt(wide.div(1, sum(wide, weightsOf(wide, data))));
    return wide.sqrt(wide.div(wide.apply("variance", vector(exact)), exact.length));
  });
  return errorForm(math, math.apply("mean", vector(data)), error);
}

/** Converges quadratically, so the logarithms of the precision and of the exponents bound the rounds. */
function arithmeticGeometricMean(math: Calculator, x: Value, y: Value): Value {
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
  calculate: (math: Calculator, data: Data) => Value,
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

function extreme(name: string, ofNothing: Value): (math: Calculator, data: Data) => Value {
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
    run: (math, x, y) => rounded(math, (wide) => arithmeticGeometricMean(wide, x, y)),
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
