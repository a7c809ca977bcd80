// Loaded before the command. It kills the process at its Nth change to the file system; a write gets half done first.
const fs = require("node:fs");

const CHANGES =
  "open write writeFile appendFile ftruncate fsync close chmod chown rename unlink rm mkdir rmdir copyFile";

const { openSync, writeSync, writeFileSync } = fs;
const writing = new Set();
const folder = process.cwd();
let left = Number(process.env.DIE_AT);

const halves = {
  write: (file, data) => writeSync(file, data.slice(0, data.length / 2)),
  writeFile: (file, data) => writeFileSync(file, data.slice(0, data.length / 2)),
};

const isOurs = (file) => writing.has(file) || (typeof file === "string" && file.startsWith(folder));

for (const name of CHANGES.split(" ")) {
  const original = fs[`${name}Sync`];
  fs[`${name}Sync`] = (file, ...rest) => {
    const changes = isOurs(file) && (original !== openSync || /[wa+]/.test(rest[0]));
    if (changes && --left === 0) {
      halves[name]?.(file, ...rest);
      process.kill(process.pid, "SIGKILL");
    }
    const result = original(file, ...rest);
    if (changes && original === openSync) writing.add(result);
    if (name === "close") writing.delete(file);
    return result;
  };
}
