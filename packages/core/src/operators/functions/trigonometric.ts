import { angleOf, convert } from "../../functions/angle";
import { imaginaryPart, realPart } from "../../numbers/complex";
import { defineOperator } from "../../registry/operator";
import { family, fromKernel } from "./family";

export const trigonometricOperators = family("trigonometry", [
  fromKernel("sin", Math.sin, "The sine.", ["degrees-on 30", "0.5"]),
  fromKernel("cos", Math.cos, "The cosine.", ["0", "1"]),
  fromKernel("tan", Math.tan, "The tangent.", ["degrees-on 45", "1"]),
  fromKernel("sec", (x) => 1 / Math.cos(x), "The secant, 1 / cos x.", ["degrees-on 60", "2"]),
  fromKernel("csc", (x) => 1 / Math.sin(x), "The cosecant, 1 / sin x.", ["degrees-on 30", "2"]),
  fromKernel("cot", (x) => 1 / Math.tan(x), "The cotangent, 1 / tan x.", ["degrees-on 90", "0"]),
  fromKernel("asin", Math.asin, "The angle whose sine is x.", ["degrees-on 0.5", "30"], "arcsin"),
  fromKernel("acos", Math.acos, "The angle whose cosine is x.", ["degrees-on -1", "180"], "arccos"),
  fromKernel("atan", Math.atan, "The angle whose tangent is x.", ["degrees-on 1", "45"], "arctan"),
  defineOperator({
    name: "atan2",
    aliases: ["arctan2"],
    names: { calc: "arctan2" },
    effect: "y:real x:real -- angle",
    summary: "The angle of the point (x, y), in any quadrant.",
    examples: { "degrees-on 1 -1 atan2": "135" },
    run: angleOf,
  }),
  defineOperator({
    name: "arg",
    effect: "z:number -- angle",
    summary: "The angle of a complex number.",
    examples: { "degrees-on 2j arg": "90" },
    run: (math, z) => angleOf(math, imaginaryPart(z), realPart(z)),
  }),
  defineOperator({
    name: "radians",
    names: { calc: "rad" },
    effect: "degrees:number -- radians",
    summary: "Converts an angle from degrees to radians.",
    examples: { "180 radians": "3.14159265358979323846264338328" },
    run: (math, x) => convert(math, x, true),
  }),
  defineOperator({
    name: "degrees",
    names: { calc: "deg" },
    effect: "radians:number -- degrees",
    summary: "Converts an angle from radians to degrees.",
    examples: { "pi degrees": "180" },
    run: (math, x) => convert(math, x, false),
  }),
]);
