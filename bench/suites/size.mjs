// What an app's bundle grows by: minified with esbuild, and gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { report } from "../harness.mjs";

function kilobytes(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  const [{ contents: bundle }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  return gzipSync(bundle, { level: 9 }).length / 1000;
}

const ENGINE = 'export { createEngine } from "@calc/core";';
const peer = kilobytes('export { all, create } from "mathjs";');
const engine = kilobytes(ENGINE);
report("createEngine against mathjs", engine / peer, {
  atMost: 0.29,
  detail: `${engine.toFixed(1)} KB against ${peer.toFixed(1)} KB`,
});
for (const name of ["linear", "units", "dates", "finance", "algebra", "bc", "all"]) {
  const size = kilobytes(`${ENGINE} export * from "@calc/core/${name}";`);
  report(`with @calc/core/${name}`, size / peer, { detail: `${size.toFixed(1)} KB` });
}
