import { expect, test } from "vitest";
import { calc } from "./run-command";

test.each([
  [["3", "4", "+"], "7\n"],
  [["-5", "2", "-"], "-7\n"],
  [["5", "--", "2", "*"], "8\n"],
  [["-a", "--var", "e=2", "--", "-e"], "-2\n"],
  [["-a", "-x^2", "--var=x=3"], "-9\n"],
  [["1", "-p", "5", "3", "/"], "0.33333\n"],
  [["-p5", "1 3 /"], "0.33333\n"],
  [["1", "-e", "2", "3", "-e", "+"], "1\n5\n"],
  [["--format", "fix", "--digits", "2", "1 3 /"], "0.33\n"],
  [["--var", "v=[1,2]", "--var", "n=2^10", "v n"], "[1 2]\n1024\n"],
  [["--var", "who=Ada Lovelace", "who"], "Ada Lovelace\n"],
  [
    ["--json", '"a" echo 7 "b"'],
    '{"stack":[{"type":"integer","text":"7"},{"type":"string","text":"b"}],"output":"a\\n"}\n',
  ],
  [["-e", "1 quit", "-e", "2"], "1\n"],
])("calc %j", async (args, stdout) => {
  expect(await calc(args)).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  [["--precison", "5"], /unknown option --precison; did you mean --precision/],
  [["--constructor"], /unknown option/],
  [["1", "-p"], /--precision needs a value/],
  [["-p", "many", "1"], /--precision needs a whole number.*"many"/],
  [["-p", "0", "1"], /--precision: /],
  [["--radix", "99", "1"], /--radix: /],
  [["--format", "wide", "1"], /auto, fix, sci, eng, si/],
  [["--json=yes", "1"], /takes no value/],
  [["--timeout", "0", "1"], /above 0/],
  [["--var", "x", "1"], /NAME=VALUE/],
  [["--var", "x=1,5", "x"], /--var x=1,5: .*comma/],
])("calc %j is bad usage", async (args, message) => {
  expect(await calc(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("--help lists the commands and the options, and --version the version", async () => {
  expect((await calc(["1", "--help"])).stdout).toMatch(/calc help \[WORD\][\s\S]*-p, --precision N/);
  expect((await calc(["--version"])).stdout).toMatch(/^calc \d+\.\d+\.\d+\n$/);
});

test("random numbers differ from run to run, unless there is a seed", async () => {
  const draw = async (...args: string[]) => (await calc([...args, "random"])).stdout;
  expect(await draw()).not.toBe(await draw());
  expect(await draw("--seed", "7")).toBe(await draw("--seed", "7"));
});

test.each(["{true} {} while", "7 9000000 ^ 3 9000000 ^ * str len"])("--timeout stops %s", async (program) => {
  expect(await calc(["--timeout", "0.05", program])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("timed out after 0.05 s"),
  });
});

test.each([
  [[], /^Usage:[\s\S]*\nTopics:\n/],
  [["sqrt"], /^sqrt {2}\( .* -- .* \)\n[\s\S]*# => /],
  [["square", "root"], /^sqrt /m],
  [["help"], /^Usage:\n {2}calc help/],
])("calc help %j", async (words, text) => {
  expect(await calc(["help", ...words])).toEqual({ status: 0, stdout: expect.stringMatching(text), stderr: "" });
});

test("help that finds nothing fails", async () => {
  expect(await calc(["help", "zzzz"])).toMatchObject({ status: 1, stderr: expect.stringContaining('"zzzz"') });
});

test.each([
  [["2+3"], "needs -a"],
  [["2", "+", "3"], "needs -a"],
  [["43 mi/hr to km/hr"], "needs -a"],
  [["-a", "3 4 +"], "without -a"],
  [["2", "3", "notes.txt", "t.csv"], "the shell has replaced it"],
  [["t.csv"], "That is a file"],
  [["-ap", "5", "pi"], "-a -p 50"],
  [["eachh", "x"], "`each`"],
  [["1,5", "2", "+"], "decimal comma"],
  [["fractions"], "`fractions-on`"],
  [["2", "sqr7"], "`sqrt`"],
  [["-a", "2 + 3i"], "1j"],
])("calc %j fails with advice", async (args, advice) => {
  const { status, stderr } = await calc(args, { files: { "notes.txt": "", "t.csv": "" } });
  expect([status, stderr]).toEqual([1, expect.stringContaining(advice)]);
});

test("lines of infix may be words that steer the calculator", async () => {
  const stdin = "2 + 3\nrecord\nans * 2\nans + 1\nstop\nplay\n7\nundo\ndepth = 4\ndepth\nquit\n9\n";
  expect((await calc(["-a"], { stdin })).stdout).toBe("5\n10\n11\n22\n23\n4\n");
});
