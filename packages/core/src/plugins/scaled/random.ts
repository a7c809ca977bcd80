// Seeded random numbers from PCG64 (XSL RR 128/64, with a choice of streams): O'Neill, "PCG: A Family of Simple Fast
// Space-Efficient Statistically Good Algorithms for Random Number Generation", 2014.
import { CalcError, type Integer, integer, isInteger, type Machine, type Value } from "@calc/core/kit";
import { conversionCost, powerOfTen, productCost } from "@calc/core/numbers";
import { magnitude } from "./arithmetic";
import { decimalText, type Fixed, fixed, unpack, whole } from "./number";

/** The variable that holds the generator: its stream, and below that 128 bits of state. */
const GENERATOR = "scaled:generator";
export const LARGEST_RANDOM = 0xffff_ffff_ffff_ffffn;

const MULTIPLIER = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645n;
const STATE_BITS = 128;
const GROUP_DIGITS = 18;
const STEPS_PER_DRAW = 40;

const join = (stream: bigint, state: bigint): Integer =>
  integer((BigInt.asUintN(STATE_BITS - 1, stream) << 128n) | BigInt.asUintN(STATE_BITS, state));

const advance = (stream: bigint, state: bigint): bigint =>
  BigInt.asUintN(STATE_BITS, state * MULTIPLIER + 2n * stream + 1n);

/** Until a seed is set, the generator starts from the machine's own. */
function generator(machine: Machine): bigint {
  const known = machine.variable(GENERATOR);
  if (isInteger(known)) return BigInt.asUintN(2 * STATE_BITS - 1, BigInt(known));
  let bits = 0n;
  for (let word = 0; word < 7; word++) bits = (bits << 32n) | BigInt(machine.random());
  machine.assign(GENERATOR, integer(bits));
  return bits;
}

/**
 * A seed's integer part picks the stream, and its fraction is the state as a binary fraction. The first seed is never
 * local, since there is no generator to go back to.
 */
export function setSeed(machine: Machine, seed: Value, isLocal: boolean): void {
  const { units, scale, bound } = unpack(machine, seed);
  machine.charge(4 * productCost(bound + scale));
  const bits = (magnitude(units) << 128n) / powerOfTen(scale);
  const stream = bits >> 128n;
  // From a state of zero the first draws would be tiny, so a whole seed takes the two steps of PCG's own seeding.
  const state = BigInt.asUintN(STATE_BITS, bits) || advance(stream, advance(stream, 0n));
  const scope = isLocal && machine.variable(GENERATOR) !== undefined ? "local" : undefined;
  machine.assign(GENERATOR, join(stream, state), scope);
}

export function currentSeed(machine: Machine): Fixed {
  return fixed(generator(machine) * 5n ** 128n, STATE_BITS);
}

/** The next 64 bits. */
export function draw(machine: Machine): bigint {
  machine.charge(STEPS_PER_DRAW);
  const bits = generator(machine);
  const stream = bits >> 128n;
  const state = advance(stream, bits);
  machine.assign(GENERATOR, join(stream, state));
  const folded = BigInt.asUintN(64, (state >> 64n) ^ state);
  return BigInt.asUintN(64, ((folded << 64n) | folded) >> (state >> 122n));
}

/** Draws that would favour small results are thrown away. */
function drawGroup(machine: Machine, bound: bigint): bigint {
  const unfair = (LARGEST_RANDOM + 1n) % bound;
  for (;;) {
    const drawn = draw(machine);
    if (drawn >= unfair) return drawn % bound;
  }
}

/** An integer below `limit`, made of groups of decimal digits from the lowest up. One that is too high is drawn again. */
export function drawBelow(machine: Machine, limit: Value): Integer {
  const bound = whole(machine, limit, "bound of a random number");
  if (bound < 0n) throw new CalcError("domain", "The bound of a random number must not be negative");
  if (bound <= 1n) return 0;
  const highest = decimalText(machine, unpack(machine, bound - 1n));
  const lowGroups = Math.floor((highest.length - 1) / GROUP_DIGITS);
  const topBound = BigInt(highest.slice(0, highest.length - lowGroups * GROUP_DIGITS)) + 1n;
  for (;;) {
    machine.charge(conversionCost(highest.length));
    let digits = "";
    for (let group = 0; group < lowGroups; group++) {
      digits = String(drawGroup(machine, powerOfTen(GROUP_DIGITS))).padStart(GROUP_DIGITS, "0") + digits;
    }
    const drawn = BigInt(drawGroup(machine, topBound) + digits);
    if (drawn < bound) return integer(drawn);
  }
}
