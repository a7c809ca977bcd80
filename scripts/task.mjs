// Runs a task of package.json on a machine that has only Node and npm.
import { existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build, execute, install, root, tool } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);

/**
 * For a global install from git, npm prepares its temporary clone with an inner install that is global too. That leaves
 * a link to the clone in the package's place, and npm would unpack through it and then delete the clone.
 */
function unlinkClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInner } = process.env;
  if (!prefix || isInner || !basename(root).startsWith("git-clone")) return;
  const place = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules/calc");
  if (!existsSync(place) || realpathSync(place) !== realpathSync(root)) return;
  rmSync(place);
  mkdirSync(place);
}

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
  pack() {
    build("build");
    tool("pnpm", ["--filter", "@calc/*", "pack", "--pack-destination", join(root, "tarballs")], {
      stdio: ["ignore", "ignore", 2],
    });
    console.log("The packages are in tarballs/.");
  },
  packages() {
    build("build");
    execute(process.execPath, ["scripts/check-packages.mjs"]);
  },
  /** Makes `npm install git+…` work: npm runs this in its clone, and then installs the `files` of package.json. */
  prepare() {
    build("bundle", "@calc/cli");
    const target = join(root, ".tools/command");
    rmSync(target, { recursive: true, force: true });
    // npm packs no symbolic links and stalls on hard ones, so the dependencies have to be plain copies.
    const plain = ["--config.node-linker=hoisted", "--config.package-import-method=copy"];
    const flags = ["--prod", "--legacy", "--ignore-scripts", ...plain];
    tool("pnpm", ["--filter", "@calc/cli", "deploy", ...flags, target], { stdio: ["ignore", 2, 2] });
    unlinkClone();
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

// pnpm runs `prepare` too, after each install, and there it has nothing to do.
if (task !== "prepare" || !process.env.npm_execpath?.includes("pnpm")) {
  install();
  tasks[task]();
}
