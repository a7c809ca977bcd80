import type { Terminal } from "../terminal/terminal";
import { type Line, paint, RESET, type Theme } from "../terminal/theme";
import type { Point } from "../terminal/wrap";
import { bandsOf, type Frame, heightOf } from "./frame";
import { renderRows } from "./view";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these sequences return to the terminal's own colours
const DEFAULT_COLOURS = /\x1b\[(0|39|49)m/g;

/** Shows frames, and sends only the rows that have changed. */
export class Screen {
  private shown: readonly string[] = [];
  /** The rows of each band of the last frame, by its content. A key mostly changes one band, and drawing is slow. */
  private bands = new Map<string, readonly string[]>();

  constructor(
    private readonly terminal: Terminal,
    private readonly theme: Theme,
  ) {}

  forget(): void {
    this.shown = [];
  }

  show(frame: Frame, cursor: Point | undefined): void {
    const rendered = this.render(frame);
    const rows = Array.from({ length: this.terminal.rows }, (_, index) => rendered[index] ?? "");
    const changes = rows.map((row, index) =>
      row === this.shown[index] ? "" : `\x1b[${index + 1}H${this.onPaper(row)}`,
    );
    const placing = cursor ? `\x1b[${cursor.row + 1};${cursor.column + 1}H\x1b[?25h` : "";
    this.shown = rows;
    this.terminal.write(`\x1b[?25l${changes.join("")}${placing}`);
  }

  /** Shows a line until the next frame. Keys that are typed meanwhile are echoed, so that frame is sent whole. */
  showLastRow(line: Line): void {
    this.forget();
    this.terminal.write(`\x1b[${this.terminal.rows}H${this.onPaper(paint(line, this.theme))}`);
  }

  private render(frame: Frame): string[] {
    const earlier = this.bands;
    this.bands = new Map();
    return bandsOf(frame).flatMap((band) => {
      const content = JSON.stringify(band);
      const rows = earlier.get(content) ?? renderRows(band, this.terminal.columns, this.theme);
      this.bands.set(content, rows);
      return Array.from({ length: heightOf(band) }, (_, index) => rows[index] ?? "");
    });
  }

  /** Erases the line in the theme's background, and writes the row in its colours. */
  private onPaper(row: string): string {
    const { base } = this.theme;
    if (base === undefined) return `${RESET}\x1b[2K${row}`;
    const [paper, ink] = [`\x1b[${base.paper}m`, `\x1b[${base.ink}m`];
    const colours: Readonly<Record<string, string>> = { 0: RESET + paper + ink, 39: ink, 49: paper };
    return `${RESET}\x1b[2K${row}`.replace(DEFAULT_COLOURS, (sequence, code: string) => colours[code] ?? sequence);
  }
}
