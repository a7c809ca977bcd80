import { CalcError } from "@calc/core/kit";

/** A unit's name and its power: a multiple of one half, and never zero. */
export type Power = readonly [name: string, power: number];

/** A product of units, each named once, in the order in which they were written. */
export type Powers = readonly Power[];

const LARGEST_POWER = 1000;
const MOST_UNITS = 100;

/** `left` times `right` raised to `exponent`. */
export function combine(left: Powers, right: Powers, exponent = 1): Powers {
  const result = [...left];
  for (const [name, power] of right) {
    const index = result.findIndex(([other]) => other === name);
    const sum = (result[index]?.[1] ?? 0) + power * exponent;
    if (Math.abs(sum) > LARGEST_POWER || !Number.isInteger(2 * sum))
      throw new CalcError("domain", `A unit's power is a multiple of 1/2 up to ${LARGEST_POWER}, not ${name}^${sum}`);
    result[index < 0 ? result.length : index] = [name, sum];
  }
  if (result.length > MOST_UNITS) throw new CalcError("domain", `A product can have at most ${MOST_UNITS} units`);
  return result.filter((part) => part[1] !== 0);
}

export function samePowers(left: Powers, right: Powers): boolean {
  return (
    left.length === right.length &&
    left.every(([name, power]) => right.some((other) => other[0] === name && other[1] === power))
  );
}

/** The name of a single unit to the first power. */
export function loneName(powers: Powers): string | undefined {
  return powers.length === 1 && powers[0]?.[1] === 1 ? powers[0][0] : undefined;
}

/** What stands above and below the fraction bar, both with positive powers. */
export function aboveAndBelow(powers: Powers): [above: Powers, below: Powers] {
  const below = powers.filter(([, power]) => power < 0).map(([name, power]): Power => [name, -power]);
  return [powers.filter(([, power]) => power > 0), below];
}

/** As in a literal: `kg*m/s^2`, `J/(mol*K)`, `s^-1`. */
export function powersText(powers: Powers): string {
  const product = (part: Powers): string =>
    part.map(([name, power]) => (power === 1 ? name : `${name}^${power}`)).join("*");
  const [above, below] = aboveAndBelow(powers);
  if (above.length === 0 || below.length === 0) return product(powers);
  return `${product(above)}/${below.length > 1 ? `(${product(below)})` : product(below)}`;
}
