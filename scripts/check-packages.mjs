// Packs every package, installs the tarballs with npm outside the checkout, and uses them as an app would.
import { equal } from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root, tool } from "./workspace.mjs";

const app = mkdtempSync(join(tmpdir(), "calc-app-"));
process.on("exit", () => rmSync(app, { recursive: true, force: true }));

const source = (folder) => readdirSync(join(root, "packages/core/src", folder)).map((name) => name.replace(".ts", ""));
const subpaths = [...source("entries"), ...source("plugins")];
const libraries = ["@calc/core", ...subpaths.map((subpath) => `@calc/core/${subpath}`), "@calc/macros"];

/** The flags of Are the Types Wrong for each package that has types. */
const TYPED = {
  core: [],
  macros: [],
  repl: ["--profile", "esm-only"],
  web: ["--profile", "esm-only"],
};

const tarballs = readdirSync(join(root, "packages")).map((name) => {
  const tarball = join(app, `${name}.tgz`);
  tool("pnpm", ["pack", "--out", tarball], { cwd: join(root, "packages", name), stdio: "ignore" });
  tool("publint", ["run", tarball, "--strict"]);
  if (name in TYPED) tool("attw", [tarball, "--format", "ascii", ...TYPED[name]]);
  return tarball;
});

writeFileSync(join(app, "package.json"), "{}");
tool("npm", ["install", "--no-audit", "--no-fund", ...tarballs], { cwd: app });

const use = `
const calc = m0.createEngine({ plugins: [...m${libraries.indexOf("@calc/core/all")}.plugins, m${libraries.length - 1}.keys] });
console.log(calc.show(calc.run(calc.start(), '3_ft "in" to keys"2 *" eval').state).join());`;
const imports = libraries.map((name, index) => `import * as m${index} from "${name}";`).join("\n");
const files = {
  "app.mjs": imports + use,
  "app.cjs": libraries.map((name, index) => `const m${index} = require("${name}");`).join("\n") + use,
  "app.mts": imports + use,
  "app.cts": imports + use,
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text);

const output = (program, ...args) =>
  execFileSync(program, args, { cwd: app, encoding: "utf8", env: { ...process.env, CALC_HOME: app } });
for (const file of ["app.mjs", "app.cjs"]) equal(output(process.execPath, file), "72_in\n");
equal(output(join(app, "node_modules/.bin/calc"), "5 record 2 * 1 + stop play play"), "47\n");
equal(output(join(app, "node_modules/.bin/calc-dc"), "-e", "6 7 * p"), "42\n");
tool("tsc", ["--noEmit", "--strict", "--module", "node16", "--target", "es2022", "app.mts", "app.cts"], { cwd: app });
console.log(`The packed packages work, with ${libraries.length} entry points from ESM and CommonJS.`);
