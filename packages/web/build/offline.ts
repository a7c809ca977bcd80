import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

/** Writes the service worker, with the list of this build's files. Their names hold hashes, so the list is its version. */
export function offline(): Plugin {
  return {
    name: "offline",
    enforce: "post",
    generateBundle(_, bundle) {
      const files = ["./", ...Object.keys(bundle), ...readdirSync("public")];
      const version = createHash("sha256")
        .update(files.join() + readFileSync("index.html", "utf8"))
        .digest("hex")
        .slice(0, 12);
      const source = `const BUILD = ${JSON.stringify({ version, files })};\n${readFileSync("build/service-worker.js", "utf8")}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}
