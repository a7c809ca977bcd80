import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const RUNAWAYS = [
  ["{true} {} while", "limit-steps"],
  ["3 {true} {dup *} while", "limit-digits"],
  ['"ab" {true} {dup +} while', "limit-items"],
  ["[1] {true} {dup vconcat} while", "limit-items"],
  ["[1] {true} {dup list:2} while", "limit-items"],
  ["{".repeat(100_000), "limit-nesting"],
  ["macro a a\na", "limit-calls"],
];

test("with the default limits and a heap of 1 GB, programs that run away end with a limit error", () => {
  const script = fileURLToPath(new URL("runaway.mjs", import.meta.url));
  const codes = execFileSync(process.execPath, ["--max-old-space-size=1024", script], {
    input: JSON.stringify(RUNAWAYS.map(([program]) => program)),
    encoding: "utf8",
  });
  expect(codes.trim().split("\n")).toEqual(RUNAWAYS.map(([, code]) => code));
});
