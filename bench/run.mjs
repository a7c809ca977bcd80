// `npm run bench -- NAME…` runs the suites whose names start so, or all. Each has a process to itself.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const wanted = process.argv.slice(2);
const folder = new URL("suites/", import.meta.url);
const suites = readdirSync(folder).filter(
  (file) => file.endsWith(".mjs") && (wanted.length === 0 || wanted.some((name) => file.startsWith(name))),
);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const suite of suites) {
  console.log(`\n${suite.replace(".mjs", "")}`);
  if (spawnSync(process.execPath, [fileURLToPath(new URL(suite, folder))], { stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
