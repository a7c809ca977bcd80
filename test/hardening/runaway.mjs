// Runs each program of a JSON list on standard input with the built library's defaults, and prints its error code.
import { readFileSync } from "node:fs";
import { plugins } from "../../packages/core/dist/all.js";
import { createEngine } from "../../packages/core/dist/index.js";

const calc = createEngine({ plugins });
for (const program of JSON.parse(readFileSync(0, "utf8"))) console.log(calc.run(calc.start(), program).error?.code);
