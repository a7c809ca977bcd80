/** The state of xoshiro128** (Blackman and Vigna): four unsigned 32-bit words, not all zero. */
export type Generator = readonly [number, number, number, number];

/** MurmurHash3's finalizer. It is a bijection, so distinct inputs cannot all give zero. */
function mix(input: number): number {
  let word = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return (word ^ (word >>> 16)) >>> 0;
}

export function seeded(seed: number): Generator {
  const high = mix(Math.floor(seed / 2 ** 32));
  const word = (index: number): number => mix(mix((seed | 0) + Math.imul(index, 0x9e3779b9)) ^ high);
  return [word(1), word(2), word(3), word(4)];
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

export function output([, b]: Generator): number {
  return Math.imul(rotate(Math.imul(b, 5), 7), 9) >>> 0;
}

export function advance([a, b, c, d]: Generator): Generator {
  return [(a ^ d ^ b) >>> 0, (b ^ c ^ a) >>> 0, (c ^ a ^ (b << 9)) >>> 0, rotate(d ^ b, 11) >>> 0];
}
