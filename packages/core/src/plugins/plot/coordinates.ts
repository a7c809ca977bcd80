// Values as the JavaScript numbers that a picture needs.
import { isErrorForm, isInterval } from "@calc/core/forms";
import { isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  describeValue,
  isComplex,
  isReal,
  isVector,
  typeOf,
  type Value,
} from "@calc/core/kit";
import { toNumber } from "@calc/core/numbers";
import type { Range } from "./plot";

/** Differences and sums of coordinates must not overflow. */
const LARGEST = 1e300;

function isDate(value: Value | undefined): boolean {
  return value !== undefined && typeOf(value) === "date";
}

/** A real number, a measurement's mean, or a date's days since 1970. A number with no place on an axis gives NaN. */
export function coordinateOf(math: Calculator, value: Value): number {
  if (isErrorForm(value)) return coordinateOf(math, value.mean);
  if (isDate(value)) return coordinateOf(math, math.sub(value, math.apply("date", 1970, 1, 1)));
  if (isComplex(value) || isSymbolic(value)) return NaN;
  const number = typeof value === "boolean" ? Number(value) : isReal(value) ? toNumber(value) : undefined;
  if (number !== undefined) return Math.abs(number) < LARGEST ? number : NaN;
  throw new CalcError("type", `A plot needs numbers or dates, but found ${describeValue(math, value)}`, {
    suggestion: typeOf(value) === "quantity" ? "Divide it by the unit that the axis should have." : undefined,
  });
}

export function coordinatesOf(math: Calculator, values: readonly Value[]): number[] {
  math.charge(20 * values.length);
  return values.map((value) => coordinateOf(math, value));
}

/** The ends of an interval, or the two items of a vector. */
export function rangeOf(math: Calculator, value: Value): Range {
  const ends = isInterval(value) ? [value.low.value, value.high.value] : isVector(value) ? value.items : [];
  const [low = NaN, high = NaN] = ends.length === 2 ? coordinatesOf(math, ends) : [];
  if (low < high) return [low, high];
  throw new CalcError(
    "domain",
    `A range needs two finite ends in rising order, but found ${describeValue(math, value)}`,
    {
      suggestion: "Write it as [0 .. 10].",
    },
  );
}

export function holdsDates(value: Value | undefined): boolean {
  return isDate(isInterval(value) ? value.low.value : isVector(value) ? value.items[0] : value);
}
