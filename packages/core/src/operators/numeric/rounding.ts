import { CalcError } from "../../errors/calc-error";
import { sign } from "../../numbers/compare";
import { mapParts } from "../../numbers/complex";
import { toFloat } from "../../numbers/float";
import { readNumber } from "../../numbers/literal";
import { fraction, toRatio } from "../../numbers/rational";
import { divideWhole, roundToInteger, roundToPlaces } from "../../numbers/whole";
import { type Calculator, defineOperator, type Operator } from "../../registry/operator";
import type { Context, Rounding } from "../../values/context";
import { integer, isFloat, isNumeric, type Numeric, type Real, type Value } from "../../values/value";

function rounded(math: Context, x: Real, places: number, rounding: Rounding): Real {
  return places === 0 ? roundToInteger(math, x, rounding) : roundToPlaces(math, x, places, rounding);
}

interface Direction {
  readonly name: string;
  readonly rounding: Rounding;
  readonly words: string;
  /** What it makes of -2.5, which is also the quotient of -5 and 2. */
  readonly sample: number;
  readonly longName?: string;
}

const DIRECTIONS: readonly Direction[] = [
  { name: "floor", rounding: "floor", words: "down", sample: -3 },
  { name: "ceil", rounding: "ceiling", words: "up", sample: -2, longName: "ceiling" },
  { name: "trunc", rounding: "down", words: "towards zero", sample: -2, longName: "truncate" },
  { name: "round", rounding: "half-up", words: "to the nearest, with halves away from zero", sample: -3 },
  {
    name: "roundeven",
    rounding: "half-even",
    words: "to the nearest, with halves to even",
    sample: -2,
    longName: "rounde",
  },
];

/** Declares a rounding, and its twin that gives a float. */
function declareRoundings({ name, rounding, words, sample, longName }: Direction): Operator[] {
  return ["", "f"].map((prefix) =>
    defineOperator({
      name: prefix + name,
      aliases: longName ? [prefix + longName] : [],
      effect: "x:real places:small? -- rounded",
      summary: `Rounds x ${words}, to ${prefix ? "a whole float" : "an integer"} or to some places.`,
      examples: { [`-2.5 ${prefix}${name}`]: String(sample) },
      run(math, x, places = 0) {
        if (!prefix && !(math.modes.infinite && isFloat(x) && !x.isFinite())) return rounded(math, x, places, rounding);
        const done = isFloat(x) && (!x.isFinite() || (places >= 0 && x.isInteger()));
        return done ? x : toFloat(math, rounded(math, x, places, rounding));
      },
    }),
  );
}

/** As in Lisp, the nearest quotient takes halves to even. */
function declareDivision({ name, rounding, words, sample }: Direction): Operator {
  const word = `div${name.replace("even", "")}`;
  return defineOperator({
    name: word,
    aliases: name === "floor" ? ["divmod"] : [],
    effect: "x:real y:real -- quotient remainder",
    summary: `Divides x by y, rounding ${words}.`,
    examples: { [`-5 2 ${word}`]: `${sample} ${-5 - 2 * sample}` },
    elementwise: false,
    run: (math, x, y) => divideWhole(math, x, y, rounding),
  });
}

/** A number, or the number that a string spells. */
export function numberFrom(math: Calculator, value: Value): Numeric {
  if (isNumeric(value)) return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") {
    const text = value.trim().replace(/^(?=inf|nan)/i, "+");
    const literal = readNumber(text, 0, "rpn", math);
    if (literal?.end === text.length) return literal.value as Numeric;
  }
  throw new CalcError("type", `A number or a string that spells one is needed, but found ${math.format(value)}`);
}

export const roundings: Operator[] = [
  ...DIRECTIONS.flatMap(declareRoundings),
  ...DIRECTIONS.filter(({ name }) => name !== "round").map(declareDivision),
  defineOperator({
    name: "roundup",
    aliases: ["roundu"],
    effect: "x:real places:small? -- rounded",
    summary: "Rounds x to the nearest, with halves upwards, to an integer or to some places.",
    examples: { "-2.5 roundup": "-2" },
    run: (math, x, places = 0) => rounded(math, x, places, sign(x) < 0 ? "half-down" : "half-up"),
  }),
  defineOperator({
    name: "froundup",
    aliases: ["froundu"],
    effect: "x:real places:small? -- float",
    summary: "As `roundup`, but gives a float.",
    examples: { "2.5 froundup": "3" },
    run: (math, x, places = 0) => math.apply("float", math.apply("roundup", x, places)),
  }),
  defineOperator({
    name: "roundn",
    effect: "x:real places:small -- rounded",
    summary: "Rounds x to some places after the point, with halves away from zero.",
    examples: { "3.51 1 roundn": "3.5" },
    run: (math, x, places) => rounded(math, x, places, "half-up"),
  }),
  defineOperator({
    name: "modf",
    effect: "x:real -- fractional whole",
    summary: "The parts of x after and before the point.",
    examples: { "-2.5 modf": "-0.5 -2" },
    elementwise: false,
    run: (math, x) => divideWhole(math, x, 1, "down").reverse(),
  }),
  defineOperator({
    name: "int",
    effect: "x -- integer",
    summary: "A number, or a string that spells one, without its fractional part.",
    examples: { "3.14 int": "3", '"42" int': "42" },
    run: (math, x) => math.apply("trunc", typeof x === "string" ? numberFrom(math, x) : x),
  }),
  defineOperator({
    name: "float",
    effect: "x -- float",
    summary: "A number, or a string that spells one, as a float.",
    examples: { "1/4 float": "0.25", '"2.5" float': "2.5" },
    run: (math, x) => mapParts(numberFrom(math, x), (part) => toFloat(math, part)),
  }),
  defineOperator({
    name: "frac",
    aliases: ["fdiv"],
    names: { calc: "fdiv" },
    effect: "x:number y:number -- fraction",
    summary: "x divided by y, as a fraction if both are exact.",
    examples: { "3 6 frac": "1/2" },
    run: (math, x, y) => math.with({ fractions: true }).div(x, y),
  }),
  ...(["numerator", "denominator"] as const).map((part, index) =>
    defineOperator({
      name: part,
      effect: "x:real -- integer",
      summary: `The ${part} of x in lowest terms.`,
      examples: { [`3/4 ${part}`]: String(3 + index) },
      run(math, x) {
        const { numerator, denominator } = toRatio(math, x);
        return integer(toRatio(math, fraction(math, numerator, denominator))[part]);
      },
    }),
  ),
];
