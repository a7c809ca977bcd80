import { UsageError } from "../failure";
import { type Argument, COMMON_OPTIONS, type Option, Options, type OptionTable } from "./options";

/** What the parser needs to know of a subcommand. */
export interface Grammar {
  /** Its options, besides the common ones. */
  readonly options?: OptionTable;
  /** Whether all that follows its name is left for it to read, as `words`. */
  readonly raw?: boolean;
}

export interface CommandLine {
  readonly command: string | undefined;
  readonly options: Options;
  /** What is neither an option nor the command's name. */
  readonly words: readonly string[];
  /** Options and words in the order in which they were given. */
  readonly sequence: readonly Argument[];
}

/**
 * Splits a command line. Programs are full of dashes (`-5`, `-`, `-x^2`, and `--`, which subtracts one), so only the
 * known short options and `--name` count as options, and `--` ends the options only where no word comes before it.
 */
export function parseArguments(args: readonly string[], commands: ReadonlyMap<string, Grammar>): CommandLine {
  const rest = args.toReversed();
  const sequence: Argument[] = [];
  const words: string[] = [];
  let command: string | undefined;
  let table: OptionTable | undefined = COMMON_OPTIONS;

  for (let text = rest.pop(); text !== undefined; text = rest.pop()) {
    const option = table && readOption(text, table, rest);
    const grammar: Grammar | undefined =
      table && command === undefined && words.length === 0 ? commands.get(text) : undefined;
    if (option) sequence.push(option);
    else if (grammar) {
      command = text;
      table = grammar.raw ? undefined : { ...COMMON_OPTIONS, ...grammar.options };
    } else if (table && text === "--" && words.length === 0 && rest.length > 0) table = undefined;
    else {
      words.push(text);
      sequence.push({ value: text });
    }
  }
  return { command, options: new Options(sequence), words, sequence };
}

function readOption(text: string, table: OptionTable, rest: string[]): Argument | undefined {
  const [, long, attached] = /^--([a-z][\w-]*)(?:=(.*))?$/is.exec(text) ?? [];
  if (long !== undefined) {
    const option = Object.hasOwn(table, long) ? table[long] : undefined;
    if (!option) throw unknownOption(long, table);
    return { name: long, value: readValue(long, option, attached, rest) };
  }
  const [, letter, digits] = /^-([a-z])(\d+)?$/i.exec(text) ?? [];
  const [name, option] = Object.entries(table).find(([, { short }]) => letter !== undefined && short === letter) ?? [];
  if (name === undefined || !option || (digits !== undefined && option.value !== "N")) return undefined;
  return { name, value: readValue(name, option, digits, rest) };
}

function readValue(name: string, option: Option, attached: string | undefined, rest: string[]): string {
  if (option.value === undefined) {
    if (attached !== undefined) throw new UsageError(`--${name} takes no value, but found "${attached}"`);
    return "";
  }
  const value = attached ?? rest.pop();
  if (value === undefined) throw new UsageError(`--${name} needs a value: --${name} ${option.value}`);
  if (option.choices && !option.choices.includes(value))
    throw new UsageError(`--${name} needs one of ${option.choices.join(", ")}, but found "${value}"`);
  return value;
}

function unknownOption(name: string, table: OptionTable): UsageError {
  const near = Object.keys(table).find((known) => known.startsWith(name.slice(0, 4)));
  return new UsageError(`unknown option --${name}${near ? `; did you mean --${near}?` : ""}`);
}
