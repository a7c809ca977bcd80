// @calc/core/vectors: Calc's vector commands: packing, sets, weighted statistics, and mapping with any function.
import { forms } from "@calc/core/forms";
import { formulas, unevaluatedMethods } from "@calc/core/formula";
import { definePlugin } from "@calc/core/kit";
import { linear } from "@calc/core/linear";
import { building, identityMethods } from "./building";
import { extracting } from "./extracting";
import { mapping } from "./mapping";
import { nesting } from "./nesting";
import { sorting } from "./order";
import { packing } from "./packing";
import { reducing } from "./reducing";
import { sets } from "./sets";
import { statistics, storedMethods } from "./statistics";
import { normalMethods, uniformMethods, weightedMethods } from "./weighted";

/** A variable may stand for a whole set. */
const onUnknownSets = unevaluatedMethods(
  "vunion vint vdiff vxor rdup vcompl vfloor venum vcard vspan vpack".split(" "),
);

export const vectors = definePlugin({
  name: "vectors",
  requires: [linear, forms, formulas],
  operators: [building, extracting, sorting, packing, sets, statistics, mapping, reducing, nesting].flat(),
  methods: {
    vector: { ...identityMethods, ...weightedMethods },
    "error-form": normalMethods,
    interval: uniformMethods,
    symbol: { ...storedMethods, ...onUnknownSets },
    formula: { ...storedMethods, ...onUnknownSets, ...identityMethods },
  },
});
