// @calc/core/binary: bitwise operations on words of a fixed size.

import { isModuloForm } from "@calc/core/forms";
import {
  type Arguments,
  type Calculator,
  defineOperator,
  definePlugin,
  type Integer,
  integer,
  isInteger,
  type Method,
  type Operator,
} from "@calc/core/kit";
import { bitLength, digitCount } from "@calc/core/numbers";

const DIGITS_PER_BIT = Math.log10(2);
const LARGEST_WORD = 2 ** 29;

/** Arithmetic on words of |size| bits, which are signed if the size is negative, and unbounded if it is zero. */
class Words {
  private readonly bits: number;

  constructor(
    private readonly math: Calculator,
    private readonly size: number = Number(math.modes["word-size"]),
  ) {
    this.bits = Math.abs(size);
    this.reserve(this.bits * DIGITS_PER_BIT);
  }

  private reserve(digits: number): void {
    this.math.checkDigits(Math.ceil(digits));
    this.math.charge(10 + digits / 4);
  }

  read(x: Integer): bigint {
    this.math.charge(digitCount(x) >> 3);
    return BigInt(x);
  }

  clip(x: bigint): Integer {
    return integer(this.size < 0 ? this.signed(x) : this.unsigned(x));
  }

  unsigned(x: bigint): bigint {
    return this.bits === 0 ? x : BigInt.asUintN(this.bits, x);
  }

  signed(x: bigint): bigint {
    return this.bits === 0 ? x : BigInt.asIntN(this.bits, x);
  }

  /** Shifts left, or right for a negative distance. Further than the size makes no more difference. */
  shift(x: bigint, distance: number): bigint {
    if (this.bits > 0) return x << BigInt(Math.max(-this.bits, Math.min(distance, this.bits)));
    if (distance > 0) this.reserve(digitCount(x) + distance * DIGITS_PER_BIT);
    return x << BigInt(distance);
  }

  rotate(x: bigint, distance: number): bigint {
    if (this.bits === 0) return this.shift(x, distance);
    const left = ((distance % this.bits) + this.bits) % this.bits;
    return this.shift(this.unsigned(x), left) | this.shift(this.unsigned(x), left - this.bits);
  }
}

interface Wording {
  readonly summary: string;
  /** The arguments of an example, and its result. */
  readonly sample: readonly [string, string];
}

/** An operator named `word_NAME`, which Calc calls `NAME`. */
function declare<const Effect extends string>(
  name: string,
  effect: Effect,
  { summary, sample: [operands, result] }: Wording,
  run: (math: Calculator, ...values: Arguments<Effect>) => Integer,
): Operator {
  const examples = { [`${operands} word_${name}`]: result };
  return defineOperator({ name: `word_${name}`, names: { calc: name }, effect, summary, examples, run });
}

function mapping(name: string, wording: Wording, change: (x: bigint) => bigint): Operator {
  return declare(name, "x:integer size:small? -- word", wording, (math, x, size) => {
    const words = new Words(math, size);
    return words.clip(change(words.read(x)));
  });
}

function combining(name: string, wording: Wording, combine: (x: bigint, y: bigint) => bigint): Operator {
  return declare(name, "x:integer y:integer size:small? -- word", wording, (math, x, y, size) => {
    const words = new Words(math, size);
    return words.clip(combine(words.read(x), words.read(y)));
  });
}

function shifting(
  name: string,
  wording: Wording,
  move: (words: Words, x: bigint, distance: number) => bigint,
): Operator {
  return declare(name, "x:integer distance:small? size:small? -- word", wording, (math, x, distance = 1, size?) => {
    const words = new Words(math, size);
    return words.clip(move(words, words.read(x), distance));
  });
}

const operators = [
  mapping("clip", { summary: "x reduced to the word size.", sample: ["-1", "4294967295"] }, (x) => x),
  mapping("not", { summary: "A word with every bit flipped.", sample: ["8 word-size 5", "250"] }, (x) => ~x),
  combining("and", { summary: "The bits that are set in both words.", sample: ["12 10", "8"] }, (x, y) => x & y),
  combining("or", { summary: "The bits that are set in either word.", sample: ["12 10", "14"] }, (x, y) => x | y),
  combining("xor", { summary: "The bits that are set in just one word.", sample: ["12 10", "6"] }, (x, y) => x ^ y),
  combining("diff", { summary: "The bits of x that are not set in y.", sample: ["12 10", "4"] }, (x, y) => x & ~y),
  shifting("lsh", { summary: "A word shifted left.", sample: ["8 word-size 200", "144"] }, (words, x, distance) =>
    words.shift(words.unsigned(x), distance),
  ),
  shifting(
    "rsh",
    { summary: "A word shifted right, with zeros coming in.", sample: ["200", "100"] },
    (words, x, distance) => words.shift(words.unsigned(x), -distance),
  ),
  shifting(
    "ash",
    { summary: "A word shifted left, or right with its sign.", sample: ["3", "6"] },
    (words, x, distance) => words.shift(words.signed(x), distance),
  ),
  shifting(
    "rash",
    { summary: "A word shifted right, with its top bit copied.", sample: ["8 word-size 200", "228"] },
    (words, x, distance) => words.shift(words.signed(x), -distance),
  ),
  shifting("rot", { summary: "A word rotated left.", sample: ["8 word-size 129", "3"] }, (words, x, distance) =>
    words.rotate(x, distance),
  ),
];

/** A modulo form whose modulus is a power of two is a word of that size. */
function onResidues({ name, effect }: Operator): Method {
  const operands = effect.split(" ").indexOf("size:small?");
  return (math, ...values) => {
    const modulus = values.find(isModuloForm)?.modulus;
    if (!isInteger(modulus) || (BigInt(modulus) & (BigInt(modulus) - 1n)) !== 0n) return undefined;
    if (values.some((value) => isModuloForm(value) && value.modulus !== modulus)) return undefined;
    const [x = 0, y = 1, size] = values.map((value) => (isModuloForm(value) ? value.value : value));
    const given = operands === 1 ? values[1] : size;
    const word = math.apply(name, ...[x, y].slice(0, operands), given ?? bitLength(BigInt(modulus)) - 1);
    return math.apply("makemod", word, modulus);
  };
}

export const binary = definePlugin({
  name: "binary",
  modes: [
    {
      name: "word-size",
      summary: "The bits in a word of the binary operations. A negative size makes words signed, and 0 unbounded.",
      initial: 32,
      range: [-LARGEST_WORD, LARGEST_WORD],
    },
  ],
  operators,
  methods: { modulo: Object.fromEntries(operators.map((operator) => [operator.name, onResidues(operator)])) },
});
