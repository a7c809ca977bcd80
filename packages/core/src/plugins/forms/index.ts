// @calc/core/forms: error forms, intervals, modulo forms, polar numbers and the undirected infinity.
import { unevaluatedMethods } from "@calc/core/formula";
import { definePlugin, traversing } from "@calc/core/kit";
import { conversions, floatMethod } from "./conversions";
import { errorFallback, errorMethods } from "./error-forms";
import { floatParts } from "./float-parts";
import { intervalFunctions } from "./interval-functions";
import { intervalMethods } from "./intervals";
import { moduloMethods } from "./modulo-forms";
import { formOperators } from "./operators";
import { polarFallback, polarMethods, preferPolar } from "./polar";
import { formatDirected, undirectedMethods, undirectedPoles } from "./undirected";
import { formTypes, readForm } from "./writing";

export { meanOf } from "./error-forms";
export { wholeEnds } from "./intervals";
export {
  type End,
  type ErrorForm,
  endsOf,
  errorForm,
  type Interval,
  interval,
  isErrorForm,
  isInterval,
  isModuloForm,
  isPolar,
  type ModuloForm,
  maskOf,
  type Polar,
} from "./types";

const onFormulas = unevaluatedMethods(["float", "polar", "rect"]);

export const forms = definePlugin({
  name: "forms",
  types: formTypes,
  literals: [readForm],
  format: formatDirected,
  operators: traversing([...formOperators, ...floatParts, ...conversions]),
  methods: {
    "error-form": { ...errorMethods, float: floatMethod },
    interval: { ...intervalMethods, ...intervalFunctions, float: floatMethod },
    modulo: { ...moduloMethods, float: floatMethod },
    polar: { ...polarMethods, float: floatMethod },
    uinf: undirectedMethods,
    symbol: onFormulas,
    formula: onFormulas,
  },
  fallbacks: { "error-form": errorFallback, polar: polarFallback },
  modes: [
    {
      name: "polar",
      summary: "Complex results are polar, where the arguments do not decide.",
      initial: false,
      intercept: preferPolar,
    },
    {
      name: "undirected",
      summary: "In infinite mode, dividing by zero gives uinf rather than inf.",
      initial: false,
      intercept: undirectedPoles,
    },
  ],
});
