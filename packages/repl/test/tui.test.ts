import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { createKeys, keys, parseMacro, withSavedMacros } from "@calc/macros";
import { describe, expect, test } from "vitest";
import { App } from "../src/tui/app";
import { control, KEYS, open, pasted } from "./fake-terminal";

const [F1, F2, F3, F4, F5, F6] = ["\x1bOP", "\x1bOQ", "\x1bOR", "\x1bOS", "\x1b[15~", "\x1b[17~"];

const tui = (overrides = {}) =>
  open((environment, terminal) => new App(environment, terminal), overrides, [...plugins, keys]);
const stackOn = (rows: string[]) => rows.flatMap((row) => /^│ +\d+: (.*?) *│/.exec(row)?.[1] ?? []);
const stackAfter = async (...input: string[]) => stackOn(await tui().type(...input));

test("the panels show the stack, the trail, variables and macros at 80×24", async () => {
  const rows = await tui().type("5 rate set {2 *} twice defmacro\r", "3 twice\r", "rate +");
  expect(rows).toHaveLength(24);
  expect(rows.slice(1, 21).map((row) => row.length)).toEqual(Array(20).fill(80));
  expect(rows.join("\n")).toMatch(/Stack.*Trail.*Variables.*\n.*rate 5[\s\S]*3 twice[\s\S]*Macros.*\n.*twice \{2 \*\}/);
  expect(stackOn(rows)).toEqual(["6"]);
  expect(rows.slice(21)).toEqual([" rpn  34 digits · radians", "> rate +", "= 11"]);
});

