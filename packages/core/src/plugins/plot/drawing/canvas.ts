import type { Place } from "./frame";

/** The bit of each dot in a Braille character, by row and column. */
const DOTS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
const BRAILLE = 0x2800;

/** A grid of characters over the unit square. Each holds a mark, or up to eight Braille dots. */
export class Canvas {
  private readonly cells: (string | number)[];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.cells = new Array(width * height).fill(0);
  }

  /** The column of a horizontal place, or the row of a vertical one, when each character has `parts` of them. */
  column(x: number, parts = 1): number {
    return Math.max(0, Math.min(this.width * parts - 1, Math.floor(x * this.width * parts)));
  }

  row(y: number, parts = 1): number {
    return Math.max(0, Math.min(this.height * parts - 1, Math.floor((1 - y) * this.height * parts)));
  }

  put(column: number, row: number, mark: string): void {
    this.cells[row * this.width + column] = mark;
  }

  /** Without a mark, a single dot. */
  point([x, y]: Place, mark?: string): void {
    const [column, row] = [this.column(x, 2), this.row(y, 4)];
    const at = (row >> 2) * this.width + (column >> 1);
    const old = this.cells[at];
    this.cells[at] = mark ?? (typeof old === "number" ? old : 0) | (DOTS[row & 3]?.[column & 1] ?? 0);
  }

  line([x1, y1]: Place, [x2, y2]: Place, mark?: string): void {
    const steps = Math.max(
      1,
      Math.ceil(Math.max(Math.abs(x2 - x1) * this.width * 2, Math.abs(y2 - y1) * this.height * 4)),
    );
    for (let step = 0; step <= steps; step++)
      this.point([x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps], mark);
  }

  lines(): string[] {
    const characters = this.cells.map((cell) =>
      typeof cell === "string" ? cell : cell === 0 ? " " : String.fromCharCode(BRAILLE + cell),
    );
    return Array.from({ length: this.height }, (_, row) =>
      characters.slice(row * this.width, (row + 1) * this.width).join(""),
    );
  }
}
