import { argumentsOf, formula, isSymbolic } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  integer,
  isInteger,
  isReal,
  isVector,
  type Method,
  type Value,
  vector,
} from "@calc/core/kit";
import { digitCount, gcd, isZero, powerBySquaring, productCost } from "@calc/core/numbers";
import { isModuloForm, isOrdered, moduloForm } from "./types";

function residue(value: Value): Value {
  return isModuloForm(value) ? value.value : value;
}

type Body = (math: Calculator, x: Value, y: Value, modulus: Value) => Value | undefined;

/** A plain number counts as a form of the other operand's modulus. */
function binary(body: Body): Method {
  return (math, left = 0, right = 0) => {
    const [modulus = 1, other = modulus] = [left, right].filter(isModuloForm).map((form) => form.modulus);
    const [x, y] = [residue(left), residue(right)];
    if ([x, y].some((part) => !isOrdered(part) || isSymbolic(part))) return undefined;
    if (math.equal(modulus, other)) return body(math, x, y, modulus);
    throw new CalcError(
      "domain",
      `The moduli must be equal, but found ${math.format(modulus)} and ${math.format(other)}`,
    );
  };
}

function reducing(name: string): Method {
  return binary((math, x, y, modulus) => moduloForm(math, math.apply(name, x, y), modulus));
}

/** A solution of `divisor × z = dividend`, by the extended Euclidean algorithm. */
function quotient(math: Calculator, dividend: Value, divisor: Value, modulus: Value): Value {
  const refusal = `${math.format(dividend)} cannot be divided by ${math.format(divisor)} modulo ${math.format(modulus)}`;
  if (!isInteger(dividend) || !isInteger(divisor) || !isInteger(modulus)) {
    throw new CalcError("domain", `${refusal}: that needs integers`);
  }
  const common = gcd(math, BigInt(divisor), BigInt(modulus));
  if (common === BigInt(modulus) && modulus > 1) throw new CalcError("division-by-zero", refusal);
  if (BigInt(dividend) % common !== 0n) throw new CalcError("no-solution", `${refusal}: they share a factor`);
  const digits = digitCount(modulus);
  math.charge(20 * digits + Math.ceil((digits * digits) / 4));
  let [rest, next] = [BigInt(modulus), ((BigInt(divisor) % BigInt(modulus)) + BigInt(modulus)) % BigInt(modulus)];
  let [factor, following] = [0n, 1n];
  while (next !== 0n) {
    const times = rest / next;
    [rest, next, factor, following] = [next, rest - times * next, following, factor - times * following];
  }
  return moduloForm(math, math.mul(integer(factor), integer(BigInt(dividend) / common)), modulus);
}

const power: Body = (math, x, y, modulus) => {
  if (!isInteger(x) || !isInteger(y) || !isInteger(modulus)) return moduloForm(math, math.pow(x, y), modulus);
  if (y < 0) return math.pow(quotient(math, 1, x, modulus), -y);
  const divisor = BigInt(modulus);
  math.charge(20 * digitCount(y) * productCost(digitCount(modulus)));
  const result = y === 0 ? 1n : powerBySquaring(BigInt(x) % divisor, y, (a, b) => (a * b) % divisor);
  return moduloForm(math, integer(result), modulus);
};

const congruent: Body = (math, x, y, modulus) => isZero(math.apply("mod", math.sub(x, y), modulus));

export const moduloMethods: Readonly<Record<string, Method>> = {
  add: reducing("add"),
  sub: reducing("sub"),
  mul: reducing("mul"),
  div: binary(quotient),
  pow: binary(power),
  inv: (math, x = 0) => math.div(1, x),
  neg: (math, x = 0) => math.mul(x, -1),
  mod: (math, x = 0, modulus = 1) => (isModuloForm(modulus) ? undefined : moduloForm(math, residue(x), modulus)),
  eq: (math, x = 0, y = 0) => (isReal(x) || isReal(y) ? binary(congruent)(math, x, y) : undefined),
  ne: (math, x = 0, y = 0) => (isReal(x) || isReal(y) ? !math.truth(math.apply("eq", x, y)) : undefined),
  bool: (math, x = 0) => math.truth(residue(x)),
  floor: (math, x = 0, ...places) => math.apply("floor", residue(x), ...places),
  re: (_, x = 0) => residue(x),
  im: () => 0,
  sign: (math, x = 0, ...factor) => math.apply("sign", residue(x), ...factor),
  abssqr: (math, x = 0) => math.mul(x, x),
  abs: (_, x) => x,
  conj: (_, x) => x,
};

/** Makes a modulo form of a number, of each item of a vector, or of each coefficient of a formula. */
export function takeModulo(math: Calculator, value: Value, modulus: Value): Value {
  math.charge(30);
  if (isVector(value)) return vector(value.items.map((item) => takeModulo(math, item, modulus)));
  if (isSymbolic(modulus)) return formula("makemod", [value, modulus]);
  if (!isSymbolic(value)) return moduloForm(math, value, modulus);
  for (const operator of ["add", "sub", "neg"]) {
    const terms = argumentsOf(value, operator)?.map((term) => takeModulo(math, term, modulus));
    if (terms) return operator === "add" ? terms.reduce((x, y) => math.add(x, y)) : math.apply(operator, ...terms);
  }
  const [coefficient, ...factors] = argumentsOf(value, "mul") ?? [];
  return isReal(coefficient)
    ? formula("mul", [moduloForm(math, coefficient, modulus), ...factors])
    : formula("mul", [moduloForm(math, 1, modulus), value]);
}
