import { typedBy } from "../terminal/events";
import { acrossLines, DELETIONS, type Draft, KILLS, MOTIONS, replace } from "./edits";

const EMPTY: Draft = { text: "", cursor: 0 };
const DIRECTIONS: Readonly<Record<string, number>> = { up: -1, "C-p": -1, down: 1, "C-n": 1 };

/** A search back through the history. */
export interface Search {
  readonly query: string;
  readonly isFailing: boolean;
}

/** Edits one entry with the keys of Emacs and readline. It draws nothing. */
export class LineEditor {
  draft = EMPTY;
  search: Search | undefined;
  /** The history entry that is shown, and what had been typed before it was. */
  private recalled: { readonly index: number; readonly typed: Draft } | undefined;
  private killed = "";

  /** `history` is oldest first, and may grow. */
  constructor(private readonly history: readonly string[]) {}

  insert(text: string, from = this.draft.cursor): void {
    this.search = undefined;
    this.draft = replace(this.draft, from, text);
  }

  /** Returns the text, and starts anew. */
  take(): string {
    const { text } = this.draft;
    this.draft = EMPTY;
    this.search = undefined;
    this.recalled = undefined;
    return text;
  }

  press(key: string): void {
    if (this.search && this.pressInSearch(key, this.search)) return;
    this.search = key === "C-r" ? { query: "", isFailing: false } : undefined;
    const typed = key === "C-y" ? this.killed : key === "M-RET" ? "\n" : typedBy(key);
    const motion = MOTIONS[key];
    const removal = DELETIONS[key] ?? KILLS[key];
    const direction = DIRECTIONS[key];
    if (typed !== undefined) this.insert(typed);
    else if (motion) this.draft = { ...this.draft, cursor: motion(this.draft) };
    else if (removal) this.remove(removal(this.draft), key in KILLS);
    else if (direction) this.moveVertically(direction);
  }

  private remove(to: number, isKept: boolean): void {
    if (isKept) this.killed = this.draft.text.substring(this.draft.cursor, to);
    this.insert("", to);
  }

  /** Moves within an entry of several lines, and otherwise through the entries that start with what was typed. */
  private moveVertically(direction: number): void {
    const cursor = acrossLines(this.draft, direction);
    const prefix = (this.recalled?.typed ?? this.draft).text;
    const isNew = (entry: string): boolean => entry.startsWith(prefix) && entry !== this.draft.text;
    if (cursor !== undefined) this.draft = { ...this.draft, cursor };
    else if (!this.recall(this.position + direction, direction, isNew) && direction > 0) this.backToTyped();
  }

  /** Returns false for a key that ends the search and then acts as usual. */
  private pressInSearch(key: string, search: Search): boolean {
    const typed = typedBy(key);
    if (key === "C-r") this.find(search.query, this.position - 1);
    else if (key === "DEL") this.find([...search.query].slice(0, -1).join(""), this.history.length);
    else if (typed !== undefined) this.find(search.query + typed, this.position);
    else if (key === "C-g") this.backToTyped();
    else return false;
    return true;
  }

  private find(query: string, from: number): void {
    const isFound = this.recall(Math.min(from, this.history.length - 1), -1, (entry) => entry.includes(query));
    this.search = { query, isFailing: !isFound };
  }

  private get position(): number {
    return this.recalled?.index ?? this.history.length;
  }

  private recall(from: number, direction: number, fits: (entry: string) => boolean): boolean {
    for (let index = from; ; index += direction) {
      const text = this.history[index];
      if (text === undefined) return false;
      if (!fits(text)) continue;
      this.recalled = { index, typed: this.recalled?.typed ?? this.draft };
      this.draft = { text, cursor: text.length };
      return true;
    }
  }

  private backToTyped(): void {
    this.draft = this.recalled?.typed ?? this.draft;
    this.recalled = undefined;
    this.search = undefined;
  }
}
