// Obtains pnpm, installs and builds, each only when something that it depends on has changed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const tools = join(root, ".tools");
const GENERATED = new Set(["node_modules", "dist", "site", "test", ".turbo"]);
const TO_STANDARD_ERROR = ["ignore", 2, 2];

const environment = {
  ...process.env,
  PATH: [join(tools, "node_modules/.bin"), join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  npm_config_loglevel: "warn",
};

/** Runs a program, and ends this one in the same way if it fails. */
export function execute(program, args, options = {}) {
  // Ctrl-C reaches the child too, which may want to carry on.
  const ignore = () => {};
  process.on("SIGINT", ignore);
  const { status, signal, error } = spawnSync(program, args, {
    stdio: "inherit",
    ...options,
    cwd: options.cwd ?? root,
  });
  process.off("SIGINT", ignore);
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (signal) process.kill(process.pid, signal);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs npm, pnpm or an installed tool. On Windows those are scripts, which need a shell. */
export function tool(name, args, options = {}) {
  execute(name, args, { env: environment, shell: process.platform === "win32", ...options });
}

function filesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (GENERATED.has(entry.name)) return [];
    return entry.isDirectory() ? filesIn(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

/** Does the work unless its outputs exist and its inputs are as they were when it last succeeded. */
function once(name, inputs, outputs, work) {
  const stamp = join(tools, `${name.replace(/\W+/g, "-")}.stamp`);
  const state = () => createHash("sha256").update(JSON.stringify(inputs())).digest("hex");
  const present = [stamp, ...outputs].every((path) => existsSync(path));
  if (present && readFileSync(stamp, "utf8") === state()) return;
  mkdirSync(tools, { recursive: true });
  work();
  writeFileSync(stamp, state());
}

function versions(files) {
  return files.map((file) => [file, statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs]);
}

export function install() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  once(
    "pnpm",
    () => packageManager,
    [join(tools, "node_modules/pnpm")],
    () => {
      writeFileSync(join(tools, "package.json"), '{ "private": true }\n');
      tool("npm", ["install", "--prefix", ".", "--no-save", "--no-audit", "--no-fund", "--no-global", packageManager], {
        cwd: tools,
        stdio: TO_STANDARD_ERROR,
      });
    },
  );
  once(
    "install",
    () => versions(["pnpm-lock.yaml"]),
    [join(root, "node_modules/.modules.yaml")],
    () => {
      const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirm-modules-purge=false", "--prod=false"];
      tool("pnpm", ["install", ...flags], { stdio: TO_STANDARD_ERROR });
    },
  );
}

/** Runs a turbo task, for one package and those that it needs, or for all. */
export function build(task, only) {
  const outputs = ["core", "macros", "repl", "cli"].map((name) => join(root, "packages", name, "dist"));
  const inputs = () =>
    versions([
      "pnpm-lock.yaml",
      "tsconfig.json",
      ...filesIn("packages"),
      ...filesIn("editors"),
      ...outputs.map((path) => path.slice(root.length)),
    ]);
  once(`${task}-${only ?? "all"}`, inputs, outputs, () => {
    const filter = only ? [`--filter=${only}`] : [];
    tool("turbo", ["run", task, ...filter, "--output-logs=errors-only", "--ui=stream"], { stdio: TO_STANDARD_ERROR });
  });
}
