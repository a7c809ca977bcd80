import { resolve } from "node:path";
import { UsageError } from "../../failure";
import { readScript } from "../../files/read";
import { replaceFile } from "../../files/replacement";
import { openWorkspace } from "../../setup/workspace";
import { interruptible } from "../../system/interruptible";
import { Table } from "../../tables/table";
import type { Invocation } from "../command";
import { scriptsOf } from "../run/scripts";
import { extendTable } from "./extend";
import { RowProgram } from "./row-program";

/** `calc each`: runs a program on every row of a table, and writes the table with the results. */
export async function run(invocation: Invocation): Promise<number> {
  const { system, options, sequence } = invocation;
  const at = sequence.findIndex(({ name }) => name === undefined);
  const file = sequence[at]?.value;
  const scripts = scriptsOf({ system, sequence: sequence.toSpliced(at, 1) });
  if (file === undefined || scripts.length === 0)
    throw new UsageError("calc each needs a table and a program, as in: calc each sales.csv --as total 'qty price *'");
  if (options.has("json")) throw new UsageError("calc each writes a table in its own form, so --json does not apply");
  // Standard output is the table's, so what the program prints goes to standard error.
  const workspace = await openWorkspace(invocation, { write: system.stderr.write, input: () => null });
  const texts = scripts.map((script) => ("text" in script ? script.text : readScript(script.file, system.cwd)));
  const [only, second] = scripts;
  const source = { text: texts.join("\n"), file: only && !second && "file" in only ? only.file : undefined };

  const output = options.text("output") ?? "-";
  const table = new Table(file, system, options, { isLive: output === "-" });
  try {
    const program = new RowProgram(workspace, table, options, source);
    const seconds = options.positive("timeout");
    let failures = 0;
    if (output === "-") {
      const sink = { write: system.stdout.write, keepsLineEnds: false, showsProgress: !system.stdout.isTerminal };
      failures = interruptible(() => extendTable(table, program, sink, invocation), { seconds });
    } else {
      replaceFile(resolve(system.cwd, output), output, (writeBytes) => {
        const write = (text: string): void => writeBytes(table.source.encode(text));
        write(table.source.mark);
        const sink = { write, keepsLineEnds: true, showsProgress: true };
        failures = interruptible(() => extendTable(table, program, sink, invocation), { seconds });
        // Windows does not replace a file that is open.
        table.source.close();
      });
    }
    if (failures > 0) system.stderr.write(`calc: ${failures} ${failures === 1 ? "row has" : "rows have"} no result\n`);
    return failures > 0 ? 1 : 0;
  } finally {
    table.source.close();
  }
}
