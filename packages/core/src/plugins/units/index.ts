// @calc/core/units: quantities, and units in formulas.
import { definePlugin, traversing } from "@calc/core/kit";
import { quantityMethods } from "./arithmetic";
import { conversionOperators } from "./conversions";
import { definitionOperators } from "./definitions";
import { readQuantity, resolveUnit } from "./literal";
import { quantityType } from "./quantity";

export const units = definePlugin({
  name: "units",
  types: [quantityType],
  literals: [readQuantity],
  operators: traversing([...conversionOperators, ...definitionOperators]),
  methods: { quantity: quantityMethods },
  modes: [
    { name: "autorange", summary: "Whether converted units get the prefix that suits the amount.", initial: false },
  ],
  resolve: resolveUnit,
});
