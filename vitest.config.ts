import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The source file behind a package's entry point, so that tests run without a build. */
function sourceOf(specifier: string): string | undefined {
  const [, name, subpath] = /^@calc\/([a-z]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  if (!name) return undefined;
  const candidates = subpath ? [`entries/${subpath}`, `plugins/${subpath}/index`, `${subpath}/index`] : ["index"];
  return candidates
    .map((file) => fileURLToPath(new URL(`packages/${name}/src/${file}.ts`, import.meta.url)))
    .find((file) => existsSync(file));
}

export default defineConfig({
  plugins: [{ name: "calc-sources", enforce: "pre", resolveId: sourceOf }],
  test: {
    include: ["packages/*/test/**/*.test.{ts,tsx}", "test/**/*.test.ts", "editors/*/test/*.test.ts"],
    setupFiles: ["test/seed.ts"],
    // The engine holds no state, so test files can share the loaded modules.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
