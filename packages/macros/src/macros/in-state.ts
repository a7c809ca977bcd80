// Macro files that live in a state, for apps without a folder. They are saved, shared and undone with it.
import type { Block, Engine, Result, State } from "@calc/core";
import { Assembler, CalcError, isBlock, textOf, type Value } from "@calc/core/kit";
import { USER_KEY } from "../keys/operators/user-keys";
import type { MacroFile } from "./file";
import { modesFor } from "./modes";
import { macroOf, modesOf } from "./saved";

const DESCRIPTION = "macro:description:";
const KEYS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"];

function keyOf(engine: Engine, state: State, name: string): string | undefined {
  const math = engine.context(state);
  return KEYS.find((key) => {
    const command = math.variable(USER_KEY + key);
    return isBlock(command) && textOf(command) === name;
  });
}

const tried = new WeakMap<Block, { readonly under: string; readonly modes: MacroFile["modes"] }>();

/** A front end lists its macros after each entry, and trying one out takes many runs. */
function modesOnce(engine: Engine, state: State, macro: Block): MacroFile["modes"] {
  const under = JSON.stringify(engine.modes(state));
  const known = tried.get(macro);
  const modes = known?.under === under ? known.modes : modesFor(engine, state, macro);
  tried.set(macro, { under, modes });
  return modes;
}

/** A block as a macro file. One that has no modes of its own gets those of the state that it depends on. */
export function namedMacro(engine: Engine, state: State, name: string, macro: Block): MacroFile {
  const [settings, , under] = macro.instructions;
  const pinned = settings?.op === "push" && under?.op === "operator" && under.name === "macro:under";
  return {
    description: String(engine.context(state).variable(DESCRIPTION + name) ?? ""),
    modes: pinned ? modesOf(settings.value) : modesOnce(engine, state, macro),
    key: keyOf(engine, state, name),
    body: { text: textOf(macro), syntax: macro.source.syntax },
  };
}

/** The macros that have names in a state. */
export function macrosIn(engine: Engine, state: State): [name: string, macro: Block][] {
  return [...engine.variables(state)].filter(
    (entry): entry is [string, Block] => isBlock(entry[1]) && entry[1].kind === "macro",
  );
}

/** Runs operators, each with its arguments, as one entry. */
function perform(
  engine: Engine,
  state: State,
  label: string,
  calls: readonly (readonly [string, ...Value[]])[],
): Result {
  const code = new Assembler({ text: label, syntax: "rpn" });
  const span = { start: 0, end: label.length };
  for (const [operator, ...values] of calls) {
    for (const value of values) code.push(value, span);
    code.operator(operator, span);
  }
  return engine.run(state, code.finish());
}

function forgetting(engine: Engine, state: State, name: string): [string, ...Value[]][] {
  const key = keyOf(engine, state, name);
  const names = [name, DESCRIPTION + name, ...(key === undefined ? [] : [USER_KEY + key])];
  return names.map((each) => ["macro:keep", each, false]);
}

/** Defines a macro as one undo step, in place of the macro `replacing`. A mistake in it throws a `CalcError`. */
export function setMacro(engine: Engine, state: State, name: string, file: MacroFile, replacing = name): Result {
  const [word, more] = engine.tokenize(name);
  if (word?.kind !== "word" || more || !/^[\p{L}_][\p{L}\d_-]*$/u.test(name))
    throw new CalcError("domain", "A macro's name starts with a letter, and has only letters, digits, `_` and `-`");
  if (file.key !== undefined && !KEYS.includes(file.key))
    throw new CalcError("domain", "A macro's key is one letter or digit");
  const macro = macroOf(file, ({ text, ...place }) => engine.parse(text, place));
  return perform(engine, state, `macro ${name}`, [
    ...forgetting(engine, state, replacing),
    ["macro:keep", name, macro],
    ["macro:keep", DESCRIPTION + name, file.description || false],
    ...(file.key === undefined ? [] : [["keys:bind", file.key, name] as const]),
  ]);
}

export function removeMacro(engine: Engine, state: State, name: string): Result {
  return perform(engine, state, `${name} unset`, forgetting(engine, state, name));
}
