// The operators that read and extend the table.
import {
  CalcError,
  type Calculator,
  clip,
  defineOperator,
  integer,
  isFloat,
  isFraction,
  isInteger,
  isVector,
  type Machine,
  type Value,
  vector,
} from "@calc/core/kit";
import { express, sumOf, termsOf } from "./formulas";
import { CUSTOMIZED, describe, findUnit, PREFIXES, requireUnit, USER_UNIT, userRow, withHours } from "./names";
import { parseUnits } from "./parse";
import { aboveAndBelow, loneName, type Powers, powersText } from "./powers";
import type { Measure } from "./quantity";
import { isConstant, sizeOf } from "./size";
import { type Row, UNITS } from "./table";

function termText(math: Calculator, { amount, units }: Measure): string {
  const text = powersText(units);
  if (isFraction(amount)) return `${amount.numerator}/${amount.denominator}*${text || 1}`;
  if (isInteger(amount) || (isFloat(amount) && amount.isFinite())) return `${amount.toString()} ${text}`.trim();
  throw new CalcError("type", `A unit is a real number times other units, but found ${math.format(amount)}`);
}

/** Users' units are kept as text, so that they are read exactly as the table's are. */
function define(machine: Machine, value: Value, name: string, description = ""): void {
  if (!/^\p{L}[\p{L}\d]*$/u.test(name) || isConstant(name))
    throw new CalcError("domain", `"${name}" cannot name a unit`, {
      suggestion: "Use a letter, then letters or digits.",
    });
  const terms = typeof value === "string" ? [] : termsOf(machine, value);
  const isBase = value === 1 || (terms.length === 1 && terms[0]?.amount === 1 && loneName(terms[0].units) === name);
  const parts = isBase
    ? []
    : typeof value === "string"
      ? [withHours(machine, value)]
      : terms.map((term) => termText(machine, term));
  const definition =
    isBase || machine.format(value) === name ? name : parts.join("+").replace(/(?<!e)\s*\+\s*/g, " + ");
  machine.assign(CUSTOMIZED, true, "global");
  machine.assign(USER_UNIT + name, vector([definition, description || name]), "global");
  // Reading the new definition finds unknown names and circles now, while the entry can still be refused.
  const read = parseUnits(definition);
  for (const units of read.length > 1 ? read.map((term) => term.units) : [[[name, 1] as const]]) sizeOf(machine, units);
}

function definitionOf(math: Calculator, name: string): Value {
  const terms = parseUnits(requireUnit(math, name).row[0]).map(({ numerator, denominator, units }): Measure => {
    return { amount: math.div(integer(numerator), integer(denominator)), units };
  });
  const { prefix, stem } = requireUnit(math, name);
  const [multiplier] = prefix ? parseUnits(prefix[0]) : [];
  if (multiplier)
    return express(math, {
      amount: math.div(integer(multiplier.numerator), integer(multiplier.denominator)),
      units: [[stem, 1]],
    });
  if (terms.length === 1 && terms[0]) return express(math, terms[0]);
  return (math.modes.notation ?? "plain") === "plain" ? requireUnit(math, name).row[0] : sumOf(math, terms);
}

const POWER_WORDS: Readonly<Record<number, string>> = { 1: "", 2: " squared", 3: " cubed" };

function explain(math: Calculator, units: Powers): string {
  const [above = "", below = ""] = aboveAndBelow(units).map((part) =>
    part
      .map(([name, power]) => describe(requireUnit(math, name)) + (POWER_WORDS[power] ?? ` to the ${power}`))
      .join(" "),
  );
  return below === "" ? above || "no units" : `${above} per ${below}`.trim();
}

function userUnits(machine: Machine): [string, Row][] {
  const names = [...machine.variables().keys()].filter((key) => key.startsWith(USER_UNIT));
  return names.flatMap((key): [string, Row][] => {
    const name = key.slice(USER_UNIT.length);
    const row = userRow(machine, name);
    return row ? [[name, row]] : [];
  });
}

function writeLines(machine: Machine, lines: readonly string[]): void {
  machine.charge(100 * lines.length);
  machine.host.write?.(lines.map((line) => `${line}\n`).join(""));
}

export const definitionOperators = [
  defineOperator({
    name: "defunit",
    effect: "definition name:string description:string? --",
    summary: "Defines a unit. A definition of 1 makes a new base unit, and a sum makes mixed units.",
    examples: { '67_in "smoot" defunit 134_in "smoot" to': "2_smoot" },
    control: define,
  }),
  defineOperator({
    name: "units:quick",
    effect: "place:small -- units",
    summary: "An item of the variable Units, counted from 1.",
    run(math, place) {
      const favorites = math.variable("Units");
      const units = isVector(favorites) ? favorites.items[place - 1] : undefined;
      if (units !== undefined) return units;
      throw new CalcError("unknown-name", `There is no quick unit number ${place}`, {
        suggestion: "Store a vector of units in the variable Units.",
      });
    },
  }),
  defineOperator({
    name: "undefunit",
    effect: "name:name --",
    summary: "Removes a unit of the user's. A standard unit that it hid comes back.",
    examples: { '1_m "ft" defunit "ft" undefunit 1_ft "in" to': "12_in" },
    control(machine, name) {
      if (userRow(machine, name)) return machine.assign(USER_UNIT + name, undefined, "global");
      const reason = findUnit(machine, name) ? "is a standard unit, and cannot be removed" : "is not a unit";
      throw new CalcError("unknown-name", `${clip(name)} ${reason}`);
    },
  }),
  defineOperator({
    name: "unit_definition",
    effect: "name:name -- definition",
    summary: "What a unit is defined as.",
    examples: { '"in" unit_definition': "2.54_cm" },
    run: definitionOf,
  }),
  defineOperator({
    name: "explain_units",
    effect: "value -- words",
    summary: "A value's units in English.",
    examples: { "3_km/s^2 explain_units": "kilometer per second squared" },
    run: (math, value) =>
      termsOf(math, value)
        .map(({ units }) => explain(math, units))
        .join(", "),
  }),
  defineOperator({
    name: "units_table",
    effect: "--",
    summary: "Prints every unit and prefix, with its definition.",
    examples: { units_table: "" },
    control(machine) {
      const prefixes = Object.entries(PREFIXES).map(([name, row]) => [`${name}-`, row] as const);
      const rows = [...userUnits(machine), ...Object.entries(UNITS), ...prefixes];
      writeLines(
        machine,
        rows.map(([name, [definition, words]]) => `${name.padEnd(7)} ${definition.padEnd(28)} ${words}`),
      );
    },
  }),
  defineOperator({
    name: "user_units",
    effect: "-- program",
    summary: "A program that defines the user's units again, for a startup file.",
    examples: { '67_in "smoot" defunit user_units': '"67 in" "smoot" "smoot" defunit:3' },
    control: (machine) =>
      userUnits(machine)
        .map(
          ([name, [definition, words]]) =>
            `${[definition, name, words].map((text) => machine.format(text)).join(" ")} defunit:3`,
        )
        .join("\n"),
  }),
];
