// `calc each` on large tables: how it grows with the rows, and against the same job in Papa Parse and mathjs.
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { calcCommand, duration, report, reportSpeed, timeProcess } from "../harness.mjs";

const FORMULA = "round(qty * price * (1 - discount), 2)";
const BATCH = 10_000;
const workload = (name) => fileURLToPath(new URL(`../workloads/${name}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "calc-bench-"));

function tableOf(rows) {
  const file = join(folder, `${rows}.csv`);
  writeFileSync(file, "item,qty,price,discount\n");
  const row = (n) => `"part ${n}, boxed",${1 + (n % 97)},${(n * 7919) % 1000}.${10 + (n % 90)},0.${10 + (n % 23)}\n`;
  for (let start = 0; start < rows; start += BATCH)
    appendFileSync(file, Array.from({ length: BATCH }, (_, n) => row(start + n)).join(""));
  return file;
}

/** Runs a script of Node's that writes a table to its last argument. */
function measure(args) {
  const output = join(folder, "output.csv");
  const command = [process.execPath, "--require", workload("peak-memory.cjs"), ...args, output];
  const { seconds, output: kilobytes } = timeProcess(command, { runs: 2 });
  return { seconds, megabytes: Math.round(Number(kilobytes) / 1024), table: readFileSync(output, "utf8") };
}

try {
  const [, calc] = calcCommand();
  const each = (file) => measure([calc, "--no-startup", "each", file, "--as", "total", "-a", FORMULA, "--output"]);
  const large = tableOf(1_000_000);
  const [few, many] = [each(tableOf(100_000)), each(large)];
  const peer = measure([workload("each-with-mathjs.mjs"), FORMULA, large]);
  if (peer.table !== many.table) throw new Error("calc each and mathjs wrote different tables");

  report("time for 1,000,000 rows over 100,000", many.seconds / few.seconds, {
    atMost: 12,
    detail: `${duration(many.seconds)} against ${duration(few.seconds)}`,
  });
  report("peak memory for 1,000,000 rows over 100,000", many.megabytes / few.megabytes, {
    atMost: 1.5,
    detail: `${many.megabytes} MB against ${few.megabytes} MB`,
  });
  reportSpeed("1,000,000 rows, against Papa Parse with mathjs", many.seconds, peer.seconds, 1);
} finally {
  rmSync(folder, { recursive: true });
}
