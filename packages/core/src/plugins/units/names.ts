// From a name as it is written to a row of the table, or to the user's own definition.
import { CalcError, type Context, clip, isVector } from "@calc/core/kit";
import { type Row, UNITS } from "./table";

export type Prefix = readonly [multiplier: string, description: string];

export const PREFIXES: Readonly<Record<string, Prefix>> = {
  Q: ["1e30", "quetta"],
  R: ["1e27", "ronna"],
  Y: ["1e24", "yotta"],
  Z: ["1e21", "zetta"],
  E: ["1e18", "exa"],
  P: ["1e15", "peta"],
  T: ["1e12", "tera"],
  G: ["1e9", "giga"],
  M: ["1e6", "mega"],
  Meg: ["1e6", "mega"],
  k: ["1e3", "kilo"],
  K: ["1e3", "kilo"],
  h: ["1e2", "hecto"],
  H: ["1e2", "hecto"],
  D: ["1e1", "deka"],
  da: ["1e1", "deka"],
  d: ["1e-1", "deci"],
  c: ["1e-2", "centi"],
  m: ["1e-3", "milli"],
  u: ["1e-6", "micro"],
  μ: ["1e-6", "micro"],
  n: ["1e-9", "nano"],
  p: ["1e-12", "pico"],
  f: ["1e-15", "femto"],
  a: ["1e-18", "atto"],
  z: ["1e-21", "zepto"],
  y: ["1e-24", "yocto"],
  r: ["1e-27", "ronto"],
  q: ["1e-30", "quecto"],
  Ki: ["2^10", "kibi"],
  Mi: ["2^20", "mebi"],
  Gi: ["2^30", "gibi"],
  Ti: ["2^40", "tebi"],
  Pi: ["2^50", "pebi"],
  Ei: ["2^60", "exbi"],
};

/** Names in words. Each may also take a plural `s` and a prefix in words. */
const WORDS: Readonly<Record<string, string>> = {
  meter: "m",
  metre: "m",
  inch: "in",
  inches: "in",
  foot: "ft",
  feet: "ft",
  yard: "yd",
  mile: "mi",
  parsec: "pc",
  lightyear: "lyr",
  ly: "lyr",
  angstrom: "Ang",
  Å: "Ang",
  hectare: "hect",
  acre: "acre",
  liter: "L",
  litre: "L",
  gallon: "gal",
  quart: "qt",
  pint: "pt",
  cup: "cup",
  second: "s",
  minute: "min",
  hour: "hr",
  day: "day",
  week: "wk",
  year: "yr",
  month: "month",
  planck: "h",
  hertz: "Hz",
  knot: "knot",
  gram: "g",
  pound: "lb",
  lb: "lb",
  ounce: "oz",
  ton: "ton",
  tonne: "t",
  newton: "N",
  joule: "J",
  calorie: "cal",
  BTU: "Btu",
  watt: "W",
  kelvin: "K",
  celsius: "degC",
  fahrenheit: "degF",
  "°C": "degC",
  "°F": "degF",
  pascal: "Pa",
  ampere: "A",
  volt: "V",
  ohm: "ohm",
  mole: "mol",
  radian: "rad",
  degree: "deg",
  "°": "deg",
  turn: "rev",
  revolution: "rev",
  bit: "bit",
  byte: "B",
};

export interface Unit {
  /** Its name in the table, without the prefix. */
  readonly stem: string;
  readonly row: Row;
  readonly prefix?: Prefix;
}

/** The variable that holds a user's unit, as a vector of its definition and its description. */
export const USER_UNIT = "unit:";

/** Set once the user has defined a unit. Until then names mean what the table says, and sizes can be cached. */
export const CUSTOMIZED = "units:customized";

function own<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

export function userRow(math: Context, name: string): Row | undefined {
  const saved = math.variable(USER_UNIT + name);
  const [definition, description] = isVector(saved) ? saved.items : [];
  return typeof definition === "string" && typeof description === "string" ? [definition, description] : undefined;
}

function bySymbol(math: Context, stem: string): Unit | undefined {
  const row = userRow(math, stem) ?? own(UNITS, stem);
  return row && { stem, row };
}

function byWord(math: Context, word: string): Unit | undefined {
  const stem = own(WORDS, word) ?? own(WORDS, word.replace(/s$/, ""));
  return stem === undefined ? undefined : bySymbol(math, stem);
}

/** A whole name wins over a prefix and a stem: `pt` is a pint, not a picotonne. */
export function findUnit(math: Context, written: string): Unit | undefined {
  // The micro, ohm and angstrom signs are other characters than the letters that they look like.
  const name = /[\u00b5\u2126\u212b]/.test(written) ? written.normalize("NFKC") : written;
  const whole = bySymbol(math, name) ?? byWord(math, name);
  if (whole) return whole;
  for (let length = 1; length <= 3; length++) {
    const prefix = own(PREFIXES, name.slice(0, length));
    const unit = prefix && bySymbol(math, name.slice(length));
    if (unit && (isData(unit) || !prefix[0].startsWith("2"))) return { ...unit, prefix };
  }
  const prefix = Object.values(PREFIXES).find(([, word]) => name.startsWith(word));
  const unit = prefix && byWord(math, name.slice(prefix[1].length));
  return unit && { ...unit, prefix };
}

const LONE_H = /(?<![\p{L}\d_])h(?![\p{L}\d_])/gu;

/** In the table, as in Calc, `h` is the Planck constant. Whoever types `km/h` means hours. */
export function withHours(math: Context, typed: string): string {
  return typed.includes("h") && !userRow(math, "h") ? typed.replace(LONE_H, "hr") : typed;
}

function isData(unit: Unit): boolean {
  return unit.stem === "B" || unit.stem === "bit";
}

export function requireUnit(math: Context, name: string): Unit {
  const unit = findUnit(math, name);
  if (unit) return unit;
  const lower = name.toLowerCase();
  const alike = Object.keys(UNITS).find((known) => known.toLowerCase() === lower);
  throw new CalcError("unknown-name", `There is no unit named ${clip(name)}`, {
    suggestion: alike ? `Did you mean ${alike}?` : "List the units with units_table, or add one with defunit.",
  });
}

export function isBase({ stem, row }: Unit): boolean {
  return row[0] === stem;
}

/** The name in words, such as `kilometer`. */
export function describe({ row: [, description], prefix }: Unit): string {
  return prefix ? prefix[1] + description.toLowerCase() : description.toLowerCase();
}
