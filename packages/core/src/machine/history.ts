import { CalcError } from "../errors/calc-error";
import { depthOf, sharedDepth } from "./pile";
import type { History, Snapshot, Timeline } from "./state";

export function snapshotsOf(timeline: Timeline | undefined): Snapshot[] {
  const snapshots: Snapshot[] = [];
  for (let at = timeline; at && timeline && snapshots.length < timeline.length; at = at.rest)
    snapshots.push(at.snapshot);
  return snapshots;
}

export function timelineOf(snapshots: readonly Snapshot[]): Timeline | undefined {
  return snapshots.reduceRight<Timeline | undefined>((rest, snapshot) => extended(rest, snapshot, Infinity), undefined);
}

/** Steps past the limit stop counting at once, but are let go in batches, which keeps an entry's cost constant. */
function extended(timeline: Timeline | undefined, snapshot: Snapshot, limit: number): Timeline | undefined {
  if (limit < 1) return undefined;
  const rest = timeline && timeline.linked >= 1.5 * limit ? timelineOf(snapshotsOf(timeline)) : timeline;
  return { snapshot, rest, length: Math.min(limit, (rest?.length ?? 0) + 1), linked: (rest?.linked ?? 0) + 1 };
}

function shortened({ rest, length }: Timeline): Timeline | undefined {
  return rest && length > 1 ? { ...rest, length: length - 1 } : undefined;
}

export function committed({ now, past }: History, snapshot: Snapshot, limit: number): History {
  return { now: snapshot, past: extended(past, now, limit), future: undefined };
}

export function undone({ now, past, future }: History): History {
  if (!past) throw new CalcError("control", "There is nothing to undo");
  return { now: past.snapshot, past: shortened(past), future: extended(future, now, Infinity) };
}

export function redone({ now, past, future }: History): History {
  if (!future) throw new CalcError("control", "There is nothing to redo");
  return { now: future.snapshot, past: extended(past, now, Infinity), future: shortened(future) };
}

export function differ(a: Snapshot, b: Snapshot): boolean {
  if (a.variables !== b.variables || a.modes !== b.modes || a.random !== b.random || a.recording !== b.recording)
    return true;
  return (
    a.stack !== b.stack && (depthOf(a.stack) !== depthOf(b.stack) || sharedDepth(a.stack, b.stack) < depthOf(a.stack))
  );
}
