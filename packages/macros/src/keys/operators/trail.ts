// The trail: the results so far, which undo leaves alone.
import { CalcError, defineOperator, isVector, type Machine, type Operator, type Value, vector } from "@calc/core/kit";

const TRAIL = "keys:trail";
const POINTER = "keys:pointer";
/** The most lines kept, and the most values in all that they may hold. */
const LINES = 1000;
const SIZE = 100_000;

export interface TrailLine {
  /** The operator that made the value. Empty for one that was typed; for a marker, its text. */
  readonly label: string;
  /** A marker has none. */
  readonly value?: Value | undefined;
}

export interface Trail {
  readonly lines: readonly TrailLine[];
  /** The index of the line that `t y` yanks. */
  readonly pointer: number;
}

type Memos = (name: string) => Value | undefined;

function rowsOf(memo: Memos): readonly Value[] {
  const trail = memo(TRAIL);
  return isVector(trail) ? trail.items : [];
}

function pointerOf(memo: Memos): number {
  const [pointer, last] = [memo(POINTER), rowsOf(memo).length - 1];
  return typeof pointer === "number" ? Math.min(Math.max(pointer, 0), last) : last;
}

export function readTrail(memo: Memos): Trail {
  const lines = rowsOf(memo).map((row) => {
    const [label = "", value] = isVector(row) ? row.items : [];
    return { label: String(label), value };
  });
  return { lines, pointer: pointerOf(memo) };
}

/** Replaces lines of the trail, and drops the oldest ones if it has grown too large. */
function splice(machine: Machine, at: number | undefined, removed: number, ...added: Value[]): void {
  const rows = [...rowsOf((name) => machine.memo(name))];
  machine.charge(20 + rows.length);
  rows.splice(at ?? rows.length, removed, ...added);
  let trail = vector(rows.slice(-LINES));
  while (trail.size > SIZE && trail.items.length > 1) trail = vector(trail.items.slice(trail.items.length >> 1));
  machine.setMemo(TRAIL, trail);
}

function trailOf(machine: Machine): Trail {
  const trail = readTrail((name) => machine.memo(name));
  machine.charge(4 * trail.lines.length);
  if (trail.lines.length === 0) throw new CalcError("control", "The trail is empty");
  return trail;
}

export const trailOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:trail",
    effect: "label:string depth:small? --",
    summary: "Adds the values above a depth of the stack to the trail, or at least the top one.",
    control(machine, label, depth = machine.depth) {
      if (machine.depth === 0) return;
      const count = Math.min(Math.max(machine.depth - depth, 1), machine.depth, LINES);
      machine.charge(10 * count);
      const lines = Array.from({ length: count }, (_, index) => vector([label, machine.peek(count - 1 - index)]));
      splice(machine, undefined, 0, ...lines);
      machine.setMemo(POINTER, undefined);
    },
  }),
  defineOperator({
    name: "keys:trail-move",
    effect: "lines:small from:string --",
    summary: "Moves the trail's pointer.",
    control(machine, lines, from) {
      const trail = trailOf(machine);
      const last = trail.lines.length - 1;
      const origin = from === "first" ? 0 : from === "last" ? last : trail.pointer;
      machine.setMemo(POINTER, Math.min(Math.max(origin + lines, 0), last));
    },
  }),
  defineOperator({
    name: "keys:trail-yank",
    effect: "above:small -- value",
    summary: "Pushes a value from the trail.",
    control(machine, above) {
      const { lines, pointer } = trailOf(machine);
      const value = lines[pointer - above]?.value;
      if (value === undefined) throw new CalcError("control", "That line of the trail has no value");
      return value;
    },
  }),
  defineOperator({
    name: "keys:trail-kill",
    effect: "count:small --",
    summary: "Removes lines from the trail, from the pointer on or, for a negative count, before it.",
    control(machine, count) {
      const { pointer } = trailOf(machine);
      const start = Math.max(0, pointer + Math.min(count, 0));
      splice(machine, start, count < 0 ? pointer - start : count);
      machine.setMemo(POINTER, start);
    },
  }),
  defineOperator({
    name: "keys:trail-mark",
    effect: "text:string --",
    summary: "Adds a line of text after the trail's pointer.",
    control(machine, text) {
      const at = pointerOf((name) => machine.memo(name)) + 1;
      splice(machine, at, 0, vector([text]));
      machine.setMemo(POINTER, at);
    },
  }),
  defineOperator({
    name: "keys:trail-search",
    effect: "text:string direction:small --",
    summary: "Moves the trail's pointer to the nearest line that has some text.",
    control(machine, text, direction) {
      const { lines, pointer } = trailOf(machine);
      for (let at = pointer; ; at += direction < 0 ? -1 : 1) {
        const line = lines[at];
        if (!line) throw new CalcError("control", `The trail has no "${text}" in that direction`);
        const shown = `${line.label} ${line.value === undefined ? "" : machine.format(line.value)}`;
        if (shown.includes(text)) return machine.setMemo(POINTER, at);
      }
    },
  }),
];
