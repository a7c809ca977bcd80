import { formula } from "@calc/core/formula";
import {
  type Arguments,
  CalcError,
  type Calculator,
  defineOperator,
  isNumeric,
  isReal,
  isVector,
  type Operator,
  type Value,
} from "@calc/core/kit";
import { isFiniteNumber, isZero, narrow, orderOfMagnitude } from "@calc/core/numbers";

const GUARD_DIGITS = 10;

/** A context for working with `values`. `(1 + rate)^n - 1` loses a digit for each leading zero of a small rate. */
export function guarded(math: Calculator, values: readonly Value[]): Calculator {
  const zeros = values.map((x) => (isReal(x) && isFiniteNumber(x) && !isZero(x) ? -orderOfMagnitude(x) : 0));
  const lost = zeros.reduce((most, count) => Math.max(most, Math.ceil(count)), 0);
  math.checkDigits(lost);
  math.charge(lost);
  return math.with({ precision: math.modes.precision + GUARD_DIGITS + lost });
}

function isNumbers(value: Value): boolean {
  return isVector(value) ? value.items.every(isNumbers) : isNumeric(value);
}

interface Financial<Effect extends string> {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly names?: { readonly calc: string };
  readonly effect: Effect;
  readonly summary: string;
  readonly examples: Readonly<Record<string, string>>;
  readonly elementwise?: boolean;
  /** Whether, in Calc's notation, a call that has no solution is left as a formula. */
  readonly unsolvedStays?: boolean;
  readonly run: (math: Calculator, ...values: Arguments<Effect>) => Value;
}

/** Declares an operator whose body works with guard digits, so that its result is rounded once. */
export function defineFinancial<const Effect extends string>({
  unsolvedStays,
  run,
  ...description
}: Financial<Effect>): Operator {
  return defineOperator<Effect>({
    elementwise: true,
    ...description,
    run(math, ...values) {
      const given = values as Value[];
      for (const value of given) math.chargeFor(value);
      try {
        // Only numbers can be rounded afterwards, so other kinds of value go without.
        const result = run(given.every(isNumbers) ? guarded(math, given) : math, ...values);
        return isNumeric(result) ? narrow(math, result) : result;
      } catch (error) {
        const isUnsolved = error instanceof CalcError && error.code === "no-solution";
        if (isUnsolved && unsolvedStays && math.modes.notation === "calc") return formula(description.name, given);
        throw error;
      }
    },
  });
}
