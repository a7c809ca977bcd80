import { limitError } from "../errors/limit";
import type { Limits } from "../values/context";
import type { Value } from "../values/value";
import { depthOf, type Pile, stacked, topOf } from "./pile";

/** Stands in the first slot until something is pushed. As an object, it also fixes how the array is stored. */
const UNTOUCHED: Value = { type: "untouched" };

/** The stack during a run: a private array for the top, over the part of the state's pile that is still as it was. */
export class WorkingStack {
  /** Slots from `top` upwards are stale. */
  readonly items: Value[] = [UNTOUCHED];
  top = 0;
  /** The highest that `top` may be under the limit. */
  room = 0;
  private base: Pile;

  constructor(
    pile: Pile,
    private readonly limits: Limits,
  ) {
    this.rest(pile);
  }

  get depth(): number {
    return depthOf(this.base) + this.top;
  }

  /** Whether anything was pushed or popped since the last `reset`. */
  get touched(): boolean {
    return this.items[0] !== UNTOUCHED;
  }

  reset(pile: Pile): void {
    this.items[0] = UNTOUCHED;
    this.top = 0;
    this.rest(pile);
  }

  /** The whole stack as a pile, in time proportional to what has changed since the last call. */
  freeze(): Pile {
    this.rest(stacked(this.base, this.items, this.top));
    this.top = 0;
    return this.base;
  }

  push(value: Value): void {
    if (this.top >= this.room) throw limitError("items", this.limits);
    this.items[this.top++] = value;
  }

  /** The caller has checked the depth. */
  pop(): Value {
    if (this.top === 0) this.reach(1);
    return this.items[--this.top] as Value;
  }

  take(count: number): Value[] {
    if (this.top < count) this.reach(count);
    this.top -= count;
    return this.items.slice(this.top, this.top + count);
  }

  peek(offset: number): Value | undefined {
    if (offset < this.top) return this.items[this.top - 1 - offset];
    let rest = offset - this.top;
    let chunk = this.base;
    for (; chunk && rest >= chunk.items.length; chunk = chunk.below) rest -= chunk.items.length;
    return chunk?.items[chunk.items.length - 1 - rest];
  }

  /** Moves whole chunks into the array until it has `count` values. */
  private reach(count: number): void {
    const { items, base } = this;
    let rest = base;
    while (rest && this.depth - rest.depth < count) rest = rest.below;
    const values = topOf(base, depthOf(base) - depthOf(rest)).concat(items.slice(0, this.top));
    for (let at = 0; at < values.length; at++) items[at] = values[at] as Value;
    this.top = values.length;
    this.rest(rest);
  }

  private rest(base: Pile): void {
    this.base = base;
    this.room = Math.min(2 ** 29, this.limits.items - depthOf(base)) | 0;
  }
}
