import { CalcError, describeError, type Input, type Program, typeOf, type Value } from "@calc/core";
import type { DecimalMark } from "@calc/core/assist";
import { clip, isBlock, isReal } from "@calc/core/kit";
import { withSavedMacros } from "@calc/macros";
import type { Options } from "../../arguments/options";
import { advised } from "../../failure";
import type { Workspace } from "../../setup/workspace";
import { CellReader } from "../../tables/cells";
import { type Cell, type Row, RowError } from "../../tables/row";
import type { Table } from "../../tables/table";

export const NO_RESULT: Cell = { text: "", isText: false };

/** In these, a point is not a decimal mark, or a comma would be taken for a separator. */
const KEEPS_POINTS = new Set(["string", "vector", "formula", "block", "date"]);

interface ProgramText {
  readonly text: string;
  readonly file: string | undefined;
}

/** Compiles with the saved macros in place, since they may name columns, and further macros. */
function compiled(workspace: Workspace, source: ProgramText): Program {
  const { engine, state, syntax, macros } = workspace;
  const program = engine.compile(source.text, { state, syntax, file: source.file });
  const fuller = withSavedMacros(engine, state, macros, program.names);
  return fuller === state ? program : compiled({ ...workspace, state: fuller }, source);
}

/** A program whose variables are the columns of a table. */
export class RowProgram {
  private readonly program: Program;
  private readonly cells: CellReader;
  private readonly named: readonly (readonly [name: string, column: number])[];
  private readonly pushed: readonly number[];
  private readonly used: readonly number[];
  /** Each row draws its own random numbers. */
  private seed: number;
  private mark: DecimalMark | undefined;

  constructor(
    private readonly workspace: Workspace,
    private readonly table: Table,
    options: Options,
    source: ProgramText,
  ) {
    const { engine, state } = workspace;
    this.program = compiled(workspace, source);
    this.seed = Number(engine.compile(`0 ${2 ** 50} randint`, { state }).evaluate());
    this.cells = new CellReader(table, engine, options);
    const defined = engine.variables(state);
    this.named = this.program.names.flatMap((name) => {
      // A macro keeps its name, so that it can fill a column of the same name a second time.
      const column =
        isBlock(defined.get(name)) || !/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name) ? undefined : table.find(name);
      return column === undefined ? [] : [[name, column] as const];
    });
    this.pushed = table.listed("push");
    this.used = [...new Set([...this.named.map(([, column]) => column), ...this.pushed])];
  }

  /** Throws a `RowError` if the fault lies with the row, and a `CalcError` if no row could succeed. */
  resultFor(row: Row): Cell {
    const fault = this.table.faultOf(row);
    if (fault) throw new RowError(this.table.source.name, row.line, fault);
    const variables: Record<string, Input | undefined> = {};
    let isSkipped = false;
    for (const [name, column] of this.named) {
      variables[name] = this.cells.read(row, column);
      isSkipped ||= variables[name] === undefined;
    }
    const stack = this.pushed.map((column) => this.cells.read(row, column)).filter((value) => value !== undefined);
    if (isSkipped || stack.length < this.pushed.length) return NO_RESULT;
    try {
      return this.cellOf(this.program.evaluate(variables, stack, this.seed++));
    } catch (error) {
      throw error instanceof CalcError ? this.explain(error, row) : error;
    }
  }

  private cellOf(value: Value): Cell {
    const text = this.workspace.engine.format(value, this.workspace.state);
    const isText = !isReal(value) && typeof value !== "boolean";
    if (this.mark === "point" || !text.includes(".") || KEEPS_POINTS.has(typeOf(value))) return { text, isText };
    this.mark ??= this.cells.markFor(this.used);
    return { text: this.mark === "comma" ? text.replace(/(?<=\d)\.(?=\d)/g, ",") : text, isText };
  }

  private explain(error: CalcError, row: Row): Error {
    const { table } = this;
    const name = /`(.+?)`/.exec(error.message)?.[1] ?? "";
    if (error.code === "unknown-name" && this.program.variables.includes(name))
      return advised(error, table.suggest(name));
    if (error.code === "stack-underflow" && this.used.length === 0)
      return advised(error, "--push A,B puts columns on the stack before each run.");
    const values = this.used.map(
      (column) => `${table.variables[column]} is "${clip(row.cells[column]?.trim() ?? "")}"`,
    );
    const [, ...details] = describeError(error).split("\n");
    const headline = values.length > 0 ? `${error.message}, where ${values.join(" and ")}` : error.message;
    return new RowError(table.source.name, row.line, [headline, ...details].join("\n"));
  }
}
