// A plug-in with one operator. `calc --plugin examples/operator-plugin.mjs 3 4 5 heron` loads it too.
import { createEngine, defineOperator, definePlugin } from "@calc/core";

const heron = defineOperator({
  name: "heron",
  effect: "a b c -- area",
  summary: "The area of a triangle with these sides.",
  examples: { "3 4 5 heron": "6" },
  run(math, ...sides) {
    const half = math.div(
      sides.reduce((sum, side) => math.add(sum, side)),
      2,
    );
    return math.sqrt(sides.reduce((product, side) => math.mul(product, math.sub(half, side)), half));
  },
});

const triangles = definePlugin({ name: "triangles", operators: [heron] });
export default triangles;

if (process.argv[1]?.endsWith("operator-plugin.mjs")) {
  const calc = createEngine({ plugins: [triangles] });
  console.log(calc.show(calc.run(calc.start(), "3 4 5 heron").state));
  console.log(calc.show(calc.run(calc.start({ precision: 10 }), "heron(2, 2, 2)", { syntax: "infix" }).state));
}
