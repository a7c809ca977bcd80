import { UsageError } from "../failure";

export interface Option {
  readonly short?: string;
  /** What the help calls its value. An option without one is a flag. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly summary: string;
}

export type OptionTable = Readonly<Record<string, Option>>;

/** What settles how a table is read, where the file leaves a doubt. */
const TABLE_OPTIONS: OptionTable = {
  table: { value: "FILE", summary: "Make each column of a table a vector (repeats)" },
  separator: { value: "CHARACTER", summary: "What separates a table's cells; also tab or space" },
  decimal: { value: "MARK", choices: ["point", "comma"], summary: "A table's decimal mark" },
  dates: { value: "ORDER", choices: ["dmy", "mdy", "ymd"], summary: "The order in a table's dates" },
  encoding: { value: "NAME", summary: "A table's encoding, such as shift_jis" },
  header: { value: "LINE", summary: "The line that names a table's columns; 0 for none" },
  text: { value: "COLUMNS", summary: "Read these columns of a table as text" },
  empty: { value: "NUMBER", summary: "What an empty cell counts as; skip leaves it out" },
  "no-totals": { summary: "Read a table's last row as data even if it is labelled Total" },
};

/** The options of every command that does not read its own arguments. */
export const COMMON_OPTIONS: OptionTable = {
  eval: { short: "e", value: "TEXT", summary: "Run TEXT as one entry (repeats)" },
  file: { short: "f", value: "FILE", summary: "Run a script; - is standard input (repeats)" },
  algebraic: { short: "a", summary: "Read infix, such as 2 + 3 * 4, instead of RPN" },
  precision: { short: "p", value: "N", summary: "Calculate with N significant digits" },
  format: { value: "STYLE", choices: ["auto", "fix", "sci", "eng", "si"], summary: "How floats are shown" },
  digits: { value: "N", summary: "The digits that --format shows" },
  radix: { value: "N", summary: "Show numbers in base N" },
  degrees: { summary: "Measure angles in degrees" },
  fractions: { summary: "Divide integers into exact fractions" },
  symbolic: { summary: "Keep unknown names and inexact results as formulas" },
  seed: { value: "N", summary: "Make random numbers repeatable" },
  var: { value: "NAME=VALUE", summary: "Set a variable (repeats)" },
  use: { value: "LIBRARY", summary: "Define the words of a library, script or macro file (repeats)" },
  plugin: { value: "MODULE", summary: "Load a JavaScript plug-in (repeats)" },
  session: { value: "FILE", summary: "Start from the state in FILE, and save it there" },
  "max-steps": { value: "N", summary: "Stop an entry after N steps of work" },
  timeout: { value: "SECONDS", summary: "Stop after this much time" },
  "no-startup": { summary: "Skip startup.calc and the plug-ins in CALC_HOME" },
  json: { summary: "Print the stack and the output as JSON" },
  ...TABLE_OPTIONS,
  help: { short: "h", summary: "Show this help" },
  version: { summary: "Show the version" },
};

/** An option with its value or, without a name, a word. */
export interface Argument {
  readonly name?: string;
  readonly value: string;
}

/** The options that were given. Of a repeated one, the last counts unless all are asked for. */
export class Options {
  constructor(private readonly given: readonly Argument[]) {}

  has(name: string): boolean {
    return this.given.some((argument) => argument.name === name);
  }

  all(name: string): string[] {
    return this.given.filter((argument) => argument.name === name).map((argument) => argument.value);
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  integer(name: string, least = 0): number | undefined {
    return this.number(name, `a whole number from ${least}`, (value) => Number.isSafeInteger(value) && value >= least);
  }

  positive(name: string): number | undefined {
    return this.number(name, "a number above 0", (value) => Number.isFinite(value) && value > 0);
  }

  private number(name: string, needed: string, isValid: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = text.trim() === "" ? Number.NaN : Number(text.replaceAll("_", ""));
    if (!isValid(value)) throw new UsageError(`--${name} needs ${needed}, but found "${text}"`);
    return value;
  }
}
