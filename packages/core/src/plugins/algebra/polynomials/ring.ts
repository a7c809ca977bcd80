import type { Meter } from "@calc/core/kit";
import { bitLength, gcd } from "@calc/core/numbers";
import { magnitude } from "../canonical/rational";

/** A polynomial over the integers: a constant, or a polynomial in one variable over the later ones. */
export type Polynomial = bigint | Nested;

interface Nested {
  readonly variable: number;
  /** From the constant up. There are at least two, and the last is not zero. */
  readonly coefficients: readonly Polynomial[];
}

/** The first variable that occurs, or infinity for a constant. */
export function mainVariable(p: Polynomial): number {
  return typeof p === "bigint" ? Infinity : p.variable;
}

/** The coefficients by a variable that comes no later than the main one. Zero has none. */
export function slotsOf(p: Polynomial, variable: number): readonly Polynomial[] {
  return typeof p !== "bigint" && p.variable === variable ? p.coefficients : p === 0n ? [] : [p];
}

/** The reverse of `slotsOf`. */
export function fromSlots(variable: number, slots: readonly Polynomial[]): Polynomial {
  const length = slots.findLastIndex((slot) => slot !== 0n) + 1;
  return length <= 1 ? (slots[0] ?? 0n) : { variable, coefficients: slots.slice(0, length) };
}

export function integersOf(p: Polynomial, found: bigint[] = []): bigint[] {
  if (typeof p === "bigint") found.push(p);
  else for (const slot of p.coefficients) integersOf(slot, found);
  return found;
}

export function variablesOf(root: Polynomial): number[] {
  const found = new Set<number>();
  const visit = (p: Polynomial): void => {
    if (typeof p === "bigint") return;
    found.add(p.variable);
    p.coefficients.forEach(visit);
  };
  visit(root);
  return [...found].sort((x, y) => x - y);
}

export function leadingInteger(p: Polynomial): bigint {
  return typeof p === "bigint" ? p : leadingInteger(p.coefficients.at(-1) ?? 0n);
}

/** The sum of the magnitudes of the coefficients. */
export function normOf(p: Polynomial): bigint {
  return integersOf(p).reduce((total, value) => total + magnitude(value), 0n);
}

/** The residue nearest to zero. */
export function balanced(value: bigint, modulus: bigint): bigint {
  const residue = ((value % modulus) + modulus) % modulus;
  return 2n * residue > modulus ? residue - modulus : residue;
}

/** Dense polynomials are copied often, so their degree is kept well below the limit on items. */
const ITEMS_PER_SLOT = 10;

const WORD = 1n << 64n;

function wordsOf(value: bigint): number {
  return value < WORD && value > -WORD ? 1 : 1 + bitLength(magnitude(value)) / 64;
}

/** Arithmetic on polynomials, which pays for itself. */
export class Ring {
  constructor(readonly meter: Meter) {}

  add(p: Polynomial, q: Polynomial): Polynomial {
    this.meter.charge(3);
    if (typeof p === "bigint" && typeof q === "bigint") return p + q;
    if (p === 0n || q === 0n) return p === 0n ? q : p;
    const variable = Math.min(mainVariable(p), mainVariable(q));
    const [left, right] = [slotsOf(p, variable), slotsOf(q, variable)];
    const [long, short] = left.length < right.length ? [right, left] : [left, right];
    return fromSlots(
      variable,
      long.map((slot, at) => this.add(slot, short[at] ?? 0n)),
    );
  }

  sub(p: Polynomial, q: Polynomial): Polynomial {
    return this.add(p, this.mul(-1n, q));
  }

  mul(p: Polynomial, q: Polynomial): Polynomial {
    if (typeof p === "bigint" && typeof q === "bigint") {
      this.meter.checkDigits(19 * this.chargeFor(p, q) - 38);
      return p * q;
    }
    if (p === 1n || q === 1n) return p === 1n ? q : p;
    const variable = Math.min(mainVariable(p), mainVariable(q));
    const [left, right] = [slotsOf(p, variable), slotsOf(q, variable)];
    this.meter.checkItems(ITEMS_PER_SLOT * (left.length + right.length));
    const slots = new Array<Polynomial>(left.length + right.length).fill(0n);
    for (const [i, x] of left.entries()) {
      if (x === 0n) continue;
      this.meter.charge(right.length);
      for (const [j, y] of right.entries()) if (y !== 0n) slots[i + j] = this.add(slots[i + j] ?? 0n, this.mul(x, y));
    }
    return fromSlots(variable, slots);
  }

