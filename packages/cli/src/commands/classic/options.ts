// The command line and the environment, as Gavin Howard's dc and bc read them.
import { parseArgs } from "node:util";
import { Failure } from "../../failure";
import type { System } from "../../system/system";

export interface Option {
  readonly short: string;
  readonly summary: string;
  /** What the manual calls its value, if it has one. */
  readonly value?: string;
}

export const COMMON_OPTIONS: Readonly<Record<string, Option>> = {
  expression: { short: "e", value: "TEXT", summary: "Run TEXT, and then exit" },
  file: { short: "f", value: "FILE", summary: "Run FILE, and then exit; - is standard input" },
  scale: { short: "S", value: "N", summary: "Start with this scale" },
  ibase: { short: "I", value: "N", summary: "Start with this input base" },
  obase: { short: "O", value: "N", summary: "Start with this output base" },
  seed: { short: "E", value: "N", summary: "Seed the random numbers" },
  "digit-clamp": { short: "c", summary: "Read a digit that is too high for the base as the highest one" },
  "no-digit-clamp": { short: "C", summary: "Give every digit its own value" },
  "leading-zeroes": { short: "z", summary: "Print 0.5 rather than .5" },
  "no-line-length": { short: "L", summary: "Do not break long numbers" },
  interactive: { short: "i", summary: "Go on after errors, as on a terminal" },
  "no-prompt": { short: "P", summary: "Show no prompt" },
  "no-read-prompt": { short: "R", summary: "Show no prompt when the program reads a line" },
  help: { short: "h", summary: "Show this" },
  version: { short: "v", summary: "Show the version; also -V" },
};

/** An option, or without a name a file. */
export interface Given {
  readonly name: string | undefined;
  readonly value: string;
  readonly fromEnvironment: boolean;
}

/** Words with quotes of either kind, and no escapes. */
function splitWords(text: string): string[] {
  return [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([word, double, single]) => double ?? single ?? word);
}

function parse(
  tool: string,
  args: string[],
  known: Readonly<Record<string, Option>>,
  fromEnvironment: boolean,
): Given[] {
  const types = Object.entries(known).map(([name, { short, value }]) => [
    name,
    { short, type: value ? "string" : "boolean" },
  ]);
  const { tokens } = parseArgs({ args, options: Object.fromEntries(types), strict: false, tokens: true });
  return tokens.flatMap((token): Given[] => {
    if (token.kind === "option-terminator") return [];
    if (token.kind === "positional") return [{ name: undefined, value: token.value, fromEnvironment }];
    const name = token.rawName === "-V" ? "version" : token.name;
    const refuse = (reason: string): Failure => new Failure(`${token.rawName} ${reason}\nTry calc ${tool} --help.`);
    if (!Object.hasOwn(known, name)) throw refuse(`is not an option of ${tool}`);
    const needsValue = known[name]?.value !== undefined;
    if (needsValue !== (token.value !== undefined)) throw refuse(needsValue ? "needs a value" : "takes no value");
    return [{ name, value: token.value ?? "", fromEnvironment }];
  });
}

export class Settings {
  /** Those from the environment come first. */
  readonly given: readonly Given[];

  constructor(
    private readonly tool: string,
    options: Readonly<Record<string, Option>>,
    args: readonly string[],
    readonly system: System,
  ) {
    const known = { ...COMMON_OPTIONS, ...options };
    const standing = splitWords(this.variable("ENV_ARGS") ?? "");
    this.given = [...parse(tool, standing, known, true), ...parse(tool, [...args], known, false)];
  }

  has(name: string): boolean {
    return this.given.some((given) => given.name === name);
  }

  all(name: string): string[] {
    return this.given.filter((given) => given.name === name).map(({ value }) => value);
  }

  /** The last value of an option that takes a decimal number. */
  number(name: string): string | undefined {
    const value = this.all(name).at(-1);
    if (value === undefined || /^(\d+\.?\d*|\.\d+)$/.test(value)) return value;
    throw new Failure(`--${name} needs a number that is not negative, but got "${value}"`);
  }

  /** A variable such as BC_PROMPT: any integer but 0 turns it on. */
  switch(suffix: string, otherwise: boolean): boolean {
    const value = this.variable(suffix);
    return value === undefined ? otherwise : /^-?0*[1-9]\d*$/.test(value);
  }

  get clamp(): boolean {
    const last = this.given.findLast(({ name }) => name?.endsWith("digit-clamp"));
    return last ? last.name === "digit-clamp" : this.switch("DIGIT_CLAMP", false);
  }

  /** Undefined for the usual one. */
  get lineLength(): number | undefined {
    if (this.has("no-line-length")) return 0;
    const value = this.variable("LINE_LENGTH") ?? "";
    const length = /^\d+$/.test(value) ? Number(value) : -1;
    return length === 0 || (length > 2 && length < 65_535) ? length : undefined;
  }

  get isInteractive(): boolean {
    return this.has("interactive") || (this.system.stdin.isTerminal && this.system.stdout.isTerminal);
  }

  private variable(suffix: string): string | undefined {
    return this.system.env[`${this.tool.toUpperCase()}_${suffix}`];
  }
}
