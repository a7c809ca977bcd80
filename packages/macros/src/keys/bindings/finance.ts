import { type Command, command, defineKeys } from "../command";
import { call } from "../shapes";

/** Shows the operator's result as a percentage. */
function inPercent(operator: string, arity: number): Command {
  return {
    operator,
    arity,
    compile(key) {
      key.takes(arity);
      key.apply(operator, arity);
      key.apply("finance:show-percent", 1);
    },
  };
}

/** Takes `leading` values and then the cash flows: one vector, or as many values as the prefix says. */
function overFlows(operator: string, leading: number): Command {
  return {
    operator,
    arity: leading + 1,
    compile(key) {
      const flows = key.prefix ?? 1;
      if (flows < 1) key.fail(`At least one cash flow is needed, but the prefix is ${flows}.`);
      key.takes(leading + flows);
      key.apply(operator, leading + flows);
    },
  };
}

export const financeKeys = defineKeys("Finance", {
  "M-%": command("Make the value a percentage: 5.4 becomes 5.4%.", (key) => {
    key.takes(1);
    key.apply("finance:mark-percent", 1);
  }),
  "c %": command("Show the value as a percentage: 0.08 becomes 8%.", (key) => {
    key.takes(1);
    key.push(100);
    key.apply("mul", 2);
    key.apply("finance:mark-percent", 1);
  }),
  "b %": inPercent("relch", 2),
  "b F": call("fv", 3),
  "I b F": call("fvb", 3),
  "H b F": call("fvl", 3),
  "b P": call("pv", 3),
  "I b P": call("pvb", 3),
  "H b P": call("pvl", 3),
  "b M": call("pmt", 3),
  "I b M": call("pmtb", 3),
  "H b M": call("fvl", 3),
  "b #": call("nper", 3),
  "I b #": call("nperb", 3),
  "H b #": call("nperl", 3),
  "b T": inPercent("rate", 3),
  "I b T": inPercent("rateb", 3),
  "H b T": inPercent("ratel", 3),
  "b N": overFlows("npv", 1),
  "I b N": overFlows("npvb", 1),
  "b I": overFlows("irr", 0),
  "I b I": overFlows("irrb", 0),
  "b S": call("sln", 3),
  "b Y": call("syd", 4),
  "b D": call("ddb", 4),
});
