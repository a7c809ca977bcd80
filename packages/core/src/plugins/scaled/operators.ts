// The operators that both dc and bc compile to. An operation that depends on the scale takes it as its last argument,
// except multiplication, which has to have two to be a primitive.
import type { Calculator, Operator, Value } from "@calc/core/kit";
import * as arithmetic from "./arithmetic";
import { byteLength, decodeBytes } from "./bytes";
import { count, unpack, whole } from "./number";
import { readNumeral } from "./numeral";
import { byteOf, hasLeadingZero, lineWidth, stream } from "./printer";
import { currentSeed, draw, drawBelow, setSeed } from "./random";
import { asScale, currentScale, settingWithin } from "./settings";
import { extend, itemAt, setItem, tableOf, writable } from "./table";

type Body = NonNullable<Operator["run"]>;
type Traits = Pick<Operator, "primitive" | "pure">;

function calculation(name: string, effect: string, summary: string, run: Body, traits?: Traits): Operator {
  return { name: `scaled:${name}`, effect, summary, run, ...traits };
}

function action(name: string, effect: string, summary: string, control: NonNullable<Operator["control"]>): Operator {
  return { name: `scaled:${name}`, effect, summary, control };
}

function relation(primitive: NonNullable<Traits["primitive"]>, holds: (order: number) => boolean): Operator {
  const run: Body = (math, x, y) => holds(arithmetic.compare(math, x, y));
  return calculation(primitive, "x y -- holds", "Compares two numbers.", run, { primitive });
}

function withScale(name: string, summary: string, operation: typeof arithmetic.divide, traits?: Traits): Operator {
  const run: Body = (math, x, y, scale) => operation(math, x, y, asScale(math, scale));
  return calculation(name, "x y scale -- result", summary, run, traits);
}

function withPlaces(name: string, summary: string, operation: typeof arithmetic.withScale): Operator {
  return calculation(name, "x places -- result", summary, (math, x, places) =>
    operation(math, x, count(math, whole(math, places, "number of places"), "number of places")),
  );
}

function numeral(name: string, clamp: boolean): Operator {
  const run: Body = (math, text, base) =>
    readNumeral(math, String(text), settingWithin(math, base, "ibase", 2, 36), clamp);
  return calculation(name, "text base -- number", "Reads a numeral in the input base.", run, { pure: true });
}

const isTrue = (math: Calculator, x: Value): number => Number(arithmetic.compare(math, x, 0) !== 0);

const numberOperators = [
  numeral("numeral", false),
  numeral("clamped-numeral", true),
  calculation("add", "x y -- sum", "Adds exactly.", arithmetic.add, { primitive: "add" }),
  calculation("subtract", "x y -- difference", "Subtracts exactly.", arithmetic.subtract, { primitive: "subtract" }),
  calculation(
    "multiply",
    "x y -- product",
    "Multiplies, to the largest of the three scales.",
    (math, x, y) => arithmetic.multiply(math, x, y, currentScale(math)),
    { primitive: "multiply" },
  ),
  withScale("divide", "Divides, and truncates to the scale.", arithmetic.divide, { primitive: "quotient" }),
  withScale("remainder", "What a division to the scale leaves.", arithmetic.remainder, { primitive: "remainder" }),
  withScale("power", "Raises to a whole power.", arithmetic.power),
  calculation("divmod", "x y scale -- quotient remainder", "Divides, and keeps what is left.", (math, x, y, scale) =>
    [arithmetic.divide, arithmetic.remainder].map((operation) => operation(math, x, y, asScale(math, scale))),
  ),
  calculation("sqrt", "x scale -- root", "The square root.", (math, x, scale) =>
    arithmetic.squareRoot(math, x, asScale(math, scale)),
  ),
  calculation("modexp", "base exponent modulus -- remainder", "A power modulo an integer.", arithmetic.modularPower),
  calculation("negate", "x -- negated", "Changes the sign.", arithmetic.negate),
  calculation("abs", "x -- size", "Drops the sign.", arithmetic.absolute),
  calculation("truncate", "x -- integer", "Drops the fraction.", (math, x) => arithmetic.withScale(math, x, 0)),
  withPlaces("places", "Gives a number another scale.", arithmetic.withScale),
  withPlaces("shift-left", "Moves the point to the right.", arithmetic.movePoint),
  withPlaces("shift-right", "Moves the point to the left.", (math, x, places) =>
    arithmetic.movePoint(math, x, -places),
  ),
  relation("less", (order) => order < 0),
  relation("at-most", (order) => order <= 0),
  relation("greater", (order) => order > 0),
  relation("at-least", (order) => order >= 0),
  relation("equal", (order) => order === 0),
  relation("unequal", (order) => order !== 0),
  calculation("and", "x y -- both", "1 if neither is zero.", (math, x, y) => isTrue(math, x) & isTrue(math, y)),
  calculation("or", "x y -- either", "1 unless both are zero.", (math, x, y) => isTrue(math, x) | isTrue(math, y)),
];

const inquiryOperators = [
  calculation(
    "length",
    "x -- length",
    "The significant digits of a number, or the bytes of a string up to any zero.",
    (math, x) => {
      if (typeof x !== "string") return arithmetic.significantDigits(math, x);
      math.charge(x.length);
      return byteLength(x.split("\0", 1).join(""));
    },
  ),
  calculation("scale", "x -- scale", "The digits after the point.", (math, x) => unpack(math, x).scale),
  calculation("is-string", "x -- flag", "1 for a string.", (_, x) => Number(typeof x === "string")),
  calculation("is-number", "x -- flag", "1 for a number.", (_, x) => Number(typeof x !== "string")),
  calculation("line-length", "-- length", "The width of a line of digits.", lineWidth),
  calculation("leading-zero", "-- flag", "1 if fractions get a leading zero.", (math) => Number(hasLeadingZero(math))),
  calculation(
    "setting",
    "x name least most -- setting",
    "Checks a value for a setting.",
    (math, x, name, least, most) => settingWithin(math, x, String(name), Number(least), Number(most)),
  ),
];

const effectOperators = [
  action("stream", "x --", "Prints a string as it is, or a number as bytes.", stream),
  action("asciify", "x -- character", "A string of one byte.", (machine, x) =>
    x === "" ? x : decodeBytes([byteOf(machine, x)]),
  ),
  action("rand", "-- bits", "The next 64 random bits.", draw),
  action("irand", "bound -- integer", "A random integer below a bound.", drawBelow),
  action("seed", "-- seed", "The number that restores the generator to where it is.", currentSeed),
  action(
    "set-seed",
    "seed local --",
    "Seeds the generator, perhaps only until the running function returns.",
    (machine, seed, local) => setSeed(machine, seed, local === true),
  ),
  action("count", "array -- length", "The length of an array.", (machine, held) => tableOf(machine, held).length),
  action(
    "item",
    "index array name -- item",
    "Reads an item. The array grows to hold it.",
    (machine, at, held, name) => {
      const index = count(machine, at, "index");
      const source = tableOf(machine, held);
      if (index < source.length) return itemAt(source, index);
      extend(machine, writable(machine, name, held), index + 1);
      return 0;
    },
  ),
  action("set-item", "index item array name --", "Writes an item.", (machine, at, item, held, name) =>
    setItem(machine, writable(machine, name, held), count(machine, at, "index"), item),
  ),
];

export const operators: readonly Operator[] = [...numberOperators, ...inquiryOperators, ...effectOperators];
