import type { Value } from "../values/value";

/** A stack that never changes. States share all but the chunks at the top, so an entry's cost ignores its depth. */
export type Pile = Chunk | undefined;

interface Chunk {
  /** Bottom first, and never empty. */
  readonly items: readonly Value[];
  readonly below: Pile;
  /** The values in this chunk and all below it. */
  readonly depth: number;
}

const CHUNK = 32;

export function depthOf(pile: Pile): number {
  return pile ? pile.depth : 0;
}

/** The pile with the first `count` of `values` on top. */
export function stacked(pile: Pile, values: readonly Value[], count = values.length): Pile {
  let top = pile;
  for (let from = 0; from < count; from += CHUNK) {
    const items = values.slice(from, Math.min(count, from + CHUNK));
    top = { items, below: top, depth: depthOf(top) + items.length };
  }
  return top;
}

/** The top `count` values, bottom first. */
export function topOf(pile: Pile, count = Infinity): Value[] {
  const values: Value[] = [];
  for (let chunk = pile; chunk && values.length < count; chunk = chunk.below) {
    for (let at = chunk.items.length - 1; at >= 0 && values.length < count; at--) values.push(chunk.items[at] as Value);
  }
  return values.reverse();
}

/** The bottom `depth` values. */
export function bottomOf(pile: Pile, depth: number): Pile {
  let chunk = pile;
  while (chunk && depthOf(chunk.below) >= depth) chunk = chunk.below;
  return chunk && chunk.depth > depth ? stacked(chunk.below, chunk.items, depth - depthOf(chunk.below)) : chunk;
}

/** How many values at the bottom are the very same in both. It looks only at the chunks that they do not share. */
export function sharedDepth(first: Pile, second: Pile): number {
  let [a, b] = [first, second];
  while (a !== b) {
    if (depthOf(a) >= depthOf(b)) a = a?.below;
    else b = b?.below;
  }
  const floor = depthOf(a);
  const [x, y] = [topOf(first, depthOf(first) - floor), topOf(second, depthOf(second) - floor)];
  let same = 0;
  while (same < x.length && x[same] === y[same]) same++;
  return floor + same;
}
