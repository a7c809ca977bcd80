// One entry from start to end: it happens whole, or the state stays as it was.
import type { CalcError, Call, Position } from "../errors/calc-error";
import { locate } from "../errors/position";
import { clip } from "../errors/suggest";
import { isListed } from "../registry/registry";
import { asCalcError } from "./failure";
import { interpret, type Outcome } from "./interpreter";
import type { Run } from "./run";
import type { State } from "./state";
import type { Step } from "./step";
import { suspend } from "./suspend";

export type Result =
  /** `quit` says that the program asked the front end to end. */
  | { readonly status: "done"; readonly state: State; readonly quit?: true; readonly error?: undefined }
  /** The state is the one from before the entry. */
  | { readonly status: "error"; readonly state: State; readonly error: CalcError }
  | { readonly status: "paused"; readonly state: State; readonly error?: undefined }
  | { readonly status: "waiting"; readonly state: State; readonly prompt: string; readonly error?: undefined };

const CALLS_TRACED = 10;

function positionOf({ block, instruction }: Step): Position | undefined {
  return block && instruction && locate(block.source, instruction);
}

/** The innermost calls of named code, and of code in another text, such as an included file. */
function traceOf(run: Run): Call[] {
  const calls: Call[] = [];
  let inner = run.site;
  for (let frame = run.frame; frame && calls.length < CALLS_TRACED; frame = frame.parent) {
    const { site } = frame;
    const named = site.cell.value !== undefined || site.block?.source !== inner.block?.source;
    const position = named ? positionOf(site) : undefined;
    // A call with no text of its own, such as a plug-in's way to the user's code, would tell the user nothing.
    if (position && position.end > position.start) {
      const written = position.excerpt.slice(position.column - 1).slice(0, position.end - position.start);
      calls.push({ name: clip(site.cell.name && isListed(site.cell.name) ? site.cell.name : written), position });
    }
    inner = site;
  }
  return calls;
}

/** Hands an error to the innermost operator that takes errors. Running out of steps cannot be caught. */
function rescue(run: Run, error: CalcError): boolean {
  let frame = error.code === "limit-steps" ? undefined : run.frame;
  while (frame && !frame.entry?.operator.rescue) frame = frame.parent;
  if (!frame) return false;
  run.charge(500);
  run.unwind(frame);
  run.stack.reset(frame.guard);
  run.site = frame.site;
  run.running = frame.entry;
  frame.entry?.operator.rescue?.(run, frame.slots);
  return true;
}

/** Interprets until the run stops. An error that nothing rescues is thrown with its place. */
export function proceed(run: Run): Outcome {
  let failure: CalcError | undefined;
  for (;;) {
    try {
      if (failure && !rescue(run, failure)) break;
      return interpret(run);
    } catch (thrown) {
      failure = asCalcError(thrown);
    }
  }
  failure.position ??= positionOf(run.site) ?? locate(run.block.source, run.block);
  failure.trace = traceOf(run);
  throw failure;
}

/** Runs an entry as far as it goes. `touched` says that an earlier part of it has used the stack. */
export function conclude(run: Run, before: State, touched: boolean): Result {
  const outcome = proceed(run);
  const used = touched || run.stack.touched || run.linker.skipsStack;
  if (outcome === "paused") return { status: "paused", state: suspend(run, before, used) };
  if (outcome === "waiting") return { status: "waiting", state: suspend(run, before, used), prompt: run.prompt ?? "" };
  if (outcome === "done") run.recorder.collect(run.block);
  // An entry that used the stack is an undo step even if it changed nothing, unless it sees to its own history.
  run.commit(used && !run.managed);
  const { now, past, future } = run.history;
  const state = { now, past, future, memos: run.memos, run: undefined };
  return outcome === "quit" ? { status: "done", state, quit: true } : { status: "done", state };
}