test("a saved macro shows its words, or why it cannot be read", async () => {
  const texts = { vat: "calc-macro: 1\nmodes: precision=9\n\n1.2 *", bad: "1.2 *" };
  const store = { names: () => Object.keys(texts), read: (name) => parseMacro(texts[name]), write() {} };
  const all = [...plugins, createKeys({ store })];
  const engine = createEngine({ plugins: all });
  const state = withSavedMacros(engine, engine.start(), store);
  const rows = await open((environment, terminal) => new App(environment, terminal), { state }, all).type("1\r");
  expect(rows.join("\n")).toMatch(/bad "A macro fi.*\n.*vat \{1.2 \*\}/);
});

test("an entry that fails stays on the line, with its error marked", async () => {
  const { type, screen } = tui();
  const rows = await type("1\r", "2 sqr7\r");
  expect([stackOn(rows), rows[22], rows[23]]).toEqual([["1"], "> 2 sqr7", expect.stringContaining("sqrt")]);
  const marked = [2, 4].map((column) => Boolean(screen.buffer.active.getLine(22).getCell(column).isInverse()));
  expect(marked).toEqual([false, true]);
});

describe("the keypad", () => {
  test("calculates in RPN, with menus from the registry", async () => {
    const { click, type } = tui();
    for (const label of [" 7 ", "RET", " 9 ", " + ", "stack"]) await click(label);
    await click(" dup ");
    expect(stackOn(await type())).toEqual(["16", "16"]);
  });

  test.each([
    ["infix", [" 7 ", " * ", " 9 ", "RET"]],
    ["keys", [" 7 ", "RET", " 9 ", " * "]],
  ])("calculates in %s", async (syntax, labels) => {
    const { click, type } = tui({ syntax });
    for (const label of labels) await click(label);
    expect(stackOn(await type())).toEqual(["63"]);
  });

  test("can be hidden", async () => {
    expect((await tui().type(F6)).join("\n")).not.toContain("SPC");
  });
});

describe("Calc's keys", () => {
  test("act at once, and leave a trail", async () => {
    const rows = await tui().type(F2, F2, "2\r7+Q", "1");
    expect([stackOn(rows), rows[22]]).toEqual([["3"], expect.stringMatching(/^> .*1$/)]);
    expect(rows.join("\n")).toMatch(/sqrt>3/);
  });

  test("show what may follow a prefix, until it is dropped", async () => {
    const { type } = tui({ syntax: "keys" });
    expect((await type("m")).join("\n")).toMatch(/ d .*degrees/i);
    expect((await type(KEYS.escape)).join("\n")).toContain("SPC");
  });

  test("list a long menu in pages that can be read", async () => {
    const { type } = tui({ syntax: "keys" });
    const first = (await type("v")).join("\n");
    const pages = Number(/1\/(\d), PgDn/.exec(first)?.[1]);
    let all = first;
    for (let page = 2; page <= pages; page++) all += (await type("\x1b[6~")).join("\n");
    expect(all).toMatch(/ D The determinant of a square matrix /);
    expect(all).toMatch(/ \/ Whether each/);
    expect((await type("\x1b[6~")).join("\n")).toBe(first);
  });

  test("keep a half-typed number when the syntax changes", async () => {
    expect(await stackAfter(F2, F2, "42", F2, "2 /\r")).toEqual(["21"]);
  });

  test("can be pasted", async () => {
    expect(await stackAfter(F2, F2, pasted("2\n3+"))).toEqual(["5"]);
  });

  test("mark a selected part", async () => {
    const { type, screen } = tui({ syntax: "keys" });
    const rows = await type("'a+b\r", "j2");
    const row = rows.findIndex((text) => text.includes("1: "));
    const cell = (column: number) => screen.buffer.active.getLine(row).getCell(column);
    expect([...rows[row]].filter((_, column) => cell(column).isInverse())).toEqual(["b"]);
  });
});

describe("a macro", () => {
  const recording = ["5\r", F3, "2 *\r", "1 +", F3];

  test("is recorded and replayed", async () => {
    expect((await tui().type(F3))[21]).toContain("recording");
    expect(await stackAfter(...recording, F4, F4)).toEqual(["47"]);
    expect(await stackAfter(F2, F2, "5", F3, "2*1+", F3, F4, "X")).toEqual(["47"]);
  });

  test("is stepped through, with the stack at each step", async () => {
    const { type } = tui();
    await type(...recording);
    const stacks = [];
    for (const key of [`${F5} `, " ", " "]) stacks.push(stackOn(await type(key)));
    expect(stacks).toEqual([["11", "2"], ["22"], ["22", "1"]]);
    expect(stackOn(await type("\r"))).toEqual(["23"]);
  });

  test("changes nothing if its stepping is cancelled", async () => {
    expect(await stackAfter(...recording, F5, "  ", KEYS.escape)).toEqual(["11"]);
  });

  test("may ask a question", async () => {
    expect(await stackAfter("input int 2 *\r", "21\r")).toEqual(["42"]);
  });
});

test("help and long output open a pager", async () => {
  const { type } = tui();
  expect((await type(F1)).join("\n")).toMatch(/F3 starts[\s\S]*arithmetic/);
  expect((await type(KEYS.escape, "1 500 i {i echo} do\r", "\x1b[F"))[19]).toMatch(/^│ 500 /);
  expect(stackOn(await type("7\r"))).toEqual(["7"]);
});

test("a deep stack scrolls", async () => {
  expect((await stackAfter("1 100 i {i} do\r", KEYS.pageUp)).at(-1)).toBe("90");
});

test.each([
  [120, 40],
  [50, 16],
  [24, 8],
])("it follows a resize to %i×%i", async (columns, height) => {
  const { type, screen, frontEnd } = tui();
  await type("42\r", "1 +");
  screen.resize(columns, height);
  frontEnd.draw(true);
  const rows = await type();
  expect([rows.length, rows[1].length, stackOn(rows), rows.at(-1)]).toEqual([height, columns, ["42"], "= 43"]);
});

test.each([
  ["dark", 234],
  ["light", 231],
])("the %s theme paints every cell", async (theme, paper) => {
  const { type, screen } = tui({ theme });
  await type("1 2\r", F6);
  const papers = new Set();
  for (let row = 0; row < 24; row++)
    for (let column = 0; column < 80; column++)
      papers.add(screen.buffer.active.getLine(row).getCell(column).getBgColor());
  expect([...papers]).toEqual([paper]);
});

test("a user's escape sequence never reaches the terminal", async () => {
  const { type, sent } = tui();
  await type(pasted('"\x1b]0;title" dup echo dup $x set'), "\r", pasted("\x1b]0;title"));
  expect(sent()).toContain("]0;title");
  expect(sent()).not.toContain("\x1b]");
});

test("Ctrl-Q quits", async () => {
  const { type, frontEnd } = tui();
  await type(control("q"));
  expect(frontEnd.isFinished).toBe(true);
});

test("cells from a spreadsheet are pasted as a matrix, in each syntax", async () => {
  const cells = pasted("1\t-2,5\r\n3\t4\r\n");
  expect(await stackAfter(cells, "\r")).toEqual(["[1 -2.5; 3 4]"]);
  expect(await stackAfter(F2, cells, "\r")).toEqual(["[1 -2.5; 3 4]"]);
  expect(await stackAfter(F2, F2, cells, "vt")).toEqual(["[1 3; -2.5 4]"]);
});

test("a plot on top of the stack is drawn in its panel", async () => {
  const rows = await tui().type("7 $(sin(x)) plot\r");
  expect(rows.slice(1, 21).map((row) => row.length)).toEqual(Array(20).fill(80));
  expect(rows.join("\n")).toMatch(/2: 7[\s\S]*┤.*[⠁-⣿][\s\S]*⠒⠒ sin\(x\)/);
});
