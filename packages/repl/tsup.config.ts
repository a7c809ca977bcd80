import { defineConfig } from "tsup";

export default defineConfig({
  entry: { index: "src/index.ts", tui: "src/tui/index.ts" },
  // Ink can be loaded only as an ES module.
  format: "esm",
  platform: "node",
  target: "node20",
  external: [/^@calc\//],
  clean: true,
  silent: true,
});
