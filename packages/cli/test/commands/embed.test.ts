import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calc, inFolder } from "../run-command";

const block = (code, info = "calc") => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const embed = (text, ...args) => calc(["embed", "n.md", ...args], { files: { "n.md": text, "secret.calc": "42" } });

/** `«…»` marks what the command is to write. */
test.each([
  block("a = 2 =>« 2»\na * 3 =>« 6»") + block("a 1 + =>« 3»\n2 * =>« 6»", "calc rpn"),
  block("f(x) = x^2\nf(3 +\n  1) =>« 16»  # note => kept\n# 1 =>"),
  block('"a => b" =>« a => b»\n"a # b" =>« "a # b"»\n"a\\nb" =>« "a\\nb"»'),
  block("16 radix 255 =>« 0xff» # hex", "calc rpn"),
  block("[1, 2; 3, 4] =>« [1 2; 3 4]»\n90 km/hr to m/s =>« 25_m/s»"),
  `1 + 1 =>\n${block("1 =>", "js")}${block("1 =>", "calculus")}\`\`\`\`md\n${block("1 =>")}\`\`\`\`\n<!--\n${block("1 =>")}-->\n`,
  "text\n\n    ```calc\n    1 =>\n    ```\n",
  "1. step\n\n    ```calc\n    1 + 1 =>« 2»\n    ```\n\n> ~~~ calc\n> 2 + 2 =>« 4»\n\n3 =>",
  "\ufeff```calc\r\n1 + 1 =>« 2»\r\n2 =>« 2»\n```\r\nno line end  ",
  "```calc\n7 =>« 7»",
  `- item\n  \`\`\`calc\n  1 =>« 1»\n\ntext =>\n\n${block("2 =>« 2»")}`,
  "- a\n  - b\n\n\t```calc\n\t1 =>« 1»\n\t```\n\n  ```calc\n  2 =>« 2»\n```\n3 =>",
  "- a\n\n      ```calc\n      1 =>\n      ```\n\n>     ```calc\n>     1 =>\n",
  "> 1. a\n>    ```calc\n>    1 =>« 1»\n>\n>    2 =>« 2»\n>    ```\n",
  `<pre>\n${block("1 =>")}</pre>\n\n<details>\n\n${block("2 =>« 2»")}`,
])("%j is filled in, and a second run changes nothing", async (marked) => {
  const after = marked.replace(/[«»]/g, "");
  expect(await embed(marked.replace(/«.*?»/g, ""))).toEqual({ status: 0, stdout: after, stderr: "" });
  expect((await embed(after)).stdout).toBe(after);
});

test("an old result is replaced, and what aligns it stays", async () => {
  expect((await embed(block("1 + 1 =>    3   # sum\n5 =>  "))).stdout).toBe(block("1 + 1 =>    2   # sum\n5 => 5"));
});

test("random numbers are the same on each run", async () => {
  const { stdout } = await embed(block("random() =>"));
  expect([stdout, (await embed(stdout, "--check")).status]).toEqual([expect.stringMatching(/=> 0\.\d+/), 0]);
});

test.each(["utf8", "utf16le", "latin1"])("--check fails until --write has updated a file in %s", (encoding) =>
  inFolder({ "n.md": Buffer.from(`é\n${block("1 + 1 => 3")}`, encoding) }, async (calc, folder) => {
    expect(await calc(["embed", "n.md", "--check"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/n.md:3:.* 2.* 3/),
    });
    expect(await calc(["embed", "n.md", "--write"])).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(join(folder, "n.md"), encoding)).toBe(`é\n${block("1 + 1 => 2")}`);
    expect((await calc(["embed", "n.md", "--check"])).status).toBe(0);
  }),
);

test.each([
  [`Text\n\n${block("1 =>\n2 * rent =>")}`, /^n.md:5:5: .*rent/],
  [block("=>", "calc rpn"), /n.md:2: there is no value/],
  [block('"secret.calc" include =>', "calc rpn"), /^n.md:2:.*readFile/],
  [block('"x" "new.txt" write-to-file', "calc rpn"), /^n.md:2:.*writeFile/],
])("%j fails, and nothing is printed", async (text, message) => {
  expect(await embed(text)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("the user's own start-up file may still read files", async () => {
  const files = {
    "n.md": block("rate =>"),
    ".calc/startup.calc": '"more.calc" include',
    ".calc/more.calc": "5 rate set",
  };
  expect((await calc(["embed", "n.md"], { files })).stdout).toBe(block("rate => 5"));
});
