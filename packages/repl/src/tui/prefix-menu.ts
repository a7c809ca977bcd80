import type { Pending } from "@calc/macros";
import { BORDER, type Pane, type Spots } from "./frame";

const NARROWEST_CHOICE = 38;

/** A summary in at most `width` characters. It loses its later clauses first, and is cut only between words. */
function shortened(summary: string, width: number): string {
  const whole = summary.replace(/\.$/, "");
  const terse = whole.replace(/^(?:The|An?) (.)/, (_, first: string) => first.toUpperCase());
  const fitting = [whole, terse, terse.replace(/[;:.] .*/, "")].find((text) => text.length <= width);
  return fitting ?? `${terse.slice(0, width).replace(/[ ,;:]+\S*$|.$/, "")}…`;
}

/** The keys that may follow a prefix. They take several pages rather than columns that are too narrow to read. */
export class PrefixMenu {
  private label = "";
  private page = 0;

  turn(pages: number): void {
    this.page += pages;
  }

  pane({ label, choices }: Pending, width: number, tallest: number, press: (key: string) => void): Pane {
    if (label !== this.label) [this.label, this.page] = [label, 0];
    const room = width - BORDER.width;
    const mostRows = Math.max(1, tallest - BORDER.height);
    const mostColumns = Math.max(1, Math.floor(room / NARROWEST_CHOICE));
    const columns = Math.min(mostColumns, Math.ceil(choices.length / mostRows));
    const pages = Math.ceil(choices.length / (columns * mostRows));
    const rows = Math.ceil(choices.length / (columns * pages));
    const page = ((this.page % pages) + pages) % pages;
    const shown = choices.slice(page * columns * rows, (page + 1) * columns * rows);
    const cell = Math.floor(room / columns);
    const lines = Array.from(
      { length: rows },
      (_, row): Spots =>
        shown
          .filter((_, index) => index % rows === row)
          .flatMap(({ key, summary }) => {
            const click = (): void => press(key);
            const text = shortened(summary, Math.max(1, cell - key.length - 2));
            return [
              { text: key, style: "title", click },
              { text: ` ${text}`.padEnd(cell - key.length), click },
            ];
          }),
    );
    const more: Spots = [
      { text: `─ ${page + 1}/${pages}, PgDn shows more `, style: "faint", click: () => this.turn(1) },
    ];
    const title: Spots = [{ text: ` ${label} `, style: "title" }, ...(pages > 1 ? more : [])];
    return { width, height: rows + BORDER.height, title, lines, scroll: (step) => this.turn(Math.sign(step)) };
  }
}
