import { CalcError } from "../errors/calc-error";
import { clip } from "../errors/suggest";
import { Arithmetic, type Setup } from "../machine/arithmetic";
import { Budget } from "../machine/budget";
import { asCalcError } from "../machine/failure";
import { timelineOf } from "../machine/history";
import { bottomOf, depthOf, type Pile, stacked } from "../machine/pile";
import type { Generator } from "../machine/random";
import {
  emptyState,
  type FrozenFrame,
  type Place,
  type Snapshot,
  type State,
  type Timeline,
  type Unfinished,
} from "../machine/state";
import { withModes } from "../machine/working-state";
import { parseEffect } from "../registry/effect";
import { admit, describeKind } from "../registry/kinds";
import type { Operator } from "../registry/operator";
import { type Block, isBlock } from "../values/block";
import type { Value } from "../values/value";
import { checksum, damaged, type Fields, FORMAT, fields, isFields, list, natural, text, VERSION } from "./format";
import { ValueReader } from "./value-reader";

function changed(
  base: ReadonlyMap<string, Value>,
  changes: readonly [string, Value | undefined][],
): ReadonlyMap<string, Value> {
  const values = new Map(base);
  for (const [name, value] of changes) {
    if (value === undefined) values.delete(name);
    else values.set(name, value);
  }
  return values;
}

function generator(data: unknown): Generator {
  const [a = 0, b = 0, c = 0, d = 0] = list(data, "`random`").map((word) => natural(word, "`random`", 2 ** 32 - 1));
  if (a + b + c + d === 0) throw damaged("`random` is all zero");
  return [a, b, c, d];
}

/** The inverse of the writer in `save.ts`. */
class Reader {
  private readonly values: ValueReader;
  private readonly math: Arithmetic;

  constructor(
    private readonly setup: Setup,
    saved: Fields,
  ) {
    this.math = new Arithmetic(
      setup,
      new Budget({ ...setup.limits, steps: 10 * Math.max(setup.limits.steps, 1e8) }),
      {},
    );
    this.values = new ValueReader(this.math, saved);
  }

  state(data: Fields, base: State): State {
    const now = this.snapshot(data, base.now);
    const past = data.undo === undefined ? base.past : this.timeline(data.undo, now, "`undo`");
    const future = data.redo === undefined ? base.future : this.timeline(data.redo, now, "`redo`");
    return { now, past, future, memos: changed(new Map(), this.values.named(data.memos, "`memos`")), run: undefined };
  }

  run(data: Fields, state: State): Unfinished {
    const before = this.state(fields(data.before, "`before`"), state);
    let guarded = state.now.stack;
    const frames = list(data.frames, "`frames`").map((item) => {
      const frame = this.frame(fields(item, "a frame"), guarded);
      guarded = frame.guard ?? guarded;
      return frame;
    });
    const [outermost, innermost] = list(data.mark ?? [], "`mark`").map((place) => this.place(place));
    return {
      before,
      committed: data.committed === null ? before.now : this.snapshot(fields(data.committed, "`committed`"), state.now),
      block: this.block(data.block),
      next: data.next === null ? undefined : this.place(data.next),
      frames,
      mark: outermost && innermost && { outermost, innermost },
      steps: natural(data.steps, "`steps`", Number.MAX_VALUE),
      touched: data.touched === true,
      managed: data.managed === true,
      prompt: data.prompt === null ? undefined : text(data.prompt, "`prompt`"),
    };
  }

  private pile(data: Fields, base: Pile): Pile {
    const pile = stacked(
      bottomOf(base, natural(data.keep ?? 0, "`keep`", depthOf(base))),
      this.values.values(data.stack, "`stack`"),
    );
    if (depthOf(pile) > this.setup.limits.items) this.math.checkItems(depthOf(pile));
    return pile;
  }

