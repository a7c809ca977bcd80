// The words that make forms and take them apart.
import { defineOperator, isVector, type Operator, type Value, vector } from "@calc/core/kit";
import { meanOf } from "./error-forms";
import { takeModulo } from "./modulo-forms";
import { polar, toPolar, toRectangular } from "./polar";
import { endsOf, errorForm, isErrorForm, isPolar, maskedInterval, UNDIRECTED } from "./types";

function eachItem(value: Value, change: (item: Value) => Value): Value {
  return isVector(value) ? vector(value.items.map((item) => eachItem(item, change))) : change(value);
}

export const formOperators: Operator[] = [
  defineOperator({
    name: "sdev",
    aliases: ["+/-", "±", "plusminus"],
    effect: "mean error -- form",
    summary: "A measurement with a standard deviation.",
    examples: { "10 0.3 sdev": "10+/-0.3", "10+/-0.3 5+/-0.4 +": "15+/-0.5" },
    run: errorForm,
  }),
  defineOperator({
    name: "nominal",
    effect: "form -- mean",
    summary: "The mean of an error form. Any other value is its own.",
    examples: { "10+/-0.3 nominal": "10" },
    run: (_, form) => eachItem(form, meanOf),
  }),
  defineOperator({
    name: "uncertainty",
    effect: "form -- error",
    summary: "The standard deviation of an error form, or 0.",
    examples: { "10+/-0.3 uncertainty": "0.3" },
    run: (_, form) => eachItem(form, (item) => (isErrorForm(item) ? item.error : 0)),
  }),
  defineOperator({
    name: "interval",
    effect: "low high -- interval",
    summary: "The closed interval from low to high.",
    examples: { "1 2 interval": "[1 .. 2]", "[1 .. 2] [3 .. 4) *": "[3 .. 8)" },
    run: (math, low, high) => maskedInterval(math, 3, low, high),
  }),
  defineOperator({
    name: "intv",
    effect: "brackets:small low high -- interval",
    summary: "An interval that is open (0), closed above (1), closed below (2) or closed (3).",
    examples: { "2 0 1 intv": "[0 .. 1)" },
    run: maskedInterval,
  }),
  defineOperator({
    name: "bounds",
    effect: "interval -- low high",
    summary: "The ends of an interval.",
    examples: { "[1 .. 2] bounds": "1 2" },
    run: (_, range) => endsOf(range).map((end) => end.value),
  }),
  defineOperator({
    name: "makemod",
    effect: "x modulus -- form",
    summary: "x as a number that is reduced by the modulus after every operation.",
    examples: { "27 10 makemod": "7mod10", "3mod7 inv": "5mod7" },
    run: takeModulo,
  }),
  defineOperator({
    name: "polar",
    effect: "z angle? -- polar",
    summary: "A complex number in polar form; or, with an angle, the one of radius z.",
    examples: { "degrees-on 2j polar": "2∠90", "degrees-on 2 30 polar:2 square": "4∠60" },
    run(math, z, angle) {
      if (angle !== undefined) return polar(math, z, angle);
      return eachItem(z, (item) => toPolar(math, item));
    },
  }),
  defineOperator({
    name: "rect",
    effect: "z -- rectangular",
    summary: "A complex number in rectangular form.",
    examples: { "degrees-on 2∠90 rect": "2j" },
    run: (math, z) => eachItem(z, (item) => toRectangular(math, item)),
  }),
  defineOperator({
    name: "forms:switch",
    effect: "z -- other",
    summary: "Converts a complex number between the rectangular and polar forms.",
    run: (math, z) => eachItem(z, (item) => math.apply(isPolar(item) ? "rect" : "polar", item)),
  }),
  defineOperator({
    name: "uinf",
    effect: "-- uinf",
    summary: "The infinity that has no direction.",
    examples: { "uinf neg": "uinf", "1 uinf /": "0" },
    run: () => UNDIRECTED,
  }),
];
