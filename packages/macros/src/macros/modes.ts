// Which modes a macro file has to hold, so that it gives the same answer anywhere.
import { createEngine, type Engine, type State, typeOf, type Value } from "@calc/core";
import { type Block, isBlock, type Mode, type Modes, type ModeValue } from "@calc/core/kit";
import { LOCAL_MODES } from "../keys/operators/modes";

const STEPS = 100_000;
/** How much of the top of the stack is compared. */
const COMPARED = 32;
/** Whole numbers and floats that no function treats in a special way. */
const SAMPLES = [
  [37, 31, 29, 23, 19, 13, 11, 7],
  [-37, -31, -29, -23, -19, -13, -11, -7],
  [9, 8, 6, 5, 4, 3, 2, 1].map((digit) => `0.${digit}${"7318".repeat(8)}1`),
  [9, 8, 6, 5, 4, 3, 2, 1].map((digit) => `${digit}87318731.${"8731".repeat(6)}9`),
];

/** The modes that change results, as opposed to how they are shown or typed. */
export function calculatingModes(modes: Modes): Record<string, ModeValue> {
  const names = [
    "rounding",
    "notation",
    "language",
    ...Object.keys(LOCAL_MODES).filter((name) => name !== "algebraic"),
  ];
  return Object.fromEntries(names.flatMap((name) => (modes[name] === undefined ? [] : [[name, modes[name]]])));
}

/** By engine, one like it that has a small budget and no host. */
const triers = new WeakMap<Engine, Engine>();

/**
 * The modes of `state` that a macro depends on: those that were chosen, and those under which it would do something
 * else to that stack or to some sample numbers. If it branches or cannot be tried, that is all that change results.
 */
export function modesFor(engine: Engine, state: State, macro: Block): Record<string, ModeValue> {
  const all = calculatingModes(engine.modes(state));
  const trier = triers.get(engine) ?? createEngine({ plugins: engine.plugins, limits: { steps: STEPS } });
  triers.set(engine, trier);
  if (branches(macro, engine.variables(state), new Set())) return all;
  const own = engine.cancel(state);
  const starts = [own, ...SAMPLES.map((numbers) => trier.run(own, numbers.join(" ")).state)];
  const trials = starts.map((start) => ({ start, expected: outcomeOf(trier, start, {}, macro) }));
  const passed = trials.filter(({ expected }) => expected !== undefined);
  if (passed.length === 0) return all;
  const matters = (mode: Mode): boolean =>
    all[mode.name] !== mode.initial ||
    othersOf(mode).some((value) =>
      passed.some(({ start, expected }) => outcomeOf(trier, start, { [mode.name]: value }, macro) !== expected),
    );
  const needed = new Set(engine.modeList.filter((mode) => mode.name in all && matters(mode)).map(({ name }) => name));
  // Where digits can be dropped it matters how, even if no sample has shown that.
  if (needed.has("precision")) needed.add("rounding");
  return Object.fromEntries(Object.entries(all).filter(([name]) => needed.has(name)));
}

/** Whether a trial could miss a part of it or of a word that it uses, or another value of a variable. */
function branches(block: Block, words: ReadonlyMap<string, Value>, seen: Set<Block>): boolean {
  if (seen.has(block)) return false;
  seen.add(block);
  return block.instructions.some((instruction) => {
    if (instruction.op === "push") return isBlock(instruction.value);
    if (instruction.op === "jump" || instruction.op === "unless") return true;
    const word = "name" in instruction ? words.get(instruction.name) : undefined;
    return word !== undefined && (!isBlock(word) || branches(word, words, seen));
  });
}

function othersOf({ initial, choices }: Mode): readonly ModeValue[] {
  if (typeof initial === "number") return [initial >> 3, 2 * initial];
  return typeof initial === "boolean" ? [!initial] : (choices ?? []).filter((choice) => choice !== initial);
}

/** What a macro leaves on the stack and in variables under other modes, as the modes of `start` would show it. */
function outcomeOf(engine: Engine, start: State, modes: Partial<Modes>, macro: Block): string | undefined {
  const { status, state } = engine.run(engine.configure(start, modes), macro);
  if (status !== "done") return undefined;
  const before = engine.variables(start);
  const assigned = [...engine.variables(state)].filter(([name, value]) => before.get(name) !== value);
  const values = [...engine.stack(state, COMPARED), ...assigned.map(([, value]) => value)];
  // A float's own text has the digits that are not shown.
  const textOf = (value: Value): string => (typeOf(value) === "float" ? String(value) : engine.format(value, start));
  try {
    return JSON.stringify([engine.depth(state), values.map(textOf)]);
  } catch {
    // It is too large to show within the budget.
    return undefined;
  }
}
