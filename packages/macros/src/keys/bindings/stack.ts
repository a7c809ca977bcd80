import { type Command, defineKeys, type Invocation } from "../command";
import { act, applyWith } from "../shapes";

/** A command that only moves values. `plain` is its code without a prefix, and `prefixed` with one. */
function moving(
  summary: string,
  plain: (key: Invocation) => void,
  prefixed: (key: Invocation, n: number) => void,
): Command {
  return {
    summary,
    quiet: true,
    compile: (key) => (key.prefix === undefined ? plain(key) : prefixed(key, key.prefix)),
  };
}

function word(operator: string, takes: number): (key: Invocation) => void {
  return (key) => {
    key.takes(takes);
    // By its word, since Calc's own `rot` rotates bits.
    key.emit({ op: "operator", name: operator });
  };
}

function remove(key: Invocation, n: number): void {
  key.takes(Math.abs(n));
  applyWith(key, "keys:remove", n);
}

function roll(direction: number): (key: Invocation, n: number) => void {
  return (key, n) => {
    key.takes(Math.max(n, 0));
    applyWith(key, "keys:roll", n, direction);
  };
}

/** As in Emacs, rotating a stack that is too short rotates what there is. */
function rotate(operator: string, count: number, direction: number): (key: Invocation) => void {
  return (key) => {
    const depth = key.known?.depth ?? count;
    if (depth >= count) word(operator, count)(key);
    else if (depth > 1) roll(direction)(key, depth);
  };
}

function drop(key: Invocation): void {
  key.takes(1);
  key.drop();
}

const copy = moving("Copies the top value.", word("dup", 0), (key, n) => applyWith(key, "keys:copy", n));
const discard = moving("Drops the top value.", drop, remove);
const history = (summary: string, sign: number): Command => ({
  ...act(summary, "keys:undo", (key) => [sign * (key.prefix ?? 1) || 0]),
  looksBack: true,
  unrecorded: true,
});
const undo = history("Undoes the last command.", 1);

export const stackKeys = defineKeys("Stack", {
  RET: copy,
  SPC: copy,
  LFD: moving("Copies the second value to the top.", word("over", 0), (key, n) => applyWith(key, "keys:copy", -n || 0)),
  DEL: discard,
  "C-d": discard,
  "M-DEL": moving(
    "Drops the second value.",
    (key) => remove(key, -2),
    (key, n) => remove(key, -n || 0),
  ),
  TAB: moving("Swaps the top two values.", rotate("swap", 2, 1), roll(1)),
  "M-TAB": moving("Moves the third value to the top.", rotate("rot", 3, -1), roll(-1)),
  "M-RET": {
    ...act("Pushes the arguments of the last command again.", "keys:last-arguments", (key) => [key.prefix ?? 1]),
    looksBack: true,
  },
  "~": {
    summary: "Takes the next command's numeric prefix from the stack. After a prefix, pushes it.",
    compile: (key) => key.push(key.prefix ?? 0),
  },
  U: undo,
  "C-_": undo,
  D: history("Redoes what was undone.", -1),
  "M-k": act("Keeps the top value for yanking.", "keys:kill", (key) => [Math.abs(key.prefix ?? 1)]),
  "C-k": {
    summary: "Drops the top value, and keeps it for yanking.",
    quiet: true,
    compile(key) {
      const count = Math.abs(key.prefix ?? 1) || 1;
      applyWith(key, "keys:kill", count);
      remove(key, count);
    },
  },
  "C-y": act("Pushes the values that were kept.", "keys:yank"),
});

const trail = (...parts: Parameters<typeof act>): Command => ({ ...act(...parts), looksBack: true });
const move = (summary: string, lines: number): Command =>
  trail(summary, "keys:trail-move", (key) => [lines * (key.prefix ?? 1) || 0, "pointer"]);

export const trailKeys = defineKeys("Trail", {
  "t y": {
    ...trail("Pushes the value at the trail's pointer.", "keys:trail-yank", (key) => [key.prefix ?? 0]),
    quiet: false,
  },
  "t n": move("Moves the pointer down a line.", 1),
  "t p": move("Moves the pointer up a line.", -1),
  "t f": move("Moves the pointer down 20 lines.", 20),
  "t b": move("Moves the pointer up 20 lines.", -20),
  "t [": trail("Moves the pointer to the first line.", "keys:trail-move", (key) => [(key.prefix ?? 1) - 1, "first"]),
  "t ]": trail("Moves the pointer to the last line.", "keys:trail-move", (key) => [1 - (key.prefix ?? 1), "last"]),
  "t s": trail("Searches the trail forwards.", "keys:trail-search", (key) => [key.readText("Search"), 1]),
  "t r": trail("Searches the trail backwards.", "keys:trail-search", (key) => [key.readText("Search backwards"), -1]),
  "t m": trail("Adds a line of text to the trail.", "keys:trail-mark", (key) => [key.readText("Marker")]),
  "t k": trail("Removes the line at the pointer.", "keys:trail-kill", (key) => [key.prefix ?? 1]),
});
