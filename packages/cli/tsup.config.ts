import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { writeCodeCache } from "./src/launcher/code-cache";

// Node starts CommonJS faster than it starts a module.
const shared: Options = { format: "cjs", platform: "node", target: "node20", removeNodeProtocol: false, silent: true };

export default defineConfig([
  { ...shared, entry: { calc: "src/launcher/calc.ts" } },
  {
    ...shared,
    entry: { program: "src/launcher/program.ts" },
    minify: true,
    noExternal: [/^@calc\//, "decimal.js"],
    esbuildOptions(options) {
      // A script that is compiled from a code cache cannot use import(), so this turns it into a late require().
      options.supported = { "dynamic-import": false };
    },
    onSuccess: () => writeCodeCache(resolve("dist")),
  },
]);
