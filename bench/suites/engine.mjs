import { equal } from "node:assert/strict";
import { createEngine } from "@calc/core";
import { all, create } from "mathjs";
import {
  calcCommand,
  duration,
  geometricMean,
  installed,
  race,
  report,
  reportSpeed,
  timeProcess,
} from "../harness.mjs";

const calc = createEngine();
const math = create(all, { number: "BigNumber", precision: 34 });
const full = calc.start({ precision: 34 });

const FORMULAS = [
  ["qty * price * (1 - discount) + shipping", { qty: 3, price: "19.99", discount: "0.15", shipping: "4.5" }],
  ["a * x^2 + b * x + c", { a: "1.5", b: "-2.25", c: 7, x: "3.125" }],
  ["total > 100 ? total * 0.9 : total + 5", { total: "149.5" }],
  ["(high - low) / (high + low)", { high: "182.75", low: "97.3" }],
];

// Both sides get numbers that are converted already, so only evaluation is measured.
const ratios = FORMULAS.map(([text, inputs]) => {
  const scope = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, math.bignumber(value)]));
  const values = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [name, calc.compile(String(value)).evaluate()]),
  );
  const [ours, theirs] = [calc.compile(text, { syntax: "infix" }), math.compile(text)];
  equal(Number(calc.format(ours.evaluate(values), full)), theirs.evaluate(scope).toNumber());
  const compiled = race([() => ours.evaluate(values), () => theirs.evaluate(scope)]);
  const parsed = race([
    () => calc.compile(text, { syntax: "infix" }).evaluate(values),
    () => math.evaluate(text, scope),
  ]);
  return [reportSpeed(`compiled: ${text}`, ...compiled), reportSpeed(`parsed: ${text}`, ...parsed)];
});
report("compiled formulas against mathjs", geometricMean(ratios.map(([compiled]) => compiled)), { atLeast: 1.2 });
report("parsing and evaluating against mathjs", geometricMean(ratios.map(([, parsed]) => parsed)), { atLeast: 2 });

if (installed("bc")) {
  const ours = timeProcess([...calcCommand(), "--no-startup", "0 0 4999999 i {i i * 7 % +} do"]);
  const theirs = timeProcess(["bc", "-q"], { input: "for (i = 0; i < 5000000; i++) s += i * i % 7\ns\n", runs: 1 });
  equal(ours.output, theirs.output);
  reportSpeed("a loop of 5 million rounds against bc", ours.seconds, theirs.seconds, 3);
}

const [shallow, deep] = [calc.start(), calc.run(calc.start(), "1 200000 i {i} do").state];
const [few, many] = race([shallow, deep].map((state) => () => calc.run(state, "1 2 + dup *")));
report("an entry on 200,000 items against one on none", many / few, {
  atMost: 1.5,
  detail: `${duration(many)} against ${duration(few)}`,
});
