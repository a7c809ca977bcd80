import { readdirSync } from "node:fs";
import { defineConfig } from "tsup";

const entries = readdirSync("src/entries").map((file) => [file.replace(".ts", ""), `src/entries/${file}`]);
const plugins = readdirSync("src/plugins").map((name) => [name, `src/plugins/${name}/index.ts`]);

export default defineConfig({
  entry: { index: "src/index.ts", ...Object.fromEntries([...entries, ...plugins]) },
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  splitting: true,
  // tsup would otherwise read the workspace's `paths` from this folder.
  dts: { compilerOptions: { baseUrl: "../.." } },
  esbuildOptions(options) {
    options.chunkNames = "chunks/[hash]";
  },
  plugins: [
    {
      // No chunk has side effects, and an app's bundler would warn about each import that is there only for them.
      name: "no-bare-imports",
      renderChunk: (code) => ({ code: code.replace(/^(import |require\()["'][^"']+["']\)?;\n/gm, "") }),
    },
  ],
  clean: true,
  silent: true,
});
