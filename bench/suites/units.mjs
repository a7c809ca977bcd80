import { ok } from "node:assert/strict";
import { createEngine } from "@calc/core";
import { units } from "@calc/core/units";
import { all, create } from "mathjs";
import { geometricMean, race, report, reportSpeed } from "../harness.mjs";

const calc = createEngine({ plugins: [units] });
const math = create(all, { number: "BigNumber", precision: 34 });

/** The amount, its units and the units to convert to, spelled so that both sides read them. */
const CONVERSIONS = [
  ["43", "mi/hr", "km/hr"],
  ["12.75", "ft", "cm"],
  ["98.6", "degF", "degC"],
  ["3.2", "kW*hr", "MJ"],
  ["14.7", "lbf/in^2", "kPa"],
];

const ratios = CONVERSIONS.map(([amount, from, to]) => {
  const text = `${amount} ${from} to ${to}`;
  const [ours, theirs] = [calc.compile(`x to ${to}`, { syntax: "infix" }), math.compile(`x to ${to}`)];
  const values = { x: calc.compile(`${amount}_${from}`).evaluate() };
  const scope = { x: math.unit(math.bignumber(amount), from) };
  // mathjs's `to` only relabels a value, and converts when asked for the number.
  const [convertOurs, convertTheirs] = [() => ours.evaluate(values), () => theirs.evaluate(scope).toNumeric()];
  ok(Math.abs(Number.parseFloat(calc.format(convertOurs())) / convertTheirs().toNumber() - 1) < 1e-12, text);
  const parsed = race([
    () => calc.compile(text, { syntax: "infix" }).evaluate(),
    () => math.evaluate(text).toNumeric(),
  ]);
  return [
    reportSpeed(`compiled: ${text}`, ...race([convertOurs, convertTheirs])),
    reportSpeed(`parsed: ${text}`, ...parsed),
  ];
});
report("compiled unit conversion against mathjs", geometricMean(ratios.map(([compiled]) => compiled)), { atLeast: 1 });
report("parsed unit conversion against mathjs", geometricMean(ratios.map(([, parsed]) => parsed)), { atLeast: 1 });
