import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { calc, inFolder } from "./run-command";

const SCRIPT = '# prices\n"café €"\n[1 2;\n3 4]\n';
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each([
  ["UTF-8", SCRIPT],
  ["a byte-order mark", `\uFEFF${SCRIPT}`],
  ["CRLF", SCRIPT.replaceAll("\n", "\r\n")],
  ["CR", SCRIPT.replaceAll("\n", "\r")],
  ["no last line end", SCRIPT.trim()],
  ["UTF-16LE", utf16(`\uFEFF${SCRIPT.replaceAll("\n", "\r\n")}`)],
  ["UTF-16BE", utf16(`\uFEFF${SCRIPT}`).swap16()],
  ["UTF-16 without a mark", utf16(SCRIPT)],
  ["Windows-1252", Buffer.from(SCRIPT.replace("€", "\x80"), "latin1")],
  ["a #! line", `#!/usr/bin/env calc\n${SCRIPT}`],
])("a script with %s", (_, content) => {
  const outcome = { status: 0, stdout: "café €\n[1 2; 3 4]\n", stderr: "" };
  test("runs as a file", async () => expect(await calc(["a.calc"], { files: { "a.calc": content } })).toEqual(outcome));
  test("runs from a pipe", async () => expect(await calc([], { stdin: content })).toEqual(outcome));
});

test("words, files and standard input run in order", async () => {
  const files = { "double.stk": "2 *", "bin/negate": "#!/usr/bin/env calc\n1 neg" };
  expect((await calc(["5", "double.stk", "-f", "-", "3", "-"], { files, stdin: "1 +" })).stdout).toBe("8\n");
  expect((await calc(["bin/negate"], { files })).stdout).toBe("-1\n");
});

test("a question takes the next line of a piped program", async () => {
  expect((await calc([], { stdin: "input int\n21\n2 *\n" })).stdout).toBe("42\n");
});

test("an entry may span many lines", async () => {
  expect((await calc([], { stdin: `[\n${"1\n".repeat(3000)}]\nlen\n` })).stdout).toBe("3000\n");
});

test.each([
  [[], "1\n\n2 0 /\n3 echo\n", /<stdin>:3:5[\s\S]*2 0 \/\n.*\^/],
  [[], "1\n{2\n3\n", /\{/],
  [["none.calc"], "", /cannot read none.calc: no such file/],
  [["-f", "."], "", /it is a folder/],
  [["-f", "binary"], "", /binary: it is not text/],
  [['"none.calc" include'], "", /none.calc.*no such file[\s\S]*\^/],
])("calc %j < %j says where it fails", async (args, stdin, message) => {
  const outcome = await calc(args, { stdin, files: { binary: "ELF\0\0" } });
  expect(outcome).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

describe("the home folder", () => {
  const plugin = (name: string, factor: number) =>
    `export default { name: "${name}", operators: [{ name: "${name}", effect: "x -- y", summary: "Scales.", run: (math, x) => math.mul(x, ${factor}) }] };`;
  const files = {
    ".calc/startup.calc": "5 precision 3 rate set",
    ".calc/plugins/twice.mjs": plugin("twice", 2),
    "thrice.mjs": plugin("thrice", 3),
    "empty.mjs": "export const answer = 42;",
    "startup.calc": "99",
  };

  test("sets up each run, before the options", async () => {
    expect((await calc(["1 twice rate /"], { files })).stdout).toBe("0.66667\n");
    expect((await calc(["-p", "2", "--plugin", "thrice.mjs", "1 thrice 7 /"], { files })).stdout).toBe("0.43\n");
  });

  test.each([
    [["--no-startup", "rate"], /rate/],
    [["--no-startup", "1 twice"], /twice/],
    [["--plugin", "empty.mjs", "1"], /empty.mjs: it exports no plug-in/],
    [["--plugin", "none.mjs", "1"], /none.mjs: there is no such file/],
  ])("calc %j fails", async (args, message) => {
    expect(await calc(args, { files })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});

test("a program writes files relative to the current folder", () =>
  inFolder({}, async (run, folder) => {
    await run(['"text" "out.txt" write-to-file']);
    expect(readFileSync(join(folder, "out.txt"), "utf8")).toBe("text");
  }));

test("a piped line may ask for help", async () => {
  expect((await calc([], { stdin: "9\nhelp sqrt\nsqrt\n" })).stdout).toMatch(/^sqrt {2}\(.*\n3\n$/s);
});
