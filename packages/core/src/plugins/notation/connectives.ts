// In Calc's notation `a && b` and `a || b` give one of their operands, and not just a truth value.
import { isReal, type Method } from "@calc/core/kit";

function connective(choose: (x: boolean) => "first" | "second"): Method {
  return (math, x, y) => {
    if (math.modes.notation !== "calc" || !isReal(x) || !isReal(y)) return undefined;
    return choose(math.truth(x)) === "first" ? x : y;
  };
}

const methods = { and: connective((x) => (x ? "second" : "first")), or: connective((x) => (x ? "first" : "second")) };

export const connectives = { integer: methods, fraction: methods, float: methods };
