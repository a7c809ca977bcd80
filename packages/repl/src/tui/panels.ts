import type { State } from "@calc/core";
import type { Word } from "@calc/core/assist";
import { trailOf } from "@calc/macros";
import type { Session } from "../session/session";
import { stackLines } from "../session/stack-lines";
import { above, BORDER, beside, type Frame, type Pane, type Spots } from "./frame";

const KEPT_ENTRIES = 500;
const RESULT_WIDTH = 60;
/** Narrower than this, only the stack is shown. */
const ROOM_FOR_ALL = 60;

type Name = "Stack" | "Trail" | "Variables" | "Macros";

/** The stack, the trail, the variables and the macros. They are rebuilt only when what they show has changed. */
export class Panels {
  /** The entries that were typed as words. Calc's keys keep a trail of their own, in the state. */
  private readonly entries: Spots[] = [];
  private readonly scrolled: Record<Name, number> = { Stack: 0, Trail: 0, Variables: 0, Macros: 0 };
  private built: { readonly state: State; readonly shape: string; readonly frame: Frame } | undefined;

  /** `use` is called with the name that is clicked. */
  constructor(
    private readonly session: Session,
    private readonly use: (name: string) => void,
  ) {}

  /** Adds an entry that has just run to the trail. */
  note(entry: string): void {
    const { assistant, state } = this.session;
    const [top] = assistant.stackView(state, { height: 1, width: RESULT_WIDTH }).rows;
    this.entries.push([{ text: entry, style: "faint" }], ...(top ? [[{ text: ` ${top.lines[0]}` }]] : []));
    this.entries.splice(0, this.entries.length - 2 * KEPT_ENTRIES);
    this.built = undefined;
  }

  scroll(name: Name, lines: number): void {
    this.scrolled[name] = Math.max(0, this.scrolled[name] + lines);
    this.built = undefined;
  }

  frame(state: State, width: number, height: number): Frame {
    const shape = `${width} ${height} ${this.session.syntax}`;
    if (this.built?.state === state && this.built.shape === shape) return this.built.frame;
    if (this.built && this.built.state !== state) Object.assign(this.scrolled, { Stack: 0, Trail: 0 });
    this.built = { state, shape, frame: this.build(state, width, height) };
    return this.built.frame;
  }

  private build(state: State, width: number, height: number): Frame {
    if (width < ROOM_FOR_ALL) return this.stack(state, width, height);
    const side = width >> 2;
    const upper = (height + 1) >> 1;
    const words = this.session.assistant.definitions(state);
    return beside(
      this.stack(state, width - 2 * side, height),
      this.trail(state, side, height),
      above(
        this.names(
          "Variables",
          words.filter(({ kind }) => kind === "variable"),
          side,
          upper,
        ),
        this.names(
          "Macros",
          words.filter(({ kind }) => kind !== "variable"),
          side,
          height - upper,
        ),
      ),
    );
  }

  private stack(state: State, width: number, height: number): Pane {
    const room = height - BORDER.height;
    const skip = this.offset("Stack", this.session.engine.depth(state), room);
    const lines = stackLines(this.session, state, { width: width - BORDER.width, height: room, skip });
    return this.pane("Stack", width, height, [...Array(Math.max(0, room - lines.length)).fill([]), ...lines], -1);
  }

  private trail(state: State, width: number, height: number): Pane {
    const { engine, assistant, syntax } = this.session;
    const room = height - BORDER.height;
    const inView = <T>(all: readonly T[]): T[] => {
      const end = all.length - this.offset("Trail", all.length, room);
      return all.slice(Math.max(0, end - room), end);
    };
    if (syntax !== "keys") return this.pane("Trail", width, height, inView(this.entries), -1);
    const { lines, pointer } = trailOf(engine, state);
    const shown = inView([...lines.entries()]).map(
      ([index, { label, value }]): Spots => [
        { text: value === undefined ? label : label.slice(0, 4).padStart(4), style: "faint" },
        { text: index === pointer ? ">" : " ", style: "title" },
        { text: value === undefined ? "" : assistant.abbreviate(state, value, width - BORDER.width - 5) },
      ],
    );
    return this.pane("Trail", width, height, shown, -1);
  }

  private names(name: Name, words: readonly Word[], width: number, height: number): Pane {
    const start = this.offset(name, words.length, height - BORDER.height);
    const lines = words
      .slice(start, start + height)
      .map(
        (word): Spots => [
          { text: word.name, style: "name", click: () => this.use(word.name) },
          { text: ` ${word.summary}` },
        ],
      );
    return this.pane(name, width, height, lines, 1);
  }

  /** How far a list is scrolled, which is no further than shows its end. */
  private offset(name: Name, length: number, room: number): number {
    this.scrolled[name] = Math.min(this.scrolled[name], Math.max(0, length - room));
    return this.scrolled[name];
  }

  /** `direction` is -1 for a list that is read from its end. */
  private pane(name: Name, width: number, height: number, lines: readonly Spots[], direction: number): Pane {
    const title: Spots = [{ text: ` ${name} `, style: "title" }];
    return { width, height, title, lines, scroll: (step) => this.scroll(name, step * direction) };
  }
}
