// Checks that imports run one way, that plug-ins use only the public API, and that no files form a cycle.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

process.chdir(root);

/** The packages that each one may use. */
const PACKAGES = {
  core: ["core"],
  macros: ["core"],
  repl: ["core", "macros"],
  cli: ["core", "macros", "repl"],
  web: ["core", "macros"],
};
/** The folders of core, lowest first. One may import from itself and from those before it. */
const LAYERS = [
  "errors",
  "values",
  "numbers",
  "kernels",
  "functions",
  "registry",
  "machine",
  "syntax",
  "operators",
  "storage",
  "engine",
  "assist",
];
const PORTABLE = { core: ["decimal.js"], macros: [] };

const files = Object.keys(PACKAGES)
  .filter((name) => existsSync(`packages/${name}/src`))
  .flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true }).map(
      (file) => `packages/${name}/src/${file.replaceAll("\\", "/")}`,
    ),
  )
  .filter((file) => /\.tsx?$/.test(file));

function resolve(file, specifier) {
  const [, name, subpath] = /^@calc\/([a-z]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  const stems = name
    ? (subpath ? [`entries/${subpath}`, `plugins/${subpath}`, subpath] : ["index"]).map(
        (stem) => `packages/${name}/src/${stem}`,
      )
    : [posix.join(posix.dirname(file), specifier)];
  return stems
    .flatMap((stem) => [".ts", ".tsx", "/index.ts"].map((ending) => stem + ending))
    .find((path) => files.includes(path));
}

/** Why this import is not allowed, if it is not. */
function fault(file, specifier, target) {
  const [, from, , folder, plugin] = file.split("/");
  const [, to, , toFolder, toPlugin] = target?.split("/") ?? [];
  if (specifier.startsWith("@calc/")) {
    if (!PACKAGES[from].includes(to)) return `${from} must not use that package`;
    return from === "core" && folder !== "plugins" && folder !== "entries"
      ? "only plug-ins use core's entry points"
      : undefined;
  }
  if (!specifier.startsWith("."))
    return PORTABLE[from]?.includes(specifier) === false ? `${from} must run anywhere` : undefined;
  if (!target) return undefined;
  if (to !== from) return "another package is used only through its entry points";
  if (from !== "core") return undefined;
  if (folder === "plugins")
    return toFolder === "plugins" && toPlugin === plugin ? undefined : "a plug-in uses only entry points";
  const [own, other] = [LAYERS.indexOf(folder), LAYERS.indexOf(toFolder)];
  return own >= 0 && (other < 0 || other > own) ? `${folder} is below ${toFolder}` : undefined;
}

const faults = [];
const graph = new Map();
for (const file of files) {
  const specifiers = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
  const targets = specifiers.map((specifier) => {
    const target = /^(\.|@calc\/)/.test(specifier) ? resolve(file, specifier) : undefined;
    const reason = fault(file, specifier, target);
    if (reason) faults.push(`${file} imports ${specifier}: ${reason}`);
    return target;
  });
  graph.set(file, targets.filter(Boolean));
}

const cleared = new Set();
function findCycles(file, path) {
  if (path.includes(file)) faults.push(`A cycle: ${[...path.slice(path.indexOf(file)), file].join(" → ")}`);
  else if (!cleared.has(file)) {
    for (const target of graph.get(file)) findCycles(target, [...path, file]);
    cleared.add(file);
  }
}
for (const file of files) findCycles(file, []);

console.log(faults.length > 0 ? faults.join("\n") : `Imports are in order in ${files.length} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
