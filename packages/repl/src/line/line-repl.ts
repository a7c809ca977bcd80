import { EntryLine } from "../session/entry-line";
import type { Environment } from "../session/environment";
import { Session } from "../session/session";
import type { TerminalEvent } from "../terminal/events";
import { type FrontEnd, MODES, type Terminal } from "../terminal/terminal";
import { type Line, paint, THEMES, type Theme } from "../terminal/theme";
import { around, widthOf, wrap } from "../terminal/wrap";
import { promptOf, Transcript } from "./transcript";

const MOST_CANDIDATES = 12;
const NOTHING_DRAWN = { above: [] as readonly number[], left: 0 };

/** The REPL on a terminal that can move its cursor. Only the entry being typed is ever redrawn. */
export class LineRepl implements FrontEnd {
  readonly modes = [MODES.bracketedPaste];
  private readonly theme: Theme;
  private readonly transcript: Transcript;
  readonly session: Session;
  private readonly line: EntryLine;
  /** The widths of the rows of the entry that are above the cursor, and of what is to its left. */
  private drawn = NOTHING_DRAWN;

  constructor(
    environment: Environment,
    private readonly terminal: Terminal,
  ) {
    this.theme = THEMES[environment.theme];
    this.transcript = new Transcript(terminal, this.theme, true);
    this.session = new Session(environment, this.transcript);
    this.line = new EntryLine(this.session);
    this.transcript.greet(this.session);
  }

  get isFinished(): boolean {
    return this.session.hasQuit;
  }

  handle(event: TerminalEvent): void {
    if (event.kind === "paste") this.line.paste(event.text);
    if (event.kind !== "key") return;
    if (event.name === "C-c") this.abandon();
    else if (event.name === "C-d" && this.line.text === "") this.endInput();
    else if (event.name === "C-l") this.clearScreen();
    else if (this.line.press(event.name)) this.transcript.submit(this.session, this.leaveLine());
  }

  draw(): void {
    const { width } = this.transcript;
    const { rows, cursor } = around(this.line.layout(promptOf(this.session), width), this.terminal.rows);
    const shown = [...rows, ...this.candidateRows(this.terminal.rows - rows.length)];
    this.replaceRows(shown, `${move(shown.length - 1 - cursor.row, "A")}\r${move(cursor.column, "C")}`);
    this.drawn = { above: rows.slice(0, cursor.row).map(widthOf), left: cursor.column };
  }

  /** How far below the prompt's first row the cursor is. A terminal that has become narrower has folded the rows. */
  private get cursorRow(): number {
    const { columns } = this.terminal;
    const { above, left } = this.drawn;
    return above.reduce((rows, width) => rows + Math.max(1, Math.ceil(width / columns)), Math.floor(left / columns));
  }

  private candidateRows(room: number): Line[] {
    const { candidates } = this.line;
    const most = Math.min(MOST_CANDIDATES, room - 1);
    const more = candidates.length > most ? [`… ${candidates.length - most} more`] : [];
    const texts = most > 0 ? [...candidates.slice(0, most), ...more] : [];
    return texts.map((text) => wrap([{ text, style: "faint" }], this.transcript.width).rows[0] ?? []);
  }

  private replaceRows(rows: readonly Line[], ending: string): void {
    const text = rows.map((row) => paint(row, this.theme)).join("\r\n");
    this.terminal.write(`${move(this.cursorRow, "A")}\r\x1b[J${text}${ending}`);
    this.drawn = NOTHING_DRAWN;
  }

  /** Leaves the whole entry on the screen, and returns it. */
  private leaveLine(mark = ""): string {
    this.line.editor.search = undefined;
    this.line.candidates = [];
    this.replaceRows(this.line.layout(promptOf(this.session), this.transcript.width).rows, `${mark}\r\n`);
    return this.line.editor.take();
  }

  private abandon(): void {
    const text = this.leaveLine("^C");
    if (this.session.question !== undefined) this.session.cancel();
    else if (text === "") this.transcript.page("Ctrl-D or quit ends Calc.", "faint");
  }

  private endInput(): void {
    this.leaveLine();
    if (this.session.question === undefined) this.session.hasQuit = true;
    else if (this.session.answer(null)) this.transcript.showStack(this.session);
  }

  private clearScreen(): void {
    this.terminal.write("\x1b[H\x1b[2J");
    this.drawn = NOTHING_DRAWN;
  }
}

/** Moves the cursor. A count of 0 would be taken as 1. */
function move(count: number, direction: "A" | "C"): string {
  return count > 0 ? `\x1b[${count}${direction}` : "";
}
