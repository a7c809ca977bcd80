import { formula, isFormula, isSymbolic } from "@calc/core/formula";
import { type Calculator, isFloat, isNumeric, isVector, limitError, type Value, vector } from "@calc/core/kit";
import { mapParts, toFloat } from "@calc/core/numbers";
import { type Algebra, checkParts } from "./algebra";
import { call, isRounded } from "./call";
import { power } from "./power";
import { product } from "./product";
import { HALF, isRational } from "./rational";
import { read } from "./read";
import { sum } from "./sum";
import { EXP, isHeld, isLiteral, isScalar, isZero, someNode } from "./term";

/** The algebra for one operation, in the modes and with the declarations that hold now. */
export function algebraOf(math: Calculator): Algebra {
  return new Session(math);
}

export const GUARD_DIGITS = 10;

/** Whether reading a part of an exact result again could change it: it is rounded, or a call or power of numbers. */
function mayChange(part: Value): boolean {
  if (!isFormula(part)) return isScalar(part) && !isRational(part);
  return isHeld(part) || part.args.every((arg) => arg === EXP || isLiteral(arg));
}

class Session implements Algebra {
  readonly numbers: Calculator;
  readonly symbolic: boolean;
  readonly fractions: boolean;
  readonly tolerant: boolean;
  private strict: Algebra | undefined;

  constructor(
    readonly math: Calculator,
    inner = false,
  ) {
    math.charge(60);
    const { symbolic, fractions, notation = "plain" } = math.modes;
    this.numbers = math.with({ fractions: true, symbolic: false });
    this.symbolic = symbolic === true;
    this.tolerant = notation !== "plain" && !inner;
    this.fractions = fractions || !this.tolerant;
    if (inner) this.strict = this;
  }

  get exact(): Algebra {
    this.strict ??= new Session(this.math.with({ fractions: true, symbolic: true, infinite: false }), true);
    return this.strict;
  }

  read(value: Value): Value {
    return read(this, value);
  }

  adopt(value: Value): Value {
    const { math } = this;
    const round = (part: Value): Value =>
      isNumeric(part) ? mapParts(part, (x) => (isFloat(x) ? toFloat(math, x) : x)) : this.map(part, round);

    if (!this.tolerant && !someNode(value, mayChange)) return value;
    const precise = new Session(math.with({ precision: math.modes.precision + GUARD_DIGITS })).read(value);
    return someNode(precise, isRounded) ? round(precise) : precise;
  }

  sum(terms: readonly Value[]): Value {
    return sum(this, terms);
  }

  product(factors: readonly Value[]): Value {
    return product(this, factors);
  }

  add(...terms: Value[]): Value {
    return sum(this, terms);
  }

  mul(...factors: Value[]): Value {
    return product(this, factors);
  }

  sub(x: Value, y: Value): Value {
    return isScalar(x) && isScalar(y) ? this.numbers.sub(x, y) : sum(this, [x, this.neg(y)]);
  }

  div(x: Value, y: Value): Value {
    if (isZero(y) && this.tolerant && !this.math.modes.infinite) return this.node("div", [x, y]);
    if (isVector(y) && !isSymbolic(x)) return this.read(this.math.div(x, y));
    if (!isScalar(x) || !isScalar(y)) return product(this, [x, power(this, y, -1)]);
    return (this.fractions ? this.numbers : this.math).div(x, y);
  }

  neg(x: Value): Value {
    return isScalar(x) ? this.numbers.neg(x) : product(this, [-1, x]);
  }

  pow(base: Value, exponent: Value): Value {
    return power(this, base, exponent);
  }

  sqrt(x: Value): Value {
    return isScalar(x) && !this.symbolic ? this.numbers.sqrt(x) : power(this, x, HALF);
  }

  call(operator: string, ...args: Value[]): Value {
    return call(this, operator, args);
  }

  map(value: Value, replace: (part: Value, index: number) => Value): Value {
    this.math.charge(10);
    if (isVector(value)) return vector(value.items.map(replace));
    if (!isFormula(value) || isHeld(value)) return value;
    const args = value.args.map(replace);
    return args.every((part, at) => part === value.args[at]) ? value : call(this, value.operator, args);
  }

  node(operator: string, args: readonly Value[]): Value {
    const made = formula(operator, args);
    const { limits } = this.math;
    if (made.depth > limits.nesting) throw limitError("nesting", limits);
    checkParts(this, made.size);
    // Parts are shared, so a formula can be far larger than the work of making it. Its key is as long as it is large.
    this.math.charge(20 + made.size);
    return made;
  }
}
