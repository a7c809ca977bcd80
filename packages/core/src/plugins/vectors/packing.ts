// Calc's packing modes: a count makes a vector, and a negative code some other composite value.
import { endsOf, isInterval, isModuloForm, isPolar, maskOf } from "@calc/core/forms";
import { isFormula } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  integer,
  isFloat,
  isFraction,
  isInteger,
  isNumeric,
  isVector,
  type Operator,
  typeOf,
  type Value,
  vector,
} from "@calc/core/kit";
import { at, tabulate, transposed, VECTOR_COST } from "@calc/core/linear";
import { complex, conversionCost, toScaled } from "@calc/core/numbers";

interface Packing {
  readonly count: number;
  pack(math: Calculator, parts: readonly Value[]): Value;
  /** Nothing if the value has no such parts. */
  unpack(math: Calculator, value: Value): readonly Value[] | undefined;
}

/** A packing that operators can do and undo, for values that `fits` admits. */
function byOperators(maker: string, parts: string, fits: (value: Value) => boolean): Packing {
  const names = parts.split(" ");
  return {
    count: names.length,
    pack: (math, values) => math.apply(maker, ...values),
    unpack: (math, value) => (fits(value) ? names.map((name) => math.apply(name, value)) : undefined),
  };
}

function intervalPacking(mask: number): Packing {
  return {
    count: 2,
    pack: (math, parts) => math.apply("intv", mask, ...parts),
    unpack: (_, value) => endsOf(value).map((end) => end.value),
  };
}

function packFloat(math: Calculator, [mantissa = 0, exponent = 0]: readonly Value[]): Value {
  return math.apply("scale10", math.apply("float", mantissa), exponent);
}

const isNumber = (value: Value): boolean => isNumeric(value) || isPolar(value);
const isDate = (value: Value): boolean => typeOf(value) === "date";

/** The modes -1, -2 and so on. */
const PACKINGS: readonly Packing[] = [
  {
    ...byOperators("complex", "re im", isNumber),
    pack: (math, [re = 0, im = 0]) => math.add(re, math.mul(complex(0, 1), im)),
  },
  byOperators("polar", "abs arg", isNumber),
  byOperators("hms", "hour minute second", (value) => typeOf(value) === "hms"),
  byOperators("sdev", "nominal uncertainty", () => true),
  {
    count: 2,
    pack: (math, parts) => math.apply("makemod", ...parts),
    unpack: (_, value) => (isModuloForm(value) ? [value.value, value.modulus] : undefined),
  },
  ...[3, 2, 1, 0].map(intervalPacking),
  byOperators("frac", "numerator denominator", (value) => isInteger(value) || isFraction(value)),
  {
    count: 2,
    pack: packFloat,
    unpack(math, value) {
      if (!isFloat(value) || !value.isFinite()) return undefined;
      math.charge(conversionCost(value.sd()));
      const { coefficient, exponent } = toScaled(value);
      return [integer(coefficient), exponent];
    },
  },
  { ...byOperators("scale10", "mantissa exponent", isFloat), pack: packFloat },
  byOperators("date", "date", isDate),
  byOperators("date", "year month day", isDate),
  byOperators("date", "year month day hour minute second", isDate),
];

function packingOf(mode: number): Packing {
  if (mode >= 0)
    return {
      count: mode,
      pack: (_, parts) => vector(parts),
      unpack: (_, value) => (isVector(value) ? value.items : undefined),
    };
  const packing = PACKINGS[-mode - 1];
  if (packing) return packing;
  throw new CalcError(
    "domain",
    `A packing mode is a count or a code from -1 to -${PACKINGS.length}, but found ${mode}`,
  );
}

/** The mode that would pack a value again. */
function modeOf(value: Value): number | undefined {
  if (isVector(value)) return value.items.length;
  if (isInterval(value)) return maskOf(value) - 9;
  const modes: Readonly<Record<string, number>> = {
    complex: -1,
    polar: -2,
    hms: -3,
    "error-form": -4,
    modulo: -5,
    fraction: -10,
    float: -11,
    date: -13,
  };
  return modes[typeOf(value)];
}

function modesOf(math: Calculator, mode: Value): number[] {
  math.chargeFor(mode);
  return (isVector(mode) ? mode.items : [mode]).map((each) => {
    if (typeof each === "number") return each;
    throw new CalcError("type", `A packing mode is an integer or a vector of them, but found ${math.format(mode)}`);
  });
}

function countOf(modes: readonly number[]): number {
  return modes.reduce((total, mode) => total * packingOf(mode).count, 1);
}

