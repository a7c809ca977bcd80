import { describeFailure, Failure } from "../../failure";
import { type Cell, type Row, RowError, type Target } from "../../tables/row";
import type { Table } from "../../tables/table";
import type { Invocation } from "../command";
import { progressOf } from "./progress";
import { NO_RESULT, type RowProgram } from "./row-program";

export interface Sink {
  write(text: string): void;
  /** Otherwise every row ends in a line feed. */
  readonly keepsLineEnds: boolean;
  readonly showsProgress: boolean;
}

const BATCH_LENGTH = 32_768;

/** Writes the table with the program's results, and returns how many rows failed under `--keep-going`. */
export function extendTable(table: Table, program: RowProgram, sink: Sink, { options, system }: Invocation): number {
  const { layout } = table;
  const target = targetOf(table, options.text("as"));
  const progress = sink.showsProgress && system.stderr.isTerminal ? progressOf(table.source, system) : undefined;
  let [batch, rows, failures] = ["", 0, 0];
  const put = (row: Row, cell?: Cell): void => {
    batch += (cell ? layout.extend(row, target, cell) : row.text) + (sink.keepsLineEnds ? row.end : "\n");
  };
  const flush = (): void => {
    sink.write(batch);
    batch = "";
  };

  const heading = target.index < layout.names.length ? undefined : { text: target.name, isText: true };
  for (const row of layout.preamble) put(row, layout.hasHeader && row === layout.preamble.at(-1) ? heading : undefined);
  try {
    for (let row = table.next(flush); row; row = table.next(flush)) {
      try {
        put(row, table.isData(row) ? program.resultFor(row) : undefined);
      } catch (error) {
        if (!(error instanceof RowError) || !options.has("keep-going")) throw error;
        failures++;
        progress?.clear();
        system.stderr.write(`${describeFailure(error).split("\n", 1).join("")}\n`);
        put(row, table.faultOf(row) ? undefined : NO_RESULT);
      }
      progress?.show(++rows);
      if (batch.length >= BATCH_LENGTH) flush();
    }
  } finally {
    progress?.clear();
  }
  flush();
  return failures;
}

/** A column that exists is replaced only if it is asked for by name. */
function targetOf(table: Table, asked: string | undefined): Target {
  const { names } = table.layout;
  const name = asked ?? "result";
  const index = table.find(name);
  if (index === undefined) return { name, index: names.length };
  if (asked !== undefined) return { name: names[index] ?? name, index };
  throw new Failure(
    `${table.source.name} has a column "result" already; --as names a new column, or that one to replace it`,
  );
}
