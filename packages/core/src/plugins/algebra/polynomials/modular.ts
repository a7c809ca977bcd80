// Polynomials in one variable modulo an integer, and their factors modulo a prime.
import type { Meter } from "@calc/core/kit";
import { bitLength } from "@calc/core/numbers";

/** Coefficients from the constant up. The last is not zero. */
export type Residues = readonly bigint[];

const X: Residues = [0n, 1n];

export class Modular {
  private readonly cost: number;

  constructor(
    readonly meter: Meter,
    readonly modulus: bigint,
  ) {
    this.cost = 3 + (bitLength(modulus) / 64) ** 2 / 8;
  }

  reduce(f: Residues): Residues {
    this.meter.charge(2 * this.cost * f.length);
    const reduced = f.map((value) => ((value % this.modulus) + this.modulus) % this.modulus);
    return reduced.slice(0, reduced.findLastIndex((value) => value !== 0n) + 1);
  }

  /** `f + scale g`. */
  add(f: Residues, g: Residues, scale = 1n): Residues {
    return this.reduce(
      Array.from({ length: Math.max(f.length, g.length) }, (_, at) => (f[at] ?? 0n) + scale * (g[at] ?? 0n)),
    );
  }

  mul(f: Residues, g: Residues): Residues {
    this.meter.charge(this.cost * f.length * g.length);
    const result = new Array<bigint>(f.length + g.length).fill(0n);
    for (let i = 0; i < f.length; i++)
      for (let j = 0; j < g.length; j++) result[i + j] = (result[i + j] ?? 0n) + (f[i] ?? 0n) * (g[j] ?? 0n);
    return this.reduce(result);
  }

  /** Divides by a monic polynomial. */
  divide(f: Residues, g: Residues): [quotient: Residues, remainder: Residues] {
    this.meter.charge(this.cost * Math.max(1, f.length - g.length + 1) * g.length);
    const rest = [...f];
    const quotient: bigint[] = [];
    while (rest.length >= g.length) {
      const digit = (rest.pop() ?? 0n) % this.modulus;
      const offset = rest.length - g.length + 1;
      quotient.push(digit);
      for (let at = 0; at < g.length - 1; at++) rest[offset + at] = (rest[offset + at] ?? 0n) - digit * (g[at] ?? 0n);
    }
    return [this.reduce(quotient.reverse()), this.reduce(rest)];
  }

  /** `f g` modulo a monic polynomial. */
  mulWithin(f: Residues, g: Residues, within: Residues): Residues {
    return this.divide(this.mul(f, g), within)[1];
  }

  powWithin(f: Residues, exponent: bigint, within: Residues): Residues {
    let result: Residues = [1n];
    for (const bit of exponent.toString(2)) {
      result = this.mulWithin(result, result, within);
      if (bit === "1") result = this.mulWithin(result, f, within);
    }
    return result;
  }

  /** The modulus is a prime, here and below. */
  monic(f: Residues): Residues {
    return this.mul(f, this.powWithin(f.slice(-1), this.modulus - 2n, X));
  }

  gcd(f: Residues, g: Residues): Residues {
    while (g.length > 0) [f, g] = [g, this.divide(f, this.monic(g))[1]];
    return this.monic(f);
  }

  /** The irreducible factors of a monic polynomial with none repeated: by degrees, then by Cantor and Zassenhaus. */
  factor(whole: Residues): Residues[] {
    const found: Residues[] = [];
    let [f, power] = [whole, X];
    for (let degree = 1; 2 * degree < f.length; degree++) {
      power = this.powWithin(power, this.modulus, f);
      const part = this.gcd(f, this.add(power, X, -1n));
      if (part.length === 1) continue;
      found.push(...this.split(part, degree));
      f = this.divide(f, part)[0];
    }
    return f.length > 1 ? [...found, f] : found;
  }

  /** Splits a product of factors of one degree. The trial polynomials are pseudo-random, so runs are repeatable. */
  private split(f: Residues, degree: number, seed = 1): Residues[] {
    while (f.length - 1 > degree) {
      const trial = f.slice(1).map(() => {
        seed = (seed * 48271) % 2147483647;
        return BigInt(seed);
      });
      const power = this.powWithin(this.reduce(trial), (this.modulus ** BigInt(degree) - 1n) / 2n, f);
      const part = this.gcd(f, this.add(power, [-1n]));
      if (part.length > 1 && part.length < f.length)
        return [part, this.divide(f, part)[0]].flatMap((half) => this.split(half, degree, seed));
    }
    return [f];
  }
}

/** Lifts a monic irreducible factor of `f` modulo a prime to one modulo `target`, a repeated square of that prime. */
export function liftFactor(field: Modular, f: Residues, factor: Residues, target: bigint): Residues {
  // Newton's iteration on the factor and on the inverse of its cofactor doubles the digits each time.
  const order = field.modulus ** BigInt(factor.length - 1);
  let inverse = field.powWithin(field.divide(f, factor)[0], order - 2n, factor);
  let lifted = factor;
  for (let modulus = field.modulus; modulus < target; ) {
    modulus *= modulus;
    const ring = new Modular(field.meter, modulus);
    lifted = ring.add(lifted, ring.mulWithin(inverse, ring.divide(f, lifted)[1], lifted));
    const nearOne = ring.mulWithin(inverse, ring.divide(f, lifted)[0], lifted);
    inverse = ring.mulWithin(inverse, ring.add([2n], nearOne, -1n), lifted);
  }
  return lifted;
}
