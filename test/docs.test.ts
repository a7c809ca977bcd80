import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { CALC_MODES, keys } from "@calc/macros";
import { describe, expect, test } from "vitest";
import { reference } from "./reference";

const root = new URL("../", import.meta.url);
const inFolder = (folder) => readdirSync(new URL(folder, root)).map((name) => folder + name);
const pages = [
  "README.md",
  ...inFolder("docs/"),
  ...inFolder("packages/").map((folder) => `${folder}/README.md`),
].filter((page) => page.endsWith(".md") && existsSync(new URL(page, root)));
const calc = createEngine({ plugins: [...plugins, keys] });

/** Each line is an entry. After `# =>` stands the top of the stack, or `error:` and part of a message. */
function runCalc(code, syntax = "rpn") {
  let state = calc.start(syntax === "keys" ? CALC_MODES : {});
  let pending = "";
  for (const line of code.trimEnd().split("\n")) {
    const [text, expected] = line.split(/\s+# => /);
    pending += text;
    if (!calc.isComplete(pending, syntax)) {
      pending += "\n";
      continue;
    }
    const result = calc.run(state, pending, { syntax });
    [state, pending] = [result.state, ""];
    if (expected?.startsWith("error: ")) expect(result.error?.message, line).toContain(expected.slice(7));
    else {
      expect(result.error?.message, line).toBeUndefined();
      const shown = calc.show(state);
      if (expected)
        expect(
          shown.map((_, from) => shown.slice(from).join(" ")),
          line,
        ).toContain(expected);
    }
  }
}

/** After `// =>` stands the value of the statement before it. It runs on the built packages. */
function runScript(code) {
  const checked = code.replace(/^(.+);\s+\/\/ => (.+)$/gm, "assert.deepEqual($1, $2);");
  const input = `import assert from "node:assert/strict";\n${checked}`;
  execFileSync(process.execPath, ["--input-type=module"], { input, cwd: fileURLToPath(new URL("examples/", root)) });
}

describe.each(pages)("%s", (page) => {
  const text = readFileSync(new URL(page, root), "utf8");
  // A block inside a longer fence is shown, not run.
  const blocks = [...text.replace(/^````[\s\S]*?^````/gm, "").matchAll(/^```(calc|js)(?: (\w+))?\n([\s\S]*?)^```/gm)];
  for (const [, language, syntax, code] of blocks) {
    const name = code.split("\n").find((line) => line && !line.startsWith("import"));
    if (language === "calc") test(`${name}`, () => runCalc(code, syntax));
    else if (code.includes("// => ")) test(`${name}`, () => runScript(code));
  }

  test("its links lead to files that exist", () => {
    const links = [...text.replace(/```[\s\S]*?```|`.*?`/g, "").matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(
      ([, link]) => link,
    );
    expect(links.filter((link) => !existsSync(new URL(link, new URL(page, root))))).toEqual([]);
  });
});

test("the reference is current (`npm test -- -u` writes it again)", () =>
  expect(reference(calc)).toMatchFileSnapshot("../docs/reference.md"));
