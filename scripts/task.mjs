// Runs a task of package.json on a machine that has only Node and npm.
import { join } from "node:path";
import { build, execute, install, root, tool } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);

const tasks = {
  start() {
    build("bundle", "@calc/cli");
    // npm has moved to the root, but file names are meant from where the user is.
    execute(process.execPath, [join(root, "packages/cli/dist/calc.cjs"), ...args], { cwd: process.env.INIT_CWD });
  },
  build: () => build("build"),
  test() {
    build("build");
    tool("vitest", ["run", ...args]);
  },
  check() {
    tool("biome", ["ci", "--error-on-warnings", "."]);
    execute(process.execPath, ["scripts/check-types.mjs"]);
    execute(process.execPath, ["scripts/check-imports.mjs"]);
  },
  web() {
    tool("pnpm", ["--filter", "@calc/web", "build"]);
    tool("pnpm", ["--filter", "@calc/web", "serve", ...args]);
  },
  bench() {
    build("bundle", "@calc/cli");
    execute(process.execPath, ["bench/run.mjs", ...args]);
  },
};

install();
tasks[task]();