  private snapshot(data: Fields, base: Snapshot): Snapshot {
    const { variables, modes, random, recording } = data;
    if (variables !== undefined) this.math.charge(10 * base.variables.size);
    const pieces = recording ? list(recording, "`recording`").map((piece) => this.values.source(piece)) : undefined;
    return {
      stack: this.pile(data, base.stack),
      variables:
        variables === undefined ? base.variables : changed(base.variables, this.values.named(variables, "`variables`")),
      modes: modes === undefined ? base.modes : withModes(this.setup, {}, fields(modes, "`modes`")),
      random: random === undefined ? base.random : generator(random),
      recording: recording === undefined ? base.recording : pieces,
      entry: text(data.entry ?? "", "`entry`"),
    };
  }

  private timeline(data: unknown, now: Snapshot, what: string): Timeline | undefined {
    const snapshots: Snapshot[] = [];
    for (const step of list(data, what))
      snapshots.push(this.snapshot(fields(step, `a step of ${what}`), snapshots.at(-1) ?? now));
    return timelineOf(snapshots);
  }

  private block(data: unknown): Block {
    const block = this.values.value(data);
    if (!isBlock(block)) throw damaged("its run is not in a block");
    return block;
  }

  private place(data: unknown): Place {
    const [code, index] = list(data, "a place in the run");
    const block = this.block(code);
    return { block, index: natural(index, "a place in the run", block.instructions.length) };
  }

  private slots(data: unknown, operator: Operator | undefined): Value[] {
    const slots = this.values.values(data, "`slots`");
    for (const [at, { name, kind }] of parseEffect(operator?.slots ?? "").parameters.entries()) {
      const slot = slots[at];
      if (slot === undefined || admit(this.math, kind, slot) !== slot)
        throw damaged(`an unfinished \`${operator?.name}\` needs ${describeKind(kind)} as its ${name}`);
    }
    return slots;
  }

  private frame(data: Fields, stack: Pile): FrozenFrame {
    const operator =
      data.operator === undefined ? undefined : this.math.entry(text(data.operator, "an operator")).operator;
    return {
      site: this.place(data.site),
      next: data.next === null ? undefined : this.place(data.next),
      isFunction: data.function === true,
      chained: natural(data.chained ?? 0, "a count of calls", Number.MAX_SAFE_INTEGER),
      bindings: this.values.named(data.bindings, "`bindings`"),
      operator: operator?.name,
      slots: this.slots(data.slots ?? [], operator),
      guard: data.guard === undefined ? undefined : this.pile(fields(data.guard, "`guard`"), stack),
    };
  }
}

function checkHeader({ registry }: Setup, data: unknown): Fields {
  if (!isFields(data) || data.format !== FORMAT)
    throw new CalcError("state-damaged", "This is not a saved state of Calc, or it is damaged");
  const version = natural(data.version, "`version`");
  if (version > VERSION) {
    const message = `The state was saved by a newer Calc: it has format version ${version}, and this one reads up to ${VERSION}`;
    throw new CalcError("state-newer", message, { suggestion: "Update Calc to open it." });
  }
  if (version < 1) throw damaged("`version` is out of range");
  const missing = list(data.plugins, "`plugins`").filter(
    (name) => !registry.plugins.some((plugin) => plugin.name === name),
  );
  if (missing.length > 0) {
    const names = clip(missing.map((name) => `\`${text(name, "a plug-in's name")}\``).join(", "));
    throw new CalcError("plugin-missing", `The saved state needs a plug-in that is not loaded: ${names}`);
  }
  return data;
}

export function load(setup: Setup, data: unknown): State {
  try {
    const { checksum: expected, ...saved } = checkHeader(setup, data);
    const reader = new Reader(setup, saved);
    const state = reader.state(saved, emptyState());
    const run = saved.run ? reader.run(fields(saved.run, "`run`"), state) : undefined;
    if (expected !== undefined && expected !== checksum(saved)) {
      throw new CalcError(
        "state-edited",
        "The saved state was edited or damaged after it was saved: its checksum does not match",
        {
          suggestion: 'If you changed it on purpose, remove its "checksum" field.',
        },
      );
    }
    return { ...state, run };
  } catch (thrown) {
    const error = asCalcError(thrown);
    throw /^(state|plugin|limit)-/.test(error.code) ? error : damaged(error.message);
  }
}
