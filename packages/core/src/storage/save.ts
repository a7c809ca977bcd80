import { snapshotsOf } from "../machine/history";
import { depthOf, type Pile, sharedDepth, topOf } from "../machine/pile";
import type { FrozenFrame, Place, Snapshot, State, Timeline, Unfinished } from "../machine/state";
import type { Registry } from "../registry/registry";
import type { Value } from "../values/value";
import { checksum, FORMAT, type Json, type SavedState, VERSION } from "./format";
import { ValueWriter } from "./value-writer";

type Part = Record<string, Json>;

function* changes(
  variables: ReadonlyMap<string, Value>,
  base: ReadonlyMap<string, Value> = new Map(),
): Iterable<[string, Value | undefined]> {
  for (const [name, value] of variables) if (base.get(name) !== value) yield [name, value];
  for (const name of base.keys()) if (!variables.has(name)) yield [name, undefined];
}

/** Every snapshot but the present one is written as its difference from a neighbour, so history costs little. */
class Writer {
  readonly values: ValueWriter;

  constructor(private readonly registry: Registry) {
    this.values = new ValueWriter(registry);
  }

  state({ now, past, future, memos, run }: State): Part {
    return {
      ...this.snapshot(now),
      memos: this.values.named(memos),
      undo: this.timeline(past, now),
      redo: this.timeline(future, now),
      run: run ? this.run(run, now, past, future) : null,
    };
  }

  private pile(pile: Pile, base: Pile): Part {
    const keep = sharedDepth(pile, base);
    return { ...(keep > 0 && { keep }), stack: this.values.values(topOf(pile, depthOf(pile) - keep)) };
  }

  private snapshot({ stack, variables, modes, random, recording, entry }: Snapshot, base?: Snapshot): Part {
    const part: Part = { entry, ...this.pile(stack, base?.stack) };
    if (variables !== base?.variables) part.variables = this.values.named(changes(variables, base?.variables));
    if (modes !== base?.modes) {
      for (const name of Object.keys(modes)) this.values.needs(this.registry.modes.get(name));
      part.modes = { ...modes };
    }
    if (random !== base?.random) part.random = [...random];
    if (recording !== base?.recording) part.recording = recording?.map((piece) => this.values.source(piece)) ?? null;
    return part;
  }

  private timeline(timeline: Timeline | undefined, now: Snapshot): Json {
    return snapshotsOf(timeline).map((snapshot, at, all) => this.snapshot(snapshot, all[at - 1] ?? now));
  }

  private place(place: Place | undefined): Json {
    return place ? [this.values.value(place.block), place.index] : null;
  }

  private frame({ site, next, isFunction, chained, bindings, operator, slots, guard }: FrozenFrame, stack: Pile): Json {
    const part: Part = { site: this.place(site), next: this.place(next) };
    if (isFunction) part.function = true;
    if (chained > 0) part.chained = chained;
    if (bindings.length > 0) part.bindings = this.values.named(bindings);
    if (guard) part.guard = this.pile(guard, stack);
    if (operator === undefined) return part;
    this.values.needs(this.registry.find(operator));
    return { ...part, operator, slots: this.values.values(slots) };
  }

  private run(run: Unfinished, now: Snapshot, past: Timeline | undefined, future: Timeline | undefined): Json {
    const { before, mark, steps, touched, managed, prompt } = run;
    const sameHistory = before.past === past && before.future === future;
    let guarded = now.stack;
    const frames = run.frames.map((frame) => {
      const json = this.frame(frame, guarded);
      guarded = frame.guard ?? guarded;
      return json;
    });
    return {
      before: {
        ...this.snapshot(before.now, now),
        memos: this.values.named(before.memos),
        ...(!sameHistory && {
          undo: this.timeline(before.past, before.now),
          redo: this.timeline(before.future, before.now),
        }),
      },
      committed: run.committed === before.now ? null : this.snapshot(run.committed, now),
      block: this.values.value(run.block),
      next: this.place(run.next),
      frames,
      mark: mark ? [this.place(mark.outermost), this.place(mark.innermost)] : null,
      steps,
      touched,
      managed,
      prompt: prompt ?? null,
    };
  }
}

export function save(registry: Registry, state: State): SavedState {
  const writer = new Writer(registry);
  const parts = writer.state(state);
  const { plugins, shared, sources } = writer.values;
  const saved = { format: FORMAT, version: VERSION, plugins: [...plugins].sort(), ...parts, shared, sources } as const;
  return { ...saved, checksum: checksum(saved) };
}
