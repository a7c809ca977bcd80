// Error forms as weights, and lone forms as distributions.
import { type Interval, isErrorForm, isInterval, meanOf, wholeEnds } from "@calc/core/forms";
import { type Context, isInteger, type Method, type Value, vector } from "@calc/core/kit";
import { accurately, at, flattened, pairedData, sum } from "@calc/core/linear";
import { INFINITY, negate } from "@calc/core/numbers";

type Data = readonly Value[];
type Methods = Readonly<Record<string, Method>>;

/** The reciprocal of the variance of each observation, which may have several parts. */
export function weightsOf(math: Context, ...series: Data[]): Data {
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

function weightedMean(math: Context, data: Data, weights: Data): Value {
  return math.div(
    sum(
      math,
      data.map((item, i) => math.mul(meanOf(item), at(weights, i))),
    ),
    sum(math, weights),
  );
}

function weightedCovariance(math: Context, x: Data, y: Data, weights: Data, lost: number): Value {
  const [a, b] = [weightedMean(math, x, weights), weightedMean(math, y, weights)];
  const products = x.map((item, i) => math.mul(math.sub(meanOf(item), a), math.sub(meanOf(at(y, i)), b)));
  return math.div(math.mul(weightedMean(math, products, weights), x.length), x.length - lost);
}

/** An exact value outweighs any with an error, so only data that all have errors are weighted. */
function weighted(name: string, calculate: (math: Context, data: Data, weights: Data) => Value): Method {
  return (math, ...values) => {
    const data = flattened(math, values);
    if (!data.some(isErrorForm)) return undefined;
    if (data.every(isErrorForm)) return accurately(math, [], (wide) => calculate(wide, data, weightsOf(wide, data)));
    return math.apply(name, vector(data.filter((item) => !isErrorForm(item))));
  };
}

function weightedPairs(calculate: (math: Context, x: Data, y: Data, weights: Data) => Value): Method {
  return (math, ...values) => {
    const [x, y] = pairedData(math, values);
    if (!x.some(isErrorForm) && !y.some(isErrorForm)) return undefined;
    return accurately(math, [], (wide) => calculate(wide, x, y, weightsOf(wide, x, y)));
  };
}

function rootOf(name: string): Method {
  return (math, ...values) =>
    flattened(math, values).some(isErrorForm) || (values.length === 1 && isInterval(values[0]))
      ? accurately(math, [], (wide) => wide.sqrt(wide.apply(name, ...values)))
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
function normal(name: string, property: (math: Context, mean: Value, error: Value) => Value): Method {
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
function uniform(property: (math: Context, low: Value, high: Value, whole: boolean) => Value): Method {
  const ends = (math: Context, range: Interval): Value => {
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
