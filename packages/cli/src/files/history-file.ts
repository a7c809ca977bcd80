import { appendFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure, reasonOf } from "../failure";
import { readText } from "./read";
import { writeAtomically } from "./write";

const KEPT_ENTRIES = 1000;

/**
 * The entries of interactive runs, one a line. The later lines of a longer entry start with a tab. Entries are
 * appended, so terminals that are open together lose none.
 */
export class HistoryFile {
  private readonly path: string | undefined;

  constructor(home: string | undefined) {
    this.path = home === undefined ? undefined : join(home, "history");
  }

  /** A file that cannot be read gives no entries; adding to it will say what is wrong. */
  read(): string[] {
    if (this.path === undefined || !existsSync(this.path)) return [];
    let kept: string[] = [];
    try {
      const records = readText(this.path, "")
        .split(/\n(?!\t)/)
        .filter(Boolean);
      kept = records.slice(-KEPT_ENTRIES);
      if (records.length > 2 * KEPT_ENTRIES) writeAtomically(this.path, `${kept.join("\n")}\n`);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
    return kept.map((record) => record.replaceAll("\n\t", "\n"));
  }

  add(entry: string): void {
    if (this.path === undefined) throw new Failure("the history is not kept: there is no home folder; set CALC_HOME");
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      appendFileSync(this.path, `${entry.trim().replaceAll("\n", "\n\t")}\n`, { mode: 0o600 });
    } catch (error) {
      throw new Failure(`the history is not kept: cannot write ${this.path}: ${reasonOf(error)}`);
    }
  }
}
