// `--table`: each column becomes a vector.
import { CalcError, definePlugin, type Engine, type Input, type Plugin, type State } from "@calc/core";
import type { Invocation } from "../commands/command";
import { Failure } from "../failure";
import { CellReader } from "./cells";
import { isBlank, type Row, RowError } from "./row";
import { Table, variableName } from "./table";

export interface TableVectors {
  /** Finds columns in any case, and reports a column's fault when it is used. It must come before units. */
  readonly plugin: Plugin;
  define(engine: Engine, state: State): State;
}

/** A column with a bad cell does no harm unless it is used, so its fault is kept for then. */
export function tableVectors({ options, system }: Invocation): TableVectors {
  const faults = new Map<string, Failure | undefined>();
  const plugin = definePlugin({
    name: "table",
    resolve(math, name, use) {
      const variable = variableName(name);
      if (use.as === "call" || !faults.has(variable)) return undefined;
      const fault = faults.get(variable);
      if (!fault) return math.variable(variable);
      const [message = "", suggestion] = fault.message.split("\n");
      throw new CalcError("host", message, { suggestion });
    },
  });

  function define(engine: Engine, initial: State): State {
    let state = initial;
    for (const file of options.all("table")) {
      const table = new Table(file, system, options);
      try {
        const columns = columnsOf(table, new CellReader(table, engine, options), engine.limits.items);
        for (const [index, variable] of table.variables.entries()) {
          const column = faults.has(variable)
            ? new Failure(`${table.source.name}: more than one column is called ${variable}; rename one`)
            : (columns[index] ?? []);
          faults.set(variable, column instanceof Failure ? column : undefined);
          state = withColumn(engine, state, variable, table.layout.names[index] ?? "", column);
          // The plug-in is not asked about the name of a built-in word, so this fault cannot wait.
          if (column instanceof Failure && engine.operators.find(variable))
            system.stderr.write(`calc: ${column.message}\n`);
        }
      } finally {
        table.source.close();
      }
    }
    return state;
  }
  return { plugin, define };
}

function withColumn(engine: Engine, state: State, variable: string, heading: string, column: Input[] | Failure): State {
  if (column instanceof Failure)
    return engine.variables(state).has(variable) ? engine.run(state, `$${variable} unset`).state : state;
  const defined = engine.define(state, variable, column);
  // Built-in words ignore case, so `Date` has to be a variable too if it is to mean the column.
  const isShadowed = heading !== variable && engine.operators.find(heading) !== undefined && /^\w+$/.test(heading);
  return isShadowed ? engine.define(defined, heading, column) : defined;
}

/** A column may end before the others do. An empty cell above a filled one would put the vectors out of step. */
function columnsOf(table: Table, reader: CellReader, limit: number): (Input[] | Failure)[] {
  const columns: (Input[] | Failure)[] = table.variables.map(() => []);
  const gaps: (RowError | undefined)[] = [];
  const add = (row: Row, index: number, column: Input[]): void => {
    const isEmpty = isBlank(row.cells[index]);
    if (gaps[index] && isEmpty) return;
    try {
      if (gaps[index]) throw gaps[index];
      const value = reader.read(row, index);
      if (value !== undefined) column.push(value);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      if (isEmpty) gaps[index] = error;
      else columns[index] = error;
    }
  };
  for (let row = table.next(), count = 0; row; row = table.next()) {
    if (!table.isData(row)) continue;
    const fault =
      ++count > limit ? `a vector may have ${limit} items; calc each has no such limit` : table.faultOf(row);
    if (fault) throw new RowError(table.source.name, row.line, fault);
    for (const [index, column] of columns.entries()) if (Array.isArray(column)) add(row, index, column);
  }
  return columns.map((column, index) =>
    Array.isArray(column) && column.length === 0 ? (gaps[index] ?? column) : column,
  );
}