/** Vectors among the parts of a composite value are packed item by item. */
function packLevel(math: Calculator, mode: number, parts: readonly Value[]): Value {
  const lengths = new Set(parts.filter(isVector).map(({ items }) => items.length));
  const [length] = lengths;
  if (mode >= 0 || length === undefined) return packingOf(mode).pack(math, parts);
  if (lengths.size > 1) throw new CalcError("dimension", "The vectors to pack together must have the same length");
  math.checkItems(length);
  return vector(
    tabulate(length, (i) =>
      packLevel(
        math,
        mode,
        parts.map((part) => (isVector(part) ? at(part.items, i) : part)),
      ),
    ),
  );
}

function pack(math: Calculator, [mode, ...inner]: readonly number[], items: readonly Value[]): Value {
  if (mode === undefined) return at(items, 0);
  if (inner.length >= math.limits.nesting)
    throw new CalcError("limit-nesting", "The packing mode has more levels than the nesting limit");
  const { count } = packingOf(mode);
  const each = countOf(inner);
  math.checkItems(count);
  math.charge(VECTOR_COST + 2 * inner.length);
  return packLevel(
    math,
    mode,
    tabulate(count, (i) => pack(math, inner, items.slice(i * each, (i + 1) * each))),
  );
}

function noParts(math: Calculator, value: Value): CalcError {
  return new CalcError("type", `There are no such parts to unpack in ${math.format(value)}`);
}

function unpackAs(math: Calculator, mode: number, value: Value): readonly Value[] {
  math.charge(10);
  const packing = packingOf(mode);
  if (mode < 0 && isVector(value)) {
    const parts = transposed(value.items.map((item) => unpackAs(math, mode, item)));
    return tabulate(packing.count, (i) => vector(parts[i] ?? []));
  }
  const parts = packing.unpack(math, value);
  if (!parts) throw noParts(math, value);
  return parts;
}

/** The parts of a value, and the mode that packs them again. A positive `mode` is a number of levels. */
function unpack(math: Calculator, mode: number, value: Value): [mode: Value, parts: readonly Value[]] {
  if (mode < 0) return [mode, unpackAs(math, mode, value)];
  const modes: number[] = [];
  let parts: readonly Value[] = [value];
  do {
    const level = modeOf(parts[0] ?? value);
    if (level === undefined || parts.length === 0) throw noParts(math, parts[0] ?? value);
    if (level >= 0 && parts.some((part) => modeOf(part) !== level)) throw noParts(math, value);
    parts = parts.flatMap((part) => unpackAs(math, level, part));
    math.checkItems(parts.length);
    modes.push(level);
  } while (modes.length < mode);
  return [mode > 1 ? vector(modes) : at(modes, 0), parts];
}

export const packing: Operator[] = [
  defineOperator({
    name: "pack",
    effect: "mode items:vector -- value",
    summary: "Builds a vector (a count), a matrix (a vector of counts) or a form (a negative code) from items.",
    examples: { "[2 2] [1 2 3 4] pack": "[1 2; 3 4]", "-1 [3 4] pack": "3+4j" },
    run(math, mode, { items }) {
      const modes = modesOf(math, mode);
      if (countOf(modes) === items.length) return pack(math, modes, items);
      throw new CalcError(
        "dimension",
        `The mode ${math.format(mode)} packs ${countOf(modes)} items, but found ${items.length}`,
      );
    },
  }),
  defineOperator({
    name: "unpack",
    effect: "mode:small value -- items",
    summary: "The parts of a value, some levels deep or as a negative code sees it.",
    examples: { "1 3/4 unpack": "[3 4]" },
    run: (math, mode, value) => vector(unpack(math, mode, value)[1]),
  }),
  defineOperator({
    name: "unpackt",
    effect: "mode:small value -- pair",
    summary: "As unpack, after the mode that would pack the parts again.",
    examples: { "1 3/4 unpackt": "[-10 [3 4]]" },
    run(math, mode, value) {
      const [found, parts] = unpack(math, mode, value);
      return vector([found, vector(parts)]);
    },
  }),
  defineOperator({
    name: "implode",
    effect: "mode -- value",
    summary: "As pack, with the items from the stack.",
    examples: { "5 6 7 3 implode": "[5 6 7]" },
    control(machine, mode) {
      const modes = modesOf(machine, mode);
      return pack(machine, modes, machine.take(countOf(modes)));
    },
  }),
  defineOperator({
    name: "vectors:packed-count",
    effect: "mode -- count",
    summary: "How many values a packing mode takes.",
    run: (math, mode) => countOf(modesOf(math, mode)),
  }),
  defineOperator({
    name: "explode",
    effect: "value mode:small? -- parts...",
    summary:
      "Pushes the parts of a vector, form or formula. After a positive mode, also the mode to implode them with.",
    examples: { "[5 6] explode": "5 6", "1+2j explode": "1 2" },
    run(math, value, mode = 0) {
      if (mode === 0 && isFormula(value)) return value.args;
      const [found, parts] = unpack(math, mode, value);
      return mode > 0 ? [...parts, found] : parts;
    },
  }),
];