  product(factors: readonly Polynomial[]): Polynomial {
    return factors.reduce((total, factor) => this.mul(total, factor), 1n);
  }

  pow(p: Polynomial, exponent: number): Polynomial {
    if (exponent <= 1) return exponent === 0 ? 1n : p;
    const half = this.pow(p, Math.floor(exponent / 2));
    return this.mul(this.mul(half, half), exponent % 2 === 1 ? p : 1n);
  }

  /** The quotient, if there is no remainder. The divisor is not zero. */
  divide(p: Polynomial, q: Polynomial): Polynomial | undefined {
    if (p === 0n || q === 1n) return p;
    if (typeof p === "bigint" && typeof q === "bigint") {
      this.chargeFor(p, q);
      return p % q === 0n ? p / q : undefined;
    }
    const variable = Math.min(mainVariable(p), mainVariable(q));
    const [rest, divisor] = [[...slotsOf(p, variable)], slotsOf(q, variable)];
    const quotient: Polynomial[] = [];
    while (rest.length >= divisor.length) {
      const digit = this.divide(rest.pop() ?? 0n, divisor.at(-1) ?? 1n);
      if (digit === undefined) return undefined;
      quotient.push(digit);
      for (let at = 1; at < divisor.length && digit !== 0n; at++) {
        const place = rest.length - at;
        rest[place] = this.sub(rest[place] ?? 0n, this.mul(digit, divisor[divisor.length - 1 - at] ?? 0n));
      }
    }
    return rest.every((slot) => slot === 0n) ? fromSlots(variable, quotient.reverse()) : undefined;
  }

  /** The quotient by what is known to be a factor. */
  cancel(p: Polynomial, factor: Polynomial): Polynomial {
    return this.divide(p, factor) ?? p;
  }

  /** The coefficients by any variable, from the constant up. */
  coefficients(p: Polynomial, variable: number): readonly Polynomial[] {
    if (typeof p === "bigint" || p.variable >= variable) return slotsOf(p, variable);
    const rows = p.coefficients.map((slot) => this.coefficients(slot, variable));
    const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
    this.meter.checkItems(length * rows.length);
    return Array.from({ length }, (_, at) =>
      fromSlots(
        p.variable,
        rows.map((row) => row[at] ?? 0n),
      ),
    );
  }

  /** The derivative by the main variable. */
  derivative(p: Polynomial): Polynomial {
    const variable = mainVariable(p);
    const slots = slotsOf(p, variable).map((slot, at) => this.mul(slot, BigInt(at)));
    return fromSlots(variable, slots.slice(1));
  }

  /** Gives a variable an integer value. */
  evaluate(p: Polynomial, variable: number, point: bigint): Polynomial {
    return this.coefficients(p, variable).reduceRight((total, slot) => this.add(this.mul(total, point), slot), 0n);
  }

  /** Undoes `evaluate` for the last variable, if the point was more than twice as large as any coefficient. */
  interpolate(p: Polynomial, variable: number, point: bigint): Polynomial {
    if (typeof p !== "bigint")
      return fromSlots(
        p.variable,
        p.coefficients.map((slot) => this.interpolate(slot, variable, point)),
      );
    const digits: bigint[] = [];
    for (let rest = p; rest !== 0n; rest = (rest - (digits.at(-1) ?? 0n)) / point) {
      this.chargeFor(rest, point);
      digits.push(balanced(rest, point));
    }
    return fromSlots(variable, digits);
  }

  /** The integer that leaves coprime coefficients and a positive leading one when it is divided out. */
  integerContent(p: Polynomial): bigint {
    const common = integersOf(p).reduce(
      (divisor, value) => (divisor === 1n ? 1n : gcd(this.meter, divisor, value)),
      0n,
    );
    return leadingInteger(p) < 0n ? -common : common;
  }

  /** Pays for a product or a quotient, and returns how many words the operands have. */
  private chargeFor(x: bigint, y: bigint): number {
    const [left, right] = [wordsOf(x), wordsOf(y)];
    this.meter.charge(3 + 2 * (left + right) + (left * right) / 8);
    return left + right;
  }
}
