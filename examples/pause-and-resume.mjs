// A run that is paused in one process and finished in another.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createEngine } from "@calc/core";

const calc = createEngine();

if (process.argv[2] === "finish") {
  const result = calc.resume(calc.load(JSON.parse(readFileSync(0, "utf8"))));
  console.log(`second process: ${result.status}`, calc.show(result.state));
} else {
  const part = calc.run(calc.start(), "0 1 1000000 i {i +} do", { pauseAfter: 5000 });
  console.log(`first process: ${part.status}`);
  const input = JSON.stringify(calc.save(part.state));
  process.stdout.write(execFileSync(process.execPath, [fileURLToPath(import.meta.url), "finish"], { input }));
}
