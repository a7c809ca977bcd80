/** How many times the usual number of cases to try: `THOROUGH=50 SEED=7 npm test -- test/hardening`. */
export const THOROUGH = Number(process.env.THOROUGH ?? 1);

const SEED = Number(process.env.SEED ?? 1);

/** Seeded choices. Each subject has a sequence of its own, so a new operator does not change the cases of the others. */
export class Chance {
  private state = SEED;

  constructor(subject: string) {
    for (const character of subject) this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
  }

  /** A Weyl sequence, mixed by MurmurHash3's finalizer. */
  below(bound: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((again ^ (again >>> 16)) >>> 0) % bound;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}
