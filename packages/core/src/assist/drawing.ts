import type { Engine } from "../engine/api";
import type { Size } from "../registry/plugin";
import { type Boxed, typeOf, type Value } from "../values/value";
import { printable } from "./printable";

/** A picture of a value in characters, if its type can draw one. */
export function drawingOf(engine: Engine, value: Value, size?: Size): string | undefined {
  const name = typeOf(value);
  const type = engine.plugins.flatMap(({ types = [] }) => types).findLast((each) => each.name === name);
  return type?.draw && printable(type.draw(value as Boxed, size));
}
