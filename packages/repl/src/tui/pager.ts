import { printable } from "@calc/core/assist";
import type { Style } from "../terminal/theme";
import { wrap } from "../terminal/wrap";
import { BORDER, type Pane, type Spots } from "./frame";

/** Long lines are cut into pieces of this many screen rows, so that only what is in view need be wrapped. */
const ROWS_IN_A_PIECE = 4;

/** A text that is too long for the message line, shown in place of the panels. */
export class Pager {
  private readonly pieces: readonly string[];
  private top = 0;
  /** How many pieces the last frame showed whole. */
  private inView = 1;

  constructor(
    text: string,
    width: number,
    private readonly style?: Style,
  ) {
    this.pieces = printable(text).match(new RegExp(`.{1,${Math.max(1, width) * ROWS_IN_A_PIECE}}|^$`, "gmu")) ?? [];
  }

  /** Returns false for a key that is not for scrolling. */
  press(key: string): boolean {
    const lines = { up: -1, down: 1, prior: -this.inView, next: this.inView, home: -Infinity, end: Infinity }[key];
    if (lines !== undefined) this.scroll(lines);
    return lines !== undefined;
  }

  pane(width: number, height: number, close: () => void): Pane {
    const room = height - BORDER.height;
    const lines: Spots[] = [];
    this.inView = 0;
    for (const text of this.pieces.slice(this.top, this.top + room)) {
      lines.push(...wrap([{ text, style: this.style }], width - BORDER.width).rows);
      if (lines.length <= room || this.inView === 0) this.inView++;
    }
    const isWhole = this.top === 0 && this.inView === this.pieces.length;
    const place = `─ ↑ ↓ PgUp PgDn scroll (${this.top + this.inView}/${this.pieces.length}) `;
    const title: Spots = [
      { text: " Esc closes ", style: "title", click: close },
      { text: isWhole ? "" : place, style: "faint" },
    ];
    return { width, height, title, lines, scroll: (step) => this.scroll(3 * step) };
  }

  private scroll(lines: number): void {
    this.top = Math.max(0, Math.min(this.top + lines, this.pieces.length - this.inView));
  }
}
