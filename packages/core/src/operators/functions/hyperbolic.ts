import { family, fromKernel } from "./family";

export const hyperbolicOperators = family("hyperbolic functions", [
  fromKernel("sinh", Math.sinh, "The hyperbolic sine.", ["2 ln", "0.75"]),
  fromKernel("cosh", Math.cosh, "The hyperbolic cosine.", ["2 ln", "1.25"]),
  fromKernel("tanh", Math.tanh, "The hyperbolic tangent.", ["2 ln", "0.6"]),
  fromKernel("sech", (x) => 1 / Math.cosh(x), "The hyperbolic secant.", ["2 ln", "0.8"]),
  fromKernel("csch", (x) => 1 / Math.sinh(x), "The hyperbolic cosecant.", ["3 ln", "0.75"]),
  fromKernel("coth", (x) => 1 / Math.tanh(x), "The hyperbolic cotangent.", ["3 ln", "1.25"]),
  fromKernel("asinh", Math.asinh, "The inverse of sinh.", ["2 sinh", "2"], "arcsinh"),
  fromKernel("acosh", Math.acosh, "The inverse of cosh.", ["1", "0"], "arccosh"),
  fromKernel("atanh", Math.atanh, "The inverse of tanh.", ["2 tanh", "2"], "arctanh"),
]);
