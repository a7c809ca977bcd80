// Macro files as words.
import type { Engine, State } from "@calc/core";
import {
  Assembler,
  type Block,
  CalcError,
  type Catalog,
  defineOperator,
  isVector,
  type Machine,
  type ModeValue,
  type Operator,
  type Source,
  textOf,
  type Value,
  vector,
} from "@calc/core/kit";
import { boundTo, wordMacro } from "../keys/operators/user-keys";
import { type MacroFile, writeMacro } from "./file";
import { calculatingModes } from "./modes";

/** Where an app keeps macro files, such as a folder. */
export interface MacroStore {
  names(): readonly string[];
  /** The macro of this name, if there is one. It throws if the macro is damaged. */
  read(name: string): MacroFile | undefined;
  write(name: string, text: string): void;
}

/** A macro that runs the body of a file under its modes. It is shown as its body. */
export function macroOf({ modes, body }: MacroFile, compile: (source: Source) => Block): Block {
  const compiled = compile(body);
  if (Object.keys(modes).length === 0) return { ...compiled, kind: "macro" };
  const code = new Assembler(compiled.source);
  const start = { start: compiled.start, end: compiled.start };
  code.push(vector(Object.entries(modes).flat()), start);
  code.push(compiled, start);
  code.operator("macro:under", start);
  return code.finish(compiled, { kind: "macro" });
}

export function modesOf(settings: Value | undefined): Record<string, ModeValue> {
  const items = isVector(settings) ? settings.items : [];
  const pairs = items.flatMap((name, index) => (index % 2 === 0 ? [[String(name), items[index + 1]]] : []));
  return Object.fromEntries(pairs);
}

/** Sets the modes that differ, and returns what they were. */
function change(machine: Machine, wanted: Record<string, ModeValue>): Value {
  const before = Object.keys(wanted).flatMap((name) => [name, machine.modes[name] ?? false]);
  const changed = Object.entries(wanted).filter(([name, value]) => machine.modes[name] !== value);
  machine.charge(10 * before.length);
  if (changed.length > 0) machine.setModes(Object.fromEntries(changed));
  return vector(before);
}

export function savedOperators(store: MacroStore | undefined): Operator[] {
  return [
    defineOperator({
      name: "macro:under",
      effect: "modes:vector body:block -- values...",
      summary: "Runs a block under some modes. Afterwards they are as before, except for those that the block has set.",
      control(machine, modes, body) {
        machine.chargeFor(modes);
        machine.enter([modes, change(machine, modesOf(modes))]);
        machine.call(body);
      },
      leave(machine, [modes, before]) {
        const pinned = modesOf(modes);
        const untouched = Object.entries(modesOf(before)).filter(([name]) => machine.modes[name] === pinned[name]);
        change(machine, Object.fromEntries(untouched));
      },
    }),
    defineOperator({
      name: "macro:keep",
      effect: "name:string value --",
      summary: "Sets a global variable, even a hidden one, or removes it if the value is false.",
      control: (machine, name, value) => machine.assign(name, value === false ? undefined : value, "global"),
    }),
    defineOperator({
      name: "keys:save",
      effect: "key:string --",
      summary: "Saves the macro of a `z` key.",
      control(machine, key) {
        if (!store) throw new CalcError("host", "This calculator has no place to save macros");
        const { name, code } = boundTo(machine, key);
        const file = code
          ? { name, body: bodyOf(code) }
          : {
              name: `user_${/^\w$/.test(key) ? key : key.charCodeAt(0)}`,
              body: { text: `x ${name} RET`, syntax: "keys" },
            };
        const modes = code?.kind === "macro" ? calculatingModes(machine.modes) : {};
        store.write(file.name, writeMacro({ description: "", modes, key, body: file.body }));
      },
    }),
  ];
}

/** The text of a macro, or for a function of `Z F`, keys that apply its formula. */
function bodyOf(code: Block): Source {
  if (code.kind !== "function") return { text: textOf(code), syntax: code.source.syntax };
  if (code.source.syntax !== "calc") throw new CalcError("type", "Only macros and formulas can be saved with `Z P`");
  const operands = code.parameters.map((_, index) => "$".repeat(code.parameters.length - index));
  return { text: `' call(${[textOf(code), ...operands].join(", ")}) RET`, syntax: "keys" };
}

const SAVED = "saved:";

/**
 * Makes each saved macro a word. It is read when it first runs, so a damaged file troubles only those who use it.
 * Given the `names` of a compiled program, it reads those that the program uses now, so that their own names show.
 */
export function withSavedMacros(engine: Engine, state: State, store: MacroStore, names: readonly string[] = []): State {
  const defined = engine.variables(state);
  const compile = ({ text, ...place }: Source): Block => engine.parse(text, place);
  return store.names().reduce((next, name) => {
    const file = names.includes(SAVED + name) ? store.read(name) : undefined;
    if (file) return engine.define(next, name, macroOf(file, compile));
    return defined.has(name) ? next : engine.define(next, name, wordMacro(name, SAVED + name));
  }, state);
}

const macros = new WeakMap<MacroFile, { readonly operators: Catalog; readonly macro: Block }>();

/** The saved macro that a name of `withSavedMacros` stands for. */
export function resolveSaved(math: Resolver, store: MacroStore | undefined, name: string): Block | undefined {
  if (!name.startsWith(SAVED)) return undefined;
  const word = name.slice(SAVED.length);
  const file = store?.read(word);
  // A saved state may outlive a macro, and the built-in word that it hid then comes back.
  if (!file && math.operators.find(word)) return wordMacro(word, word, "operator");
  if (!file) throw new CalcError("unknown-name", `The saved macro \`${word}\` is no longer there`);
  const known = macros.get(file);
  if (known?.operators === math.operators) return known.macro;
  const macro = macroOf(file, (source) => math.compile(source));
  macros.set(file, { operators: math.operators, macro });
  return macro;
}

/** The saved macro that is bound to a `z` key. */
export function savedOnKey(math: Resolver, store: MacroStore | undefined, key: string): Block | undefined {
  const keyOf = (name: string): string | undefined => {
    try {
      return store?.read(name)?.key;
    } catch {
      // A damaged file must not disable the keys of the others.
      return undefined;
    }
  };
  const name = store?.names().find((name) => keyOf(name) === key);
  return name === undefined ? undefined : resolveSaved(math, store, SAVED + name);
}

type Resolver = Pick<Machine, "compile" | "operators">;
