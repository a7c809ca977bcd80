import type { Context, Mode } from "@calc/core/kit";

/** The number of bits in a word of the binary operations. */
export function wordSize({ modes }: Context): number {
  return Math.abs(Number(modes["word-size"] ?? 32));
}

/** Calc's notation also follows the standard modes `format`, `digits`, `radix`, `grouping` and `group-separator`. */
export const modes: readonly Mode[] = [
  {
    name: "notation",
    summary: "How values are shown: as they are written in RPN, or as in Emacs Calc.",
    initial: "plain",
    choices: ["plain", "calc"],
  },
  {
    name: "negative-digits",
    summary: "In Calc's notation, `digits` counts down from the precision, or lets small fixed numbers round to zero.",
    initial: false,
  },
  { name: "decimal-point", summary: "The character for the point in Calc's notation.", initial: "." },
  {
    name: "group-size",
    summary:
      "Digits in a group in Calc's notation: 0 suits the radix, and a negative size also groups after the point.",
    initial: 0,
    range: [-1000, 1000],
  },
  { name: "leading-zeros", summary: "Pads integers to the word size in Calc's notation.", initial: false },
  {
    name: "twos-complement",
    summary: "Shows integers in radix 2, 8 and 16 as words in two's complement in Calc's notation.",
    initial: false,
  },
  {
    name: "complex-format",
    summary: "Shows complex numbers in Calc's notation as a pair, or as a sum with i or j.",
    initial: "pair",
    choices: ["pair", "i", "j"],
  },
  {
    name: "fraction-format",
    summary: 'One separator for fractions in Calc\'s notation, or two for mixed numbers, and a denominator: "+/8".',
    initial: ":",
  },
  {
    name: "display-strings",
    summary: "Shows vectors of character codes as strings in Calc's notation.",
    initial: false,
  },
  {
    name: "vector-brackets",
    summary: "The brackets around vectors in Calc's notation.",
    initial: "[]",
    choices: ["[]", "{}", "()", ""],
  },
  { name: "vector-commas", summary: "Separates the items of vectors by commas in Calc's notation.", initial: true },
  {
    name: "matrix-brackets",
    summary:
      "Letters for matrices in Calc's notation: Row and Outer brackets, Commas after rows, no extra Parentheses.",
    initial: "RO",
  },
  {
    name: "matrix-justify",
    summary: "Where items stand in the columns of a matrix in Calc's notation.",
    initial: "center",
    choices: ["left", "center", "right"],
  },
  { name: "line-numbering", summary: "Whether front ends number the levels of the stack.", initial: true },
  { name: "full-vectors", summary: "Shows every item of a long vector in Calc's notation.", initial: true },
  { name: "break-vectors", summary: "Shows each item of a vector on its own line in Calc's notation.", initial: false },
];
