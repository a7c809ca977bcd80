import { expect, test } from "vitest";
import { LineRepl } from "../src/line/line-repl";
import { control, KEYS, open, pasted } from "./fake-terminal";

const repl = (overrides = {}) => open((environment, terminal) => new LineRepl(environment, terminal), overrides);
/** The screen after some input, without the greeting. */
const transcript = async (...input: string[]) => (await repl().type(...input)).slice(1);

test.each([
  ["the stack is numbered, top last", ["3 4\r", "+\r"], ["rpn> 3 4", "2: 3", "1: 4", "rpn> +", "1: 7"]],
  ["an open bracket continues", ["[1 2\r", "3] len\r"], ["rpn> [1 2", "   … 3] len", "1: 3"]],
  ["a paste waits for Enter", [pasted("1 2\r\n+\r\n"), "\r"], ["rpn> 1 2", "   … +", "1: 3"]],
  ["the syntax switches", ["infix\r", "2 + 3\r", "rpn\r"], ["rpn> infix", "infix> 2 + 3", "1: 5", "infix> rpn"]],
  [
    "infix has the words that steer",
    ["infix\r", "1\r", "undo\r", "redo\r", "rpn\r"],
    ["rpn> infix", "infix> 1", "1: 1", "infix> undo", "infix> redo", "1: 1", "infix> rpn"],
  ],
  [
    "the other syntax is recognised",
    ["2+3\r"],
    ["rpn> 2+3", "<input>:1:1: Unknown word `2+3`", "  2+3", "  ^^^", "Enter infix to switch to that syntax."],
  ],
  ["undo and redo", ["1\r", "undo\r", "redo\r"], ["rpn> 1", "1: 1", "rpn> undo", "rpn> redo", "1: 1"]],
  [
    "a state is saved and loaded",
    ["1\r", "save a\r", "drop\r", "load a\r"],
    ["rpn> 1", "1: 1", "rpn> save a", "Saved a.", "rpn> drop", "rpn> load a", "1: 1"],
  ],
  ["a variable shadows a command", ["5 load set\r", "load 2 *\r"], ["rpn> 5 load set", "rpn> load 2 *", "1: 10"]],
  ["only the top is shown on request", ["1 2 disable_disp_stack\r"], ["rpn> 1 2 disable_disp_stack", "2"]],
  ["the answer is shown on request", ["7 enable_disp_ans\r"], ["rpn> 7 enable_disp_ans", "7", "1: 7"]],
  ["a question gets a prompt", ["input int 2 *\r", "21\r"], ["rpn> input int 2 *", "? 21", "1: 42"]],
  [
    "Ctrl-C gives a question up",
    ["1 input\r", control("c"), "depth\r"],
    ["rpn> 1 input", "? ^C", "rpn> depth", "1: 0"],
  ],
  ["Tab completes", ["5 velocity set\r", "velo\t", "\r"], ["rpn> 5 velocity set", "rpn> velocity", "1: 5"]],
  ["control characters are shown", ['"\\u001b" echo\r'], ['rpn> "\\u001b" echo', "\\x1b"]],
])("%s", async (_, input, rows) => {
  expect(await transcript(...input)).toEqual([...rows, "rpn>"]);
});

test("the prompt shows modes and a recording", async () => {
  expect((await transcript("degrees-on 50 precision record\r")).at(-1)).toBe("● rec rpn [precision 50, degrees]>");
});

test("an error points at the word, and keeps the stack", async () => {
  const rows = await transcript("1\r", "drop 2 sqr7\r", "\r");
  expect(rows.join("\n")).toMatch(/\n {2}drop 2 sqr7\n {9}\^{4}\n.*sqrt.*\nrpn>\n1: 1\n/);
});

test("deep stacks and long values are shortened, and `show` has them in full", async () => {
  const { type } = repl();
  const rows = await type("1 100 i {i} do 2 1000 ^\r");
  expect(rows[2]).toContain("92 more");
  expect(rows.at(-2)).toMatch(/^1: 1071508607\d+…\d+9376 \(302 digits\)$/);
  expect((await type("show 1\r")).join("")).toContain(String(2n ** 1000n));
});

test("Tab lists the choices with their effects, until the next key", async () => {
  const { type } = repl();
  expect((await type("sq\t")).join("\n")).toMatch(/\nsqrt \( \w+ -- \w+ \) +\w/);
  expect((await type("r")).slice(1)).toEqual(["rpn> sqr"]);
});

test("earlier runs' entries are recalled and searched", async () => {
  const remembered: string[] = [];
  const { type } = repl({ history: ["10 2 /", "3 4 +", "5"], remember: (entry: string) => remembered.push(entry) });
  expect((await type(KEYS.up, KEYS.up)).at(-1)).toBe("rpn> 3 4 +");
  expect((await type(control("r"), "2 /")).at(-1)).toBe("search '2 /': 10 2 /");
  expect((await type("\r")).at(-2)).toBe("1: 5");
  expect(remembered).toEqual(["10 2 /"]);
});

test("an entry wider than the screen is redrawn in place", async () => {
  const { type, screen } = repl();
  const rows = await type(`"${"漢".repeat(50)}"`, control("a"), "1 ");
  expect(rows.slice(1)).toEqual([`rpn> 1 "${"漢".repeat(35)}`, `${"漢".repeat(15)}"`]);
  expect([screen.buffer.active.cursorY, screen.buffer.active.cursorX]).toEqual([1, 7]);
});

test("a disk that fails is one warning, and the calculator works", async () => {
  const keep = () => {
    throw new Error("read-only");
  };
  const rows = await repl({ keep }).type("1\r", "2 +\r");
  expect(rows.slice(1)).toEqual(["rpn> 1", "warning: read-only", "1: 1", "rpn> 2 +", "1: 3", "rpn>"]);
});

test("only long work says that it is running", async () => {
  const { type, sent } = repl();
  await type("3 4 +\r");
  expect(sent()).not.toContain("working");
  expect((await type("0 1 2000000 i {i +} do\r")).join("\n")).not.toContain("working");
  expect(sent()).toContain("working");
});

test("the monochrome theme sends no colour", async () => {
  const { type, sent } = repl({ theme: "monochrome" });
  await type('1 "a" sqrt\r');
  expect(sent()).not.toMatch(/\[3\d[;m]/);
});

test.each(["quit\r", control("d")])("%j ends it", async (input) => {
  const { type, frontEnd } = repl();
  await type(input);
  expect(frontEnd.isFinished).toBe(true);
});

test("an entry is drawn once after the terminal has become narrower", async () => {
  const { type, screen, frontEnd } = repl();
  await type("1\r", "2 ".repeat(45));
  screen.resize(40, 24);
  frontEnd.draw(true);
  const rows = await type();
  expect(rows.slice(-5, -3)).toEqual(["rpn> 1", "1: 1"]);
  expect(rows.slice(-3).join("").replaceAll(" ", "")).toBe(`rpn>${"2".repeat(45)}`);
});
