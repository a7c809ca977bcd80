import { isFormula } from "@calc/core/formula";
import { isReal, isSymbol, type Value } from "@calc/core/kit";
import { toNumber } from "@calc/core/numbers";
import type { Algebra } from "../canonical/algebra";
import { EXP } from "../canonical/term";

const VALUES: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
  [EXP.name, Math.E],
]);

/** A sum that cancels to less than this part of its terms is not trusted, nor a function this near to one of its zeros. */
const DOUBT = 1e-5;

const away = (value: number): number => (Math.abs(value) > DOUBT ? value : Number.NaN);
const angle = (x: number, unit: number): number => (Math.abs(x * unit) < 1e3 ? x * unit : Number.NaN);

const FUNCTIONS = new Map<string, (x: number, unit: number) => number>([
  ["abs", Math.abs],
  ["ln", (x) => away(Math.log(x))],
  ["sin", (x, unit) => away(Math.sin(angle(x, unit)))],
  ["cos", (x, unit) => away(Math.cos(angle(x, unit)))],
  ["atan", (x, unit) => Math.atan(x) / unit],
]);

/** A real constant such as `pi - sqrt(2)` to a few digits, which is enough to know its sign. It is NaN for anything else. */
export function estimate(algebra: Algebra, value: Value): number {
  algebra.math.charge(5);
  if (isReal(value)) return toNumber(value);
  if (!isFormula(value)) return (isSymbol(value) && VALUES.get(value.name)) || Number.NaN;
  const parts: number[] = [];
  for (const part of value.args) {
    const number = estimate(algebra, part);
    if (!Number.isFinite(number) || number === 0) return Number.NaN;
    parts.push(number);
  }
  const [x = 0, y = 0] = parts;
  if (value.operator === "mul") return parts.reduce((p, q) => p * q);
  if (value.operator === "pow") return Math.abs(y) < 1e3 ? x ** y : Number.NaN;
  if (value.operator === "add") {
    const scale = parts.reduce((total, part) => total + Math.abs(part), 0);
    return away(parts.reduce((p, q) => p + q) / scale) * scale;
  }
  const unit = algebra.math.modes.degrees ? Math.PI / 180 : 1;
  return (parts.length === 1 && FUNCTIONS.get(value.operator)?.(x, unit)) || Number.NaN;
}
