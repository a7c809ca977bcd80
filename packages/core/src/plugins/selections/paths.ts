// The parts of a formula or a vector, by the indices that lead to them.
import { argumentsOf, formula, isFormula, SELECTION } from "@calc/core/formula";
import { isVector, type Value, vector } from "@calc/core/kit";

export type Path = readonly number[];

export function childrenOf(value: Value | undefined): readonly Value[] {
  return isFormula(value) ? value.args : isVector(value) ? value.items : [];
}

export function withChildren(value: Value, children: readonly Value[]): Value {
  return isFormula(value) ? formula(value.operator, children) : vector(children);
}

export function partAt(whole: Value, path: Path): Value | undefined {
  return path.reduce<Value | undefined>((value, index) => childrenOf(value)[index], whole);
}

export function replaced(whole: Value, path: Path, part: Value, level = 0): Value {
  const index = path[level];
  if (index === undefined) return part;
  const children = childrenOf(whole);
  return withChildren(whole, children.with(index, replaced(children[index] ?? 0, path, part, level + 1)));
}

/** The first part, from the outside in and from left to right, that passes a test. */
export function pathTo(value: Value, test: (part: Value) => boolean): Path | undefined {
  if (test(value)) return [];
  for (const [index, child] of childrenOf(value).entries()) {
    const rest = pathTo(child, test);
    if (rest) return [index, ...rest];
  }
  return undefined;
}

export function mark(part: Value): Value {
  return formula(SELECTION, [part]);
}

export function isSum(value: Value | undefined): boolean {
  return argumentsOf(value, "add") !== undefined || argumentsOf(value, "sub") !== undefined;
}

/** Whether a child is written as more terms or factors of its parent, with no parentheses of its own. */
function continues(parent: Value | undefined, index: number): boolean {
  const children = childrenOf(parent);
  const child = children[index];
  if (!isSum(parent)) return argumentsOf(parent, "mul") !== undefined && argumentsOf(child, "mul") !== undefined;
  return index === 0 ? isSum(child) : children.length > 2 && argumentsOf(child, "neg") !== undefined;
}

/** The parts one level inside the part at `path`. Unless `deep`, all terms of a sum or product are one level. */
export function partsInside(whole: Value, path: Path, deep: boolean): Path[] {
  const found: Path[] = [];
  const visit = (value: Value | undefined, at: Path): void => {
    for (const [index, child] of childrenOf(value).entries()) {
      if (!deep && continues(value, index)) visit(child, [...at, index]);
      else found.push([...at, index]);
    }
  };
  visit(partAt(whole, path), path);
  return found;
}

/** The part one level outside the part at `path`. The whole encloses itself. */
export function enclosing(whole: Value, path: Path, deep: boolean): Path {
  let outer = path.slice(0, -1);
  while (!deep && outer.length > 0 && continues(partAt(whole, outer.slice(0, -1)), outer.at(-1) ?? 0))
    outer = outer.slice(0, -1);
  return outer;
}

/** The parts on the level of the one at `path`, and its place among them. */
export function siblingsOf(whole: Value, path: Path, deep: boolean): { outer: Path; parts: Path[]; place: number } {
  const outer = enclosing(whole, path, deep);
  const parts = path.length > 0 ? partsInside(whole, outer, deep) : [];
  const place = parts.findIndex(
    (part) => part.length === path.length && part.every((index, level) => index === path[level]),
  );
  // A part that has become a sum inside a sum is on no flattened level.
  return place < 0 && !deep ? siblingsOf(whole, path, true) : { outer, parts, place };
}
