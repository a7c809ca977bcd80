/** What the user did. Keys have Emacs's names: `a`, `SPC`, `RET`, `C-a`, `M-DEL`, `up`, `f1`. */
export type TerminalEvent =
  | { readonly kind: "key"; readonly name: string }
  | { readonly kind: "paste"; readonly text: string }
  /** Columns and rows count from 0. */
  | { readonly kind: "click"; readonly column: number; readonly row: number }
  | { readonly kind: "wheel"; readonly column: number; readonly row: number; readonly lines: number };

const ESCAPE = "\x1b";
const PASTE_START = `${ESCAPE}[200~`;
const PASTE_END = `${ESCAPE}[201~`;

const CHARACTERS: Readonly<Record<string, string>> = {
  "\r": "RET",
  "\n": "LFD",
  "\t": "TAB",
  " ": "SPC",
  "\x7f": "DEL",
  "\b": "DEL",
  "\x1f": "C-_",
  [ESCAPE]: "ESC",
};

/** By the last letter of a sequence, or by the number before its `~`, as in "XTerm Control Sequences". */
const SEQUENCES: Readonly<Record<string, string>> = {
  ...{ A: "up", B: "down", C: "right", D: "left", H: "home", F: "end", Z: "backtab" },
  ...{ P: "f1", Q: "f2", R: "f3", S: "f4" },
  ...{ 1: "home", 7: "home", 4: "end", 8: "end", 3: "delete", 5: "prior", 6: "next" },
  ...{ 11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9", 21: "f10" },
};

const MODIFIERS: Readonly<Record<string, string>> = { 3: "M-", 5: "C-" };

/** Turns what a terminal sends into events. A sequence or a paste may arrive in several pieces. */
export class EventDecoder {
  private unread = "";

  decode(text: string): TerminalEvent[] {
    this.unread += text;
    const events: TerminalEvent[] = [];
    for (let next = readEvent(this.unread); next; next = readEvent(this.unread)) {
      this.unread = this.unread.slice(next.length);
      if (next.event) events.push(next.event);
    }
    return events;
  }
}

interface Reading {
  readonly length: number;
  readonly event: TerminalEvent | undefined;
}

function key(name: string): TerminalEvent {
  return { kind: "key", name };
}

/** The first event, or nothing until more has come. */
function readEvent(text: string): Reading | undefined {
  const [first, second] = text;
  if (first === undefined) return undefined;
  if (text.startsWith("\r\n")) return { length: 2, event: key("RET") };
  if (first !== ESCAPE || second === undefined || second === ESCAPE)
    return { length: first.length, event: key(nameOf(first)) };
  if (text.startsWith(PASTE_START)) return readPaste(text);
  if (second === "[" || (second === "O" && text.length > 2)) return readSequence(text);
  return { length: 1 + second.length, event: key(`M-${nameOf(second)}`) };
}

function nameOf(character: string): string {
  const control = character < " " ? `C-${String.fromCharCode(character.charCodeAt(0) + 64).toLowerCase()}` : undefined;
  return CHARACTERS[character] ?? control ?? character;
}

function readPaste(text: string): Reading | undefined {
  const end = text.indexOf(PASTE_END);
  if (end < 0) return undefined;
  const pasted = text.slice(PASTE_START.length, end).replace(/\r\n?/g, "\n");
  return { length: end + PASTE_END.length, event: { kind: "paste", text: pasted } };
}

function readSequence(text: string): Reading | undefined {
  const [, parameters = "", final] = /^..([ -?]*)(.)?/s.exec(text) ?? [];
  if (final === undefined) return undefined;
  const length = parameters.length + 3;
  if (parameters.startsWith("<")) return { length, event: final === "M" ? mouseEvent(parameters.slice(1)) : undefined };
  const [number = "", modifier = ""] = parameters.split(";");
  const name = SEQUENCES[final === "~" ? number : final];
  return { length, event: name === undefined ? undefined : key((MODIFIERS[modifier] ?? "") + name) };
}

function mouseEvent(parameters: string): TerminalEvent | undefined {
  const [button, x = 1, y = 1] = parameters.split(";").map(Number);
  const place = { column: x - 1, row: y - 1 };
  if (button === 0) return { kind: "click", ...place };
  return button === 64 || button === 65 ? { kind: "wheel", ...place, lines: button === 64 ? -1 : 1 } : undefined;
}

/** The text that a key types, if it types any. */
export function typedBy(name: string): string | undefined {
  return name === "SPC" ? " " : [...name].length === 1 ? name : undefined;
}
