import { CalcError, type Position } from "../errors/calc-error";
import { locate } from "../errors/position";
import { Arithmetic, type Setup } from "../machine/arithmetic";
import { Budget } from "../machine/budget";
import { conclude, type Result } from "../machine/entry";
import { asCalcError } from "../machine/failure";
import { redone, undone } from "../machine/history";
import { depthOf, topOf } from "../machine/pile";
import { seeded } from "../machine/random";
import { TextReader } from "../machine/reader";
import { Run } from "../machine/run";
import { emptyState, type History, type Place, type Snapshot, type State } from "../machine/state";
import { reinstate } from "../machine/suspend";
import { withModes } from "../machine/working-state";
import { RECORDED } from "../operators/recording";
import { standard } from "../operators/standard";
import { isListed, Registry } from "../registry/registry";
import { load } from "../storage/load";
import { save } from "../storage/save";
import { type Block, isBlock } from "../values/block";
import type { Limits } from "../values/context";
import { typeOf, type Value } from "../values/value";
import type { Engine, EngineOptions, ResumeOptions, RunOptions, Settings, TextOptions } from "./api";
import { toValue } from "./conversion";
import { CompiledProgram } from "./program";

const DEFAULT_LIMITS: Limits = {
  steps: 1e8,
  digits: 1e7,
  precision: 1e6,
  items: 1e7,
  calls: 1e6,
  nesting: 1000,
  undo: 1000,
};

/** Showing can cost more than calculating did. This is enough for the longest number, and fits a heap of 1 GB. */
const SHOWING_BUDGET = 2.5e8;

function limitsOf(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(limits, name)) throw new CalcError("unknown-name", `There is no limit \`${name}\``);
    if (typeof value !== "number" || !(value >= 0))
      throw new CalcError("domain", `The limit \`${name}\` must be a number that is not negative`);
    limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}

function parse(
  setup: Setup,
  text: string,
  { syntax = "rpn", file, line }: TextOptions,
  budget = new Budget(setup.limits),
): Block {
  return new TextReader(setup, budget).compile({ text, syntax, file, line });
}

function parseEntry(setup: Setup, text: string, options: TextOptions, budget: Budget): Block {
  const { syntax = "rpn", file, line } = options;
  const own = setup.registry.syntaxes.get(syntax)?.declared.entry?.({ text, syntax, file, line });
  return own ?? parse(setup, text, options, budget);
}

function positionOf({ block, index }: Place): Position | undefined {
  const instruction = block.instructions[index];
  return instruction && locate(block.source, instruction);
}

function run(setup: Setup, state: State, entry: string | Block, options: RunOptions): Result {
  try {
    if (state.run)
      throw new CalcError("control", "The last entry is not finished", { suggestion: "Resume it or cancel it first." });
    const budget = new Budget(setup.limits);
    const block = typeof entry === "string" ? parseEntry(setup, entry, options, budget) : entry;
    const machine = new Run(setup, budget, state, block);
    machine.next = machine.linker.step(block);
    if (options.pauseAfter !== undefined) budget.pauseAfter(options.pauseAfter);
    return conclude(machine, state, false);
  } catch (thrown) {
    return { status: "error", state, error: asCalcError(thrown) };
  }
}

function resume(setup: Setup, state: State, { pauseAfter, input }: ResumeOptions): Result {
  const { run: unfinished } = state;
  if (!unfinished) return { status: "done", state };
  const { before, prompt } = unfinished;
  try {
    const answer = prompt !== undefined && input === undefined ? setup.host.input?.(prompt) : input;
    if (prompt !== undefined && answer === undefined) return { status: "waiting", state, prompt };
    const machine = new Run(setup, new Budget(setup.limits, unfinished.steps), state, unfinished.block);
    reinstate(machine, unfinished);
    if (prompt !== undefined) machine.stack.push(answer ?? false);
    if (pauseAfter !== undefined) machine.budget.pauseAfter(pauseAfter);
    return conclude(machine, before, unfinished.touched);
  } catch (thrown) {
    return { status: "error", state: before, error: asCalcError(thrown) };
  }
}

function contextOf(setup: Setup, { modes, variables }: Snapshot, steps = setup.limits.steps): Arithmetic {
  return new Arithmetic(setup, new Budget({ ...setup.limits, steps }), modes, {
    variable: (name) => variables.get(name),
  });
}

