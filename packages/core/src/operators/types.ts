// The built-in boxed types, declared as a plug-in would declare them.
import { isZero } from "../numbers/compare";
import { formatNumber } from "../numbers/format";
import { fraction } from "../numbers/rational";
import { defineType, type ValueType } from "../registry/plugin";
import { printBlock, printVector } from "../syntax/rpn/print";
import type { Block } from "../values/block";
import {
  type Complex,
  type Fraction,
  integer,
  isFraction,
  isInteger,
  isReal,
  type Quoted,
  symbol,
} from "../values/value";
import { type Vector, vector } from "../values/vector";

export const standardTypes: ValueType[] = [
  defineType<Fraction>({
    name: "fraction",
    rank: 1,
    format: (value, math) => formatNumber(math, value),
    save: ({ numerator, denominator }) => [integer(numerator), integer(denominator)],
    load([numerator, denominator], math) {
      const value =
        isInteger(numerator) && isInteger(denominator)
          ? fraction(math, BigInt(numerator), BigInt(denominator))
          : undefined;
      return isFraction(value) ? value : undefined;
    },
  }),
  defineType<Complex>({
    name: "complex",
    rank: 2,
    format: (value, math) => formatNumber(math, value),
    save: ({ re, im }) => [re, im],
    load: ([re, im]) => (isReal(re) && isReal(im) && !isZero(im) ? { type: "complex", re, im } : undefined),
  }),
  defineType<Quoted>({
    name: "symbol",
    rank: 70,
    format: ({ name }) => `$${name}`,
    alone: ({ name }) => name,
    save: ({ name }) => [name],
    load: ([name]) => (typeof name === "string" ? symbol(name) : undefined),
  }),
  defineType<Vector>({ name: "vector", rank: 80, format: printVector, save: ({ items }) => items, load: vector }),
  // States hold a block's instructions, not these parts, which serve `==`.
  defineType<Block>({
    name: "block",
    rank: 3,
    format: printBlock,
    save: (block) => [printBlock(block)],
    load: () => undefined,
  }),
];
