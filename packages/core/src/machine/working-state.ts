import { CalcError } from "../errors/calc-error";
import { clip, suggestName } from "../errors/suggest";
import { checkMode } from "../registry/modes";
import type { Block, Source } from "../values/block";
import type { Modes } from "../values/context";
import type { Value } from "../values/value";
import { Arithmetic, type Setup } from "./arithmetic";
import type { Budget } from "./budget";
import { committed, differ, redone, undone } from "./history";
import { advance, type Generator, output, seeded } from "./random";
import { Recorder } from "./recorder";
import { type History, type Mark, NO_MODES, type SetModes, type Snapshot, type State } from "./state";
import { Variables } from "./variables";
import { WorkingStack } from "./working-stack";

/** Modes with more set, each checked. One that is set to nothing goes back to its initial value. */
export function withModes(
  { registry, limits }: Setup,
  modes: SetModes,
  changes: Readonly<Record<string, unknown>>,
): SetModes {
  const set = { ...modes };
  for (const [name, value] of Object.entries(changes)) {
    const mode = registry.modes.get(name)?.declared;
    if (!mode) {
      const suggestion = suggestName(name, registry.modes.keys());
      throw new CalcError("unknown-name", `There is no mode \`${clip(name)}\``, { suggestion });
    }
    if (value === undefined) delete set[name];
    else set[name] = checkMode(mode, value, limits);
  }
  return Object.keys(set).length > 0 ? set : NO_MODES;
}

/** Private, changeable copies of a state's parts while one entry runs, and the way back to snapshots. */
export abstract class WorkingState extends Arithmetic {
  readonly stack: WorkingStack;
  readonly cells: Variables;
  readonly recorder: Recorder;
  history: History;
  memos: ReadonlyMap<string, Value>;
  /** Whether the entry has made undo steps of its own, undone or set a memo. */
  managed: boolean;
  epoch = {};
  private set: SetModes;
  private generator: Generator;

  constructor(
    setup: Setup,
    budget: Budget,
    { now, past, future, memos, run }: State,
    /** The entry. */
    readonly block: Block,
  ) {
    super(setup, budget, now.modes);
    this.stack = new WorkingStack(now.stack, setup.limits);
    this.cells = new Variables(now.variables);
    this.recorder = new Recorder(now.recording, run?.mark);
    this.history = { now: run ? run.committed : now, past, future };
    this.memos = memos;
    this.managed = run?.managed ?? false;
    this.set = now.modes;
    this.generator = now.random;
  }

  /** The instruction that is running. */
  protected abstract here(): Mark | undefined;

  override variable(name: string): Value | undefined {
    return this.cells.get(name);
  }

  variables(): ReadonlyMap<string, Value> {
    this.charge(4 * this.cells.size);
    return this.cells.visible();
  }

  setModes(modes: Partial<Modes>): void {
    this.charge(40);
    this.set = withModes(this.setup, this.set, modes);
    this.useModes(this.set);
  }

  memo(name: string): Value | undefined {
    return this.memos.get(name);
  }

  setMemo(name: string, value: Value | undefined): void {
    this.managed = true;
    if (value === this.memos.get(name)) return;
    this.charge(10 + 4 * this.memos.size);
    const memos = new Map(this.memos);
    if (value === undefined) memos.delete(name);
    else memos.set(name, value);
    this.memos = memos;
  }

  override random(): number {
    const bits = output(this.generator);
    this.charge(2);
    this.generator = advance(this.generator);
    return bits;
  }

  seed(seed: number): void {
    this.generator = seeded(seed);
  }

  get recording(): readonly Source[] | undefined {
    return this.recorder.pieces;
  }

  record(): void {
    this.recorder.pieces = [];
    this.recorder.mark = this.here();
  }

  addToRecording({ text, syntax }: Source): void {
    const { pieces } = this.recorder;
    if (!pieces) return;
    this.charge(pieces.length + text.length);
    const last = pieces.at(-1);
    this.recorder.pieces =
      last?.syntax === syntax
        ? pieces.with(-1, { text: `${last.text} ${text}`, syntax })
        : [...pieces, { text, syntax }];
  }

  stopRecording(): readonly Source[] {
    this.recorder.collect(this.block, this.here());
    const { pieces = [] } = this.recorder;
    this.recorder.pieces = undefined;
    return pieces;
  }

  checkpoint(): void {
    this.endStep("end");
  }

  undo(): void {
    this.endStep("start");
    this.restore(undone(this.history));
  }

  redo(): void {
    this.endStep("start");
    this.restore(redone(this.history));
  }

  private endStep(edge: "start" | "end"): void {
    this.charge(50 + 4 * this.cells.size + 3 * this.stack.top + (this.recorder.pieces?.length ?? 0));
    this.managed = true;
    this.recorder.collect(this.block, this.here(), edge);
    this.commit(false);
  }

  snapshot(entry: string): Snapshot {
    const { set: modes, generator: random } = this;
    this.epoch = {};
    return {
      stack: this.stack.freeze(),
      variables: this.cells.freeze(),
      modes,
      random,
      recording: this.recorder.pieces,
      entry,
    };
  }

  /** Makes an undo step of what has happened since the last one. */
  commit(evenIfSame: boolean): void {
    const { source, start, end } = this.block;
    const snapshot = this.snapshot(clip(source.text.slice(start, Math.min(end, start + 200)).trim()));
    if (evenIfSame || differ(snapshot, this.history.now))
      this.history = committed(this.history, snapshot, this.limits.undo);
  }

  restore(history: History): void {
    const { now } = history;
    this.history = history;
    this.stack.reset(now.stack);
    this.cells.reset(now.variables);
    this.recorder.pieces = now.recording;
    this.generator = now.random;
    if (this.set !== now.modes) this.useModes(now.modes);
    this.set = now.modes;
  }
}
