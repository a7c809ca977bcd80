import { CalcError, type Engine, type State, type Value } from "@calc/core";
import type { Options } from "../arguments/options";
import { UsageError } from "../failure";

type Setting = (options: Options, name: string) => string | number | boolean | undefined;

const flag: Setting = () => true;
const whole: Setting = (options, name) => options.integer(name);

/** The options that set the mode of the same name. */
const SETTINGS: Readonly<Record<string, Setting>> = {
  precision: whole,
  format: (options, name) => options.text(name),
  digits: whole,
  radix: whole,
  degrees: flag,
  fractions: flag,
  symbolic: flag,
  seed: (options, name) => options.integer(name, Number.MIN_SAFE_INTEGER),
};

/** Applies the options that set modes and variables. */
export function applyOptions(engine: Engine, initial: State, options: Options): State {
  let state = initial;
  for (const [name, read] of Object.entries(SETTINGS)) {
    if (options.has(name)) state = asUsage(`--${name}`, () => engine.configure(state, { [name]: read(options, name) }));
  }
  for (const assignment of options.all("var")) {
    const [, name, text] = /^([^\s=]+)=(.*)$/s.exec(assignment) ?? [];
    if (name === undefined || text === undefined)
      throw new UsageError(`--var needs NAME=VALUE, but found "${assignment}"`);
    state = asUsage(`--var ${assignment}`, () => engine.define(state, name, readValue(engine, state, text)));
  }
  return state;
}

/** A value in either syntax. Words that are neither stand for themselves, so `--var name=Ada` needs no more quotes. */
function readValue(engine: Engine, state: State, text: string): Value {
  let reason = new CalcError("syntax", "it must be one value");
  for (const syntax of ["rpn", "infix"]) {
    const result = engine.run(state, text, { syntax });
    if (result.status === "error") reason = result.error;
    const [value] = engine.stack(result.state, 1);
    if (value !== undefined && engine.depth(result.state) === engine.depth(state) + 1) return value;
  }
  if (/^(\p{L}|$)/u.test(text)) return text;
  throw reason;
}

function asUsage(option: string, apply: () => State): State {
  try {
    return apply();
  } catch (error) {
    throw error instanceof CalcError ? new UsageError(`${option}: ${error.message}`) : error;
  }
}
