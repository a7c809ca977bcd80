import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { writeCodeCache } from "./src/launcher/code-cache";

// Node starts CommonJS faster than it starts a module.
const shared: Options = { format: "cjs", platform: "node", target: "node20", removeNodeProtocol: false, silent: true };

const PROGRAMS = ["program", "plain", "classic"];

export default defineConfig([
  { ...shared, entry: ["calc", "calc-dc", "calc-bc"].map((name) => `src/launcher/${name}.ts`) },
  {
    ...shared,
    entry: PROGRAMS.map((name) => `src/launcher/${name}.ts`),
    minify: true,
    noExternal: [/^@calc\//, "decimal.js", "string-width"],
    esbuildOptions(options) {
      // A script that is compiled from a code cache cannot use import(), so this turns it into a late require().
      options.supported = { "dynamic-import": false };
    },
    async onSuccess() {
      for (const name of PROGRAMS) await writeCodeCache(resolve("dist"), name);
    },
  },
]);
