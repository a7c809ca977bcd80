// Type checks the source of every package, and the examples that are written in TypeScript.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root, tool } from "./workspace.mjs";

const folders = [
  ...readdirSync(join(root, "packages")).map((name) => `packages/${name}`),
  "editors/vscode",
  "examples",
];
for (const folder of folders.filter((path) => existsSync(join(root, path, "tsconfig.json"))))
  tool("tsc", ["-p", folder]);
console.log("Types are sound.");
