// Between a run's live frames and the plain data that a paused state holds.
import type { Value } from "../values/value";
import { Frame } from "./frame";
import type { Run } from "./run";
import type { FrozenFrame, Place, State, Unfinished } from "./state";
import { RETURN, type Step } from "./step";
import type { Cell } from "./variables";

function freezeFrames(run: Run): FrozenFrame[] {
  const frames: FrozenFrame[] = [];
  // Going outwards, each binding hides the value of the next one of the same name.
  const uncovered = new Map<Cell, Value | undefined>();
  for (let frame = run.frame; frame; frame = frame.parent) {
    const bindings: [string, Value | undefined][] = [];
    for (let binding = frame.bindings; binding; binding = binding.sibling) {
      const { cell, hidden } = binding;
      bindings.unshift([cell.name, uncovered.has(cell) ? uncovered.get(cell) : cell.value]);
      uncovered.set(cell, hidden);
    }
    const { site, next, scope, entry, slots, guard } = frame;
    const operator = entry?.operator.name;
    frames.push({
      site: site.place as Place,
      next: next.place,
      isFunction: scope === frame,
      chained: frame.calls - (frame.parent?.calls ?? 0) - 1,
      bindings,
      operator,
      slots,
      guard,
    });
  }
  return frames.reverse();
}

/** The state of a run that has stopped for now. The run must not go on afterwards. */
export function suspend(run: Run, before: State, touched: boolean): State {
  const { now: committed, past, future } = run.history;
  const { block, prompt, memos, managed } = run;
  const frames = freezeFrames(run);
  const position = { block, next: run.next.place, frames, mark: run.recorder.mark, steps: run.budget.used };
  return {
    now: run.snapshot(committed.entry),
    past,
    future,
    memos,
    run: { before, committed, ...position, touched, managed, prompt },
  };
}

export function reinstate(run: Run, { frames, next }: Unfinished): void {
  const stepAt = (place: Place | undefined): Step => (place ? run.linker.step(place.block, place.index) : RETURN);
  for (const frozen of frames) {
    const frame = new Frame(run.frame, stepAt(frozen.site), stepAt(frozen.next), frozen.isFunction);
    frame.calls += frozen.chained;
    for (const [name, value] of frozen.bindings) frame.bind(run.cells.cell(name), value);
    if (frozen.operator !== undefined) {
      frame.entry = run.entry(frozen.operator);
      frame.slots = [...frozen.slots];
      frame.guard = frozen.guard;
    }
    run.frame = frame;
  }
  run.next = stepAt(next);
  run.site = run.frame?.site ?? run.linker.step(run.block);
}
