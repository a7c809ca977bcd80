import {
  CalcError,
  defineOperator,
  isReal,
  isVector,
  type Machine,
  type Mode,
  type Modes,
  type ModeValue,
  type Operator,
  type Value,
  vector,
} from "@calc/core/kit";
import { isFiniteNumber } from "@calc/core/numbers";

export const keyModes: readonly Mode[] = [
  {
    name: "algebraic",
    summary: "Which of Calc's keys start a formula: none, brackets, also digits, or every character.",
    initial: "off",
    choices: ["off", "brackets", "on", "total"],
  },
];

/** The modes in which Calc starts. */
export const CALC_MODES = { precision: 12, rounding: "half-up", degrees: true, notation: "calc" } as const;

/** The modes that ``Z ` `` saves, which are those that change results, with Calc's defaults. */
export const LOCAL_MODES: Readonly<Record<string, ModeValue>> = {
  precision: 12,
  "word-size": 32,
  degrees: true,
  "hms-angles": false,
  simplification: "algebraic",
  algebraic: "off",
  symbolic: false,
  infinite: false,
  undirected: false,
  matrix: "off",
  fractions: false,
  polar: false,
};

const QUICK_VARIABLES = [..."0123456789"].map((digit) => `q${digit}`);
const LOCALS = "keys:locals";

/** Those of some modes that this engine has. */
function known(machine: Machine, modes: Readonly<Record<string, Value | undefined>>): Partial<Modes> {
  return Object.fromEntries(Object.entries(modes).filter(([name]) => name in machine.modes)) as Partial<Modes>;
}

function pairsOf(names: readonly string[], read: (name: string) => Value | undefined): Value {
  return vector(
    names.flatMap((name) => {
      const value = read(name);
      return value === undefined ? [] : [vector([name, value])];
    }),
  );
}

function fromPairs(pairs: Value | undefined): Record<string, Value | undefined> {
  const rows = isVector(pairs) ? pairs.items.filter(isVector) : [];
  return Object.fromEntries(rows.map(({ items: [name, value] }) => [String(name), value]));
}

function savedLocals(machine: Machine): readonly Value[] {
  const saved = machine.variable(LOCALS);
  machine.charge(200 + (isVector(saved) ? saved.items.length : 0));
  return isVector(saved) ? saved.items : [];
}

const MATRIX_MODES: Readonly<Record<string, number>> = { scalar: 0, matrix: -2 };
const FLOAT_FORMATS: Readonly<Record<string, number>> = { sci: 10000, eng: 20000, fix: 30000 };

/** By their place, less one, they are numbered in the modes vector and in the prefix of `m D`. */
export const SIMPLIFICATIONS = ["none", "numeric", "default", "binary", "algebraic", "extended", "units"];

function modesVector({ modes, depth }: Machine): Value[] {
  const digits = Number(modes.digits ?? -1);
  const counted = modes.format === "fix" ? -digits : modes.precision - digits;
  return [
    modes.precision,
    modes["word-size"] ?? 32,
    depth,
    modes.radix ?? 10,
    (FLOAT_FORMATS[String(modes.format)] ?? 0) +
      (digits < 0 ? modes.precision : modes["negative-digits"] ? counted : digits),
    modes["hms-angles"] ? 3 : modes.degrees ? 1 : 2,
    Number(modes.symbolic === true),
    Number(modes.fractions),
    Number(modes.polar === true),
    MATRIX_MODES[String(modes.matrix)] ?? -1,
    SIMPLIFICATIONS.indexOf(String(modes.simplification ?? "default")) - 1,
    modes.infinite ? Number(modes.undirected !== false) : -1,
  ];
}

export const modeOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:word",
    effect: "x -- word",
    summary: "Rounds a real number and clips it to the word size, as binary simplification does.",
    run: (math, x) => (isReal(x) && isFiniteNumber(x) ? math.apply("word_clip", math.apply("round", x)) : x),
  }),
  defineOperator({
    name: "keys:set-mode",
    effect: "name:string value --",
    summary: "Sets a mode.",
    control: (machine, name, value) => machine.setModes({ [name]: value as ModeValue }),
  }),
  defineOperator({
    name: "keys:toggle",
    effect: "name:string on off --",
    summary: "Switches a mode between two values.",
    control: (machine, name, on, off) =>
      machine.setModes({ [name]: (machine.modes[name] === on ? off : on) as ModeValue }),
  }),
  defineOperator({
    name: "keys:preview",
    effect: "change:block --",
    summary: "Writes the top value in the modes that a block sets, and then puts the modes back.",
    control(machine, change) {
      machine.charge(500);
      machine.enter([pairsOf(Object.keys(machine.modes), (name) => machine.modes[name])]);
      machine.call(change);
    },
    resume(machine, [saved]) {
      if (machine.depth > 0) machine.host.write?.(`${machine.format(machine.peek())}\n`);
      const before = fromPairs(saved);
      const changed = Object.keys(machine.modes).filter((name) => machine.modes[name] !== before[name]);
      machine.setModes(known(machine, Object.fromEntries(changed.map((name) => [name, before[name]]))));
    },
  }),
  defineOperator({
    name: "keys:modes",
    effect: "n:small -- modes",
    summary: "The modes as a vector of numbers, or the nth of them.",
    control(machine, n) {
      const all = modesVector(machine);
      const value = n === 0 ? vector(all) : all[n - 1];
      if (value === undefined)
        throw new CalcError("domain", `The modes are numbered from 1 to ${all.length}, not ${n}`);
      return value;
    },
  }),
  defineOperator({
    name: "keys:reset",
    effect: "modes --",
    summary: "Empties the stack, and perhaps resets the modes.",
    control(machine, modes) {
      machine.clear();
      if (!modes) return;
      const unset = Object.keys(machine.modes).map((name) => [name, undefined]);
      machine.setModes({ ...Object.fromEntries(unset), ...CALC_MODES });
    },
  }),
  defineOperator({
    name: "keys:save-locals",
    effect: "reset:small --",
    summary: "Saves the modes and the quick variables, and then resets all modes (1), algebraic mode (-1) or none.",
    control(machine, reset) {
      const modes = pairsOf(Object.keys(LOCAL_MODES), (name) => machine.modes[name]);
      const variables = pairsOf(QUICK_VARIABLES, (name) => machine.variable(name));
      machine.assign(LOCALS, vector([...savedLocals(machine), modes, variables]), "global");
      if (reset !== 0) machine.setModes(reset > 0 ? known(machine, LOCAL_MODES) : { algebraic: "off" });
    },
  }),
  defineOperator({
    name: "keys:restore-locals",
    effect: "--",
    summary: "Restores the modes and the quick variables.",
    control(machine) {
      const saved = savedLocals(machine);
      if (saved.length === 0) throw new CalcError("control", "`Z '` has no Z ` before it");
      const [modes = {}, variables = {}] = saved.slice(-2).map(fromPairs);
      machine.setModes(known(machine, modes));
      for (const name of QUICK_VARIABLES) machine.assign(name, variables[name]);
      machine.assign(LOCALS, saved.length > 2 ? vector(saved.slice(0, -2)) : undefined, "global");
    },
  }),
];
