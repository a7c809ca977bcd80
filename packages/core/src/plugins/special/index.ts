// @calc/core/special: special functions, probability distributions, combinatorial sequences and further constants.
import { definePlugin, type Operator } from "@calc/core/kit";
import { constants } from "./constants";
import { distributions } from "./distributions";
import { elementary } from "./elementary";
import { specialFunctions } from "./functions";
import { randomOperators } from "./random";
import { sequences } from "./sequences";

function under(topic: string, operators: readonly Operator[]): Operator[] {
  return operators.map((operator) => ({ topic, elementwise: true, ...operator }));
}

export const special = definePlugin({
  name: "special",
  operators: [
    ...under("special functions", [...specialFunctions, ...elementary]),
    ...under("distributions", distributions),
    ...under("combinatorics", sequences),
    ...randomOperators.map((operator) => ({ ...operator, topic: "random numbers" })),
    ...constants.map((operator) => ({ ...operator, topic: "constants" })),
  ],
});
