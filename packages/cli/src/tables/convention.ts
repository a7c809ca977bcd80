import type { Row } from "./row";
import type { Table } from "./table";

/** How far ahead a table is searched for a cell that settles a doubt, when its first rows have none. */
const SEARCHED_ROWS = 50_000;

/** A habit of a table, such as its decimal mark, which some of its cells prove and others depend on. */
export class Convention<Choice> {
  /** For each column, the choices that its cells have proved. */
  private readonly proved: Set<Choice>[];
  private hasSampled = false;
  private hasSearched = false;

  constructor(
    private readonly table: Table,
    private readonly proofIn: (cell: string) => Choice | undefined,
  ) {
    this.proved = table.variables.map(() => new Set());
  }

  /** Takes note of a proof that was met while reading. */
  note(column: number, choice: Choice): void {
    this.proved[column]?.add(choice);
  }

  /**
   * What these columns prove or, if nothing, what all do. More than one choice means that the table is not consistent.
   * Rows that have not come yet are waited for only if the answer `isNeeded` to read a cell.
   */
  choices(columns: readonly number[], isNeeded = true): Choice[] {
    if (!this.hasSampled) this.study(this.table.sample);
    this.hasSampled = true;
    if (!this.hasSearched && this.provedBy(columns).length === 0) {
      this.study(this.table.lookAhead(SEARCHED_ROWS, isNeeded ? SEARCHED_ROWS : 0));
      this.hasSearched = isNeeded;
    }
    const own = this.provedBy(columns);
    return own.length > 0 ? own : this.provedBy([...this.proved.keys()]);
  }

  private provedBy(columns: readonly number[]): Choice[] {
    return [...new Set(columns.flatMap((column) => [...(this.proved[column] ?? [])]))];
  }

  private study(rows: readonly Row[]): void {
    for (const { cells } of rows) {
      for (const [column, cell] of cells.entries()) {
        const choice = this.proofIn(cell);
        if (choice !== undefined) this.note(column, choice);
      }
    }
  }
}
