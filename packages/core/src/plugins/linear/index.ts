// @calc/core/linear: arithmetic on vectors and matrices, linear systems, and statistics.
import { definePlugin } from "@calc/core/kit";
import { elementwise, scalarMethods, vectorMethods } from "./arithmetic";
import { matrices } from "./matrices";
import { statistics } from "./statistics";

export { accurately, sum } from "./arithmetic";
export { at, flattened, matrix, type Rows, squareRows, tabulate, transposed, VECTOR_COST, wrongShape } from "./shape";
export { pairedData } from "./statistics";

export const linear = definePlugin({
  name: "linear",
  operators: [...matrices, ...statistics],
  methods: {
    vector: vectorMethods,
    integer: scalarMethods,
    fraction: scalarMethods,
    float: scalarMethods,
    complex: scalarMethods,
  },
  fallbacks: { vector: elementwise },
});
