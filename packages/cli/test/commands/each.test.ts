import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { progressOf } from "../../src/commands/each/progress";
import { calc, inFolder } from "../run-command";

const each = (table, ...args) => calc(["each", "-", ...args], { stdin: table });

test.each([
  ["a\tb\n1\t2.50\n", ["a b +"], "a\tb\tresult\n1\t2.50\t3.5\n"],
  ["a b\n1 2\n", ["-a", "A / B"], "a b result\n1 2 0.5\n"],
  ["a;b\n1;2\n1;0,5\n", ["a b /"], "a;b;result\n1;2;0,5\n1;0,5;2\n"],
  ['a,b\n"1,5",1\n', ["a b +"], 'a,b,result\n"1,5",1,"2,5"\n'],
  ["a\n1,5\n", ["a 1 +"], "a;result\n1,5;2,5\n"],
  ["1,2\n3,4\n", ["c1 c2 *"], "1,2,2\n3,4,12\n"],
  ['Title\n\n"a",b\n\n"x\r\ny", 2 \r\n', ["b"], 'Title\n\n"a",b,result\n\n"x\r\ny", 2 ,2\n'],
  ["a,b,c\n1\n", ["a"], "a,b,c,result\n1,,,1\n"],
  ['a,b,c\n"x,y", "2" ,z\n', ["--as", "B", "b 1 +"], 'a,b,c\n"x,y",3,z\n'],
  ["count,e\n2,5\n", ["count e *"], "count,e,result\n2,5,10\n"],
  ["a,b\n7,2\n", ["--push", "b,a", "-"], "a,b,result\n7,2,-5\n"],
  ["a,b\n,2\n", ["--empty", "skip", "a b +"], "a,b,result\n,2,\n"],
  ["a,b\n=1+1,2\n", ["--as", "@x", "a"], "a,b,'@x\n=1+1,2,'=1+1\n"],
  ["a,b\n1,2\n", ['"say \\"1, 2\\""'], 'a,b,result\n1,2,"say ""1, 2"""\n'],
  ["from,to\n1 Jan 2026,2026-03-01\n", ["from 1 +"], "from,to,result\n1 Jan 2026,2026-03-01,2026-01-02\n"],
  ['{"a": 0.10, "b": [1]}\n', ["a 3 *"], '{"a": 0.10, "b": [1], "result": 0.3}\n'],
  ['{"a":"x","b":1}\n', ["--as", "b", "a"], '{"a":"x","b":"x"}\n'],
])("%j with %j", async (table, args, stdout) => {
  expect(await each(table, ...args)).toEqual({ status: 0, stdout, stderr: "" });
});

test("the table's own text survives, wherever the pieces in which it is read end", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'aé€😀 ,;"\n'), maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(cell, { minLength: 1, maxLength: 9 }),
      fc.constantFrom("utf8", "utf16le"),
      async (cells, encoding) => {
        const rows = Array.from({ length: 5000 }, (_, n) => `"x${cells[n % cells.length].replaceAll('"', '""')}",${n}`);
        const files = { "t.csv": Buffer.from(`name,n\n${rows.join("\r\n")}`, encoding) };
        const { stdout } = await calc(["each", "t.csv", "n 1 +"], { files });
        expect(stdout === `name,n,result\n${rows.map((row, n) => `${row},${n + 1}\n`).join("")}`).toBe(true);
      },
    ),
    { numRuns: 6 },
  );
});

test("a recorded macro takes columns from the stack, and can fill a column of its own name again", () =>
  inFolder({ "t.csv": "net,tax\n100,0\n" }, async (calc) => {
    await calc(["macro", "record", "tax", "50"], { stdin: "0.2 *\n" });
    expect((await calc(["each", "t.csv", "--push", "net", "--as", "tax", "tax"])).stdout).toBe("net,tax\n100,20\n");
  }));

test("each row draws its own random numbers, and a seed repeats them", async () => {
  const draw = async () => (await each("a\n1\n1\n1\n", "--seed", "7", "random")).stdout;
  expect(new Set((await draw()).trim().split("\n")).size).toBe(4);
  expect(await draw()).toBe(await draw());
});

test("--keep-going reports the rows that fail, and leaves their result empty", async () => {
  const { status, stdout, stderr } = await each("a,b\n1,0\nx,1\n4,2\n", "--keep-going", "a b /");
  expect([status, stdout]).toEqual([1, "a,b,result\n1,0,\nx,1,\n4,2,2\n"]);
  expect(stderr).toMatch(/:2: Division by zero, where a is "1" and b is "0"\n.*:3: column 1 \(a\): "x".*\n.*2 rows/);
});

test.each([
  [["--keep-going", "prize"], /Unknown word `prize`[\s\S]*`price`/],
  [["+"], /--push/],
  [["--push", "cost", "1 +"], /no column "cost"\nThe columns are price, result/],
])("%j fails as a whole", async (args, message) => {
  const { status, stderr } = await each("price,result\n1,2\n", "--as", "x", ...args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test.each([
  ["utf16le", "\ufeffé;a\r\nx;1,5\r\n", "\ufeffé;a;result\r\nx;1,5;3\r\n"],
  ["latin1", "é,a\r\nx,1", "é,a,result\r\nx,1,2"],
])("--output may be the table, and keeps its %s, its line ends and its mode", (encoding, before, after) =>
  inFolder({ "t.csv": Buffer.from(before, encoding) }, async (calc, folder) => {
    const file = join(folder, "t.csv");
    chmodSync(file, 0o600);
    const { mode } = statSync(file);
    await calc(["each", "t.csv", "a 2 *", "--output", "t.csv"]);
    expect([readFileSync(file, encoding), statSync(file).mode]).toEqual([after, mode]);
  }),
);

test("a failure leaves the output as it was, and nothing beside it", () => {
  const table = `a\n${"1\n".repeat(20_000)}0\n`;
  return inFolder({ "t.csv": table }, async (calc, folder) => {
    expect((await calc(["each", "t.csv", "1 a /", "--output", "t.csv"])).stderr).toContain("t.csv:20002:");
    expect([readdirSync(folder), readFileSync(join(folder, "t.csv"), "utf8")]).toEqual([["t.csv"], table]);
  });
});

test("progress appears after a while, and is wiped away", () => {
  const [written, times] = [[], [0, 100, 300, 300, 400]];
  const system = { now: () => times.shift(), stderr: { write: (text) => written.push(text) } };
  const progress = progressOf({ size: 200, bytesRead: 50 }, system);
  for (const rows of [1, 2000, 3000]) progress.show(rows);
  progress.clear();
  expect(written).toEqual(["\r\x1b[K2,000 rows, 25%", "\r\x1b[K"]);
});

test("saved macros see the columns, also through other macros", async () => {
  const files = {
    "t.csv": "Count,price\n3,1.10\n",
    ".calc/macros/net.macro": "calc-macro: 1\nmodes: precision=20\n\ncount price *\n",
    ".calc/macros/gross.macro": "calc-macro: 1\n\nnet 2 *\n",
    ".calc/macros/broken.macro": "nonsense",
  };
  expect((await calc(["each", "t.csv", "gross"], { files })).stdout).toBe("Count,price,result\n3,1.10,6.6\n");
});
