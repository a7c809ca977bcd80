import type { Meter } from "../values/context";
import { type Ball, ball, ONE, Precision } from "./ball";
import { bitProductCost } from "./integers";
import { type Ratio, splitSum } from "./series";

/**
 * Remembers a constant's leading bits. What it returns is the exact floor, and what it charges is the price of
 * calculating afresh, so that no run can tell what earlier ones left here. `price` counts products per level.
 */
export function constant(price: number, calculate: (work: Precision) => Ball): (work: Precision) => Ball {
  let known = { floor: 0n, bits: -1 };
  return ({ bits, meter }) => {
    meter.charge(bits < 1000 ? 10 : price * Math.log2(bits) * bitProductCost(bits));
    for (let guard = 64; known.bits < bits; guard *= 2) {
      // Charging nothing still lets the host interrupt.
      const paid: Meter = { charge: () => meter.charge(0), checkDigits() {}, checkItems() {} };
      const kept = bits + guard;
      const { mid, radius, scale } = calculate(new Precision(kept + guard, paid));
      const drop = BigInt(-scale - kept);
      if ((mid - radius) >> drop === (mid + radius) >> drop) known = { floor: mid >> drop, bits: kept };
    }
    return { mid: known.floor >> BigInt(known.bits - bits), radius: 1n, scale: -bits };
  };
}

/** The Chudnovskys' series, which gains 47 bits a term. */
export const pi = /* @__PURE__ */ constant(1, (work) => {
  const ratio: Ratio = (term) => {
    const k = BigInt(term);
    return [(5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n), k * k * k * 10939058860032000n, 13591409n + 545140134n * k];
  };
  const total = work.add(ball(13591409), splitSum(work, ratio, Math.ceil(work.bits / 47) + 2));
  return work.div(work.mul(work.sqrt(ball(10005)), ball(426880)), total);
});

/** weight × atanh(1/n). */
function areaCotangent(work: Precision, weight: number, n: number): Ball {
  const ratio: Ratio = (k) => [BigInt(2 * k - 1), BigInt(2 * k + 1) * BigInt(n * n)];
  const total = work.add(ONE, splitSum(work, ratio, Math.ceil(work.bits / 2 / Math.log2(n))));
  return work.div(work.mul(total, ball(weight)), ball(n));
}

/** ln 2 = 18 atanh(1/26) − 2 atanh(1/4801) + 8 atanh(1/8749). */
export const ln2 = /* @__PURE__ */ constant(2, (work) =>
  work.add(areaCotangent(work, 18, 26), work.add(areaCotangent(work, -2, 4801), areaCotangent(work, 8, 8749))),
);
