// A state as the page shows it.
import { type Block, CalcError, describeError, type State, typeOf, type Value } from "@calc/core";
import type { Advice, MacroView, Problem, Row, StepView, TrailLine, View } from "../view";
import type { Tools } from "./engines";

/** Up to this depth the page gets the whole stack, and lays each value out in full. */
const LAID_OUT = 100;
const LONG = 2000;
const SHORT = 120;
const TRAIL_LINES = 60;
const MOST_STEPS = 500;
const TYPESET_SIZE = 400;
/** Plots are drawn down to this level of the stack. */
const DRAWN = 4;

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): number {
  const identity = identities.get(value) ?? ++lastIdentity;
  identities.set(value, identity);
  return identity;
}

export function problemOf(thrown: unknown, entered?: string): Problem {
  if (!(thrown instanceof CalcError)) {
    return {
      message: thrown instanceof Error ? thrown.message : String(thrown),
      suggestion: undefined,
      span: undefined,
      detail: undefined,
    };
  }
  const { message, suggestion, position, trace } = thrown;
  const places = [position, ...trace.map((call) => call.position)];
  const own = places.find((place) => place && !place.file && entered?.split("\n")[place.line - 1] === place.excerpt);
  const detail =
    position && own !== position && entered !== undefined
      ? describeError(thrown).split("\n").slice(1, 3).join("\n")
      : undefined;
  return { message, suggestion, span: own && { start: own.start, end: own.end }, detail };
}

export function rowsOf(
  { engine, assistant, extensions }: Tools,
  state: State,
  values: readonly Value[],
  level: number,
): Row[] {
  const laidOut = engine.depth(state) <= LAID_OUT;
  // Another language is chosen for its text, so that is shown as it is.
  const { language = "normal" } = engine.modes(state);
  return values.map((value, index) => {
    const type = typeOf(value);
    const text = assistant.abbreviate(state, value, laidOut ? LONG : SHORT);
    const typeset = laidOut && type === "formula" && language === "normal" && text.length < TYPESET_SIZE;
    return {
      level: level - index,
      type,
      text,
      plot: laidOut && extensions?.isPlot(value) && level - index <= DRAWN ? identityOf(value) : undefined,
      math: typeset ? extensions?.mathml(extensions.marked(value), engine.context(state)) : undefined,
    };
  });
}

function topOf({ engine, assistant }: Tools, state: State, count: number): string[] {
  return engine.stack(state, count).map((value) => assistant.abbreviate(state, value, SHORT));
}

function macrosOf({ engine, extensions }: Tools, state: State): MacroView[] {
  if (!extensions) return [];
  const recorded = engine.recorded(state);
  const named: [string, Block][] = extensions.macrosIn(engine, state);
  return [...(recorded ? [["", recorded] as const] : []), ...named].map(([name, macro]) => {
    const effect = extensions.effectOf(macro, engine.context(state));
    return {
      name,
      file: extensions.namedMacro(engine, state, name, macro),
      effect: effect && `takes ${effect.takes}, leaves ${effect.leaves}`,
    };
  });
}

export function viewOf(tools: Tools, state: State): View {
  const { engine, assistant, extensions } = tools;
  const { run, prompt, recording } = engine.status(state);
  const { undo, redo } = engine.history(state);
  const top = engine.stack(state, LAID_OUT);
  const modes = engine.modes(state);
  const entries = [engine.cancel(state), ...undo.slice(0, TRAIL_LINES)].map(
    (step): TrailLine => ({ label: engine.history(step).entry, text: topOf(tools, step, 1).join("") }),
  );
  const keyTrail = (extensions?.trailOf(engine, state).lines ?? []).slice(-TRAIL_LINES);
  return {
    depth: engine.depth(state),
    rows: rowsOf(tools, state, top, top.length),
    changedModes: assistant.modeLine(state).modes,
    modes: engine.modeList.map(({ name, summary, initial, choices }) => ({
      name,
      summary,
      choices,
      value: modes[name] ?? initial,
    })),
    variables: assistant.definitions(state, 500).filter(({ kind }) => kind !== "macro"),
    macros: macrosOf(tools, state),
    recording: recording?.map(({ text }) => text),
    run,
    prompt,
    pending: extensions?.pendingOf(engine, state),
    entries: entries.filter(({ label }) => label).reverse(),
    keyTrail: keyTrail.map(({ label, value }) => ({
      label,
      text: value === undefined ? "" : assistant.abbreviate(state, value, SHORT),
    })),
    undoable: undo.length,
    redoable: redo.length,
  };
}

export function adviceOf(tools: Tools, state: State, text: string, cursor: number, syntax: string): Advice {
  const { assistant, extensions } = tools;
  const preview =
    text.trim() === "" || state !== tools.engine.cancel(state) ? undefined : assistant.preview(state, text, syntax);
  const { words, ...completion } = assistant.complete(state, text.slice(0, cursor), syntax);
  return {
    text,
    highlights: assistant.highlight(state, text, syntax),
    completion: { ...completion, words: completion.start < completion.end ? words.slice(0, 8) : [] },
    preview: preview?.status === "done" ? topOf(tools, preview.state, 1)[0] : undefined,
    // The light engine does not know every word, so its complaints may be wrong.
    problem: preview?.status === "error" && extensions ? problemOf(preview.error, text) : undefined,
  };
}

/** The stack before an entry and after each of its words. The state stays as it is. */
export function stepsOf(tools: Tools, state: State, text: string): { steps: StepView[]; ending: string | undefined } {
  const steps: StepView[] = [{ text: "", stack: topOf(tools, state, 6) }];
  let ending: string | undefined;
  tools.assistant.rehearse((engine) => {
    const walk = tools.extensions?.stepsOf(engine, state, text);
    for (let next = walk?.next(); next; next = walk?.next()) {
      if (next.done) {
        ending = next.value.status === "waiting" ? "Here the macro asks a question." : next.value.error?.message;
        break;
      }
      if (next.value.text !== text) steps.push({ text: next.value.text, stack: topOf(tools, next.value.state, 6) });
      if (steps.length <= MOST_STEPS) continue;
      ending = `Only the first ${MOST_STEPS} steps are shown.`;
      break;
    }
    return { status: "done", state };
  });
  return { steps, ending };
}
