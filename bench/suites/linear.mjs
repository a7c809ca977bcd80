import { ok } from "node:assert/strict";
import { createEngine } from "@calc/core";
import { linear } from "@calc/core/linear";
import { all, create } from "mathjs";
import { race, reportSpeed } from "../harness.mjs";

const calc = createEngine({ plugins: [linear] });
const math = create(all, { number: "BigNumber", precision: 34 });

/** The minimal standard generator of Park and Miller, so that every run has the same data. */
let seed = 1;
function digits(count) {
  return Array.from({ length: count }, () => {
    seed = (seed * 48271) % 2147483647;
    return seed % 10;
  }).join("");
}

const KINDS = {
  integers: () => String(Number(digits(2)) - 50),
  prices: () => `${Number(digits(3))}.${digits(2)}`,
  "34-digit floats": () => `0.${digits(34)}`,
};

const toPeer = (data) => (Array.isArray(data) ? data.map(toPeer) : math.bignumber(data));
const firstNumber = (text) => Number(/-?[\d.]+(?:e[+-]?\d+)?/.exec(text)[0]);

// Both sides get numbers that are converted already, and must agree on the first number of the result.
function compare(label, data, pairs) {
  const [x, peerData] = [calc.compile("x").evaluate({ x: data }), toPeer(data)];
  for (const [word, peer] of pairs) {
    const formula = calc.compile(`x ${word}`);
    const works = [() => formula.evaluate({ x }), () => math[peer](peerData)];
    const ratio = firstNumber(calc.format(works[0]())) / firstNumber(String(works[1]()));
    ok(Math.abs(ratio - 1) < 1e-12, `${word} differs from mathjs`);
    reportSpeed(`${word}: ${label}`, ...race(works, { batches: 3 }), 1);
  }
}

for (const [kind, draw] of Object.entries(KINDS)) {
  const row = (length) => Array.from({ length }, draw);
  compare(
    `50×50 ${kind}`,
    Array.from({ length: 50 }, () => row(50)),
    [
      ["det", "det"],
      ["inv", "inv"],
    ],
  );
  compare(`100,000 ${kind}`, row(100_000), [
    ["mean", "mean"],
    ["median", "median"],
    ["stdev", "std"],
  ]);
}