function show(setup: Setup, snapshot: Snapshot, values: readonly Value[]): string[] {
  const math = contextOf(setup, snapshot, Math.max(SHOWING_BUDGET, setup.limits.steps));
  return values.map((value) => {
    try {
      return math.format(value, true);
    } catch (thrown) {
      return `<${typeOf(value)} that cannot be shown: ${asCalcError(thrown).message}>`;
    }
  });
}

function configure(setup: Setup, state: State, { seed, ...modes }: Settings): State {
  if (seed !== undefined && !Number.isSafeInteger(seed)) throw new CalcError("domain", "The seed must be an integer");
  const random = seed === undefined ? state.now.random : seeded(seed);
  return { ...state, now: { ...state.now, modes: withModes(setup, state.now.modes, modes), random } };
}

function reachable(state: State, step: (history: History) => History, direction: "past" | "future"): State[] {
  const states: State[] = [];
  for (let at = state; at[direction]; states.push(at)) at = { ...at, ...step(at) };
  return states;
}

function withoutHistory(state: State): State {
  const run = state.run && { ...state.run, before: withoutHistory(state.run.before) };
  return { ...state, past: undefined, future: undefined, run };
}

export function createEngine({ plugins = [], host = {}, limits = {} }: EngineOptions = {}): Engine {
  const registry = new Registry([standard, ...plugins]);
  const setup: Setup = { registry, host, limits: limitsOf(limits) };
  const empty = emptyState();
  const cancel = (state: State): State => state.run?.before ?? state;
  return {
    plugins: registry.plugins,
    operators: registry,
    modeList: [...registry.modes.values()].map(({ declared }) => declared),
    limits: setup.limits,

    start: (settings = {}) => configure(setup, emptyState(), settings),
    configure: (state, settings) => configure(setup, state, settings),
    define(state, name, input) {
      const variables = new Map(state.now.variables).set(name, toValue(contextOf(setup, state.now), input, name));
      return { ...state, now: { ...state.now, variables } };
    },

    run: (state, entry, options = {}) => run(setup, state, entry, options),
    resume: (state, options = {}) => resume(setup, state, options),
    cancel,
    compile: (text, options = {}) =>
      new CompiledProgram(setup, parse(setup, text, options), cancel(options.state ?? empty)),

    record: (state) => run(setup, state, "record:c", {}),
    stop: (state) => run(setup, state, "stop:c", {}),
    play: (state, { times = 1, pauseAfter } = {}) => run(setup, state, `play:c${times}`, { pauseAfter }),
    recorded(state) {
      const macro = state.now.variables.get(RECORDED);
      return isBlock(macro) ? macro : undefined;
    },

    show: ({ now }) => show(setup, now, topOf(now.stack)),
    format: (value, state = empty) => show(setup, state.now, [value]).join(""),
    stack: (state, count) => topOf(state.now.stack, count),
    depth: (state) => depthOf(state.now.stack),
    modes: (state) => ({ ...registry.initialModes, ...state.now.modes }),
    variables: (state) => new Map([...state.now.variables].filter(([name]) => isListed(name))),
    status: ({ now, run }) => ({
      run: run && (run.prompt === undefined ? "paused" : "waiting"),
      prompt: run?.prompt,
      position: run?.next && positionOf(run.next),
      recording: now.recording,
    }),
    history: (state) => ({
      entry: state.now.entry,
      get undo() {
        return reachable(cancel(state), undone, "past");
      },
      get redo() {
        return reachable(cancel(state), redone, "future");
      },
    }),

    parse: (text, options = {}) => parse(setup, text, options),
    isComplete(text, syntax) {
      try {
        parse(setup, text, { syntax });
        return true;
      } catch (thrown) {
        return asCalcError(thrown).code !== "incomplete";
      }
    },
    tokenize: (text, syntax = "rpn") =>
      registry.syntaxes.get(syntax)?.declared.tokenize?.(text, new TextReader(setup, new Budget(setup.limits))) ?? [],
    context: (state) => Object.assign(contextOf(setup, state.now), { memo: (name: string) => state.memos.get(name) }),

    save: (state, { history = true } = {}) => save(registry, history ? state : withoutHistory(state)),
    load: (data) => load(setup, data),
  };
}
