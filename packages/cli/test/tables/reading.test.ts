import { describe, expect, test } from "vitest";
import { calc } from "../run-command";

const utf16 = (text) => Buffer.from(text, "utf16le");

async function read(table, program, ...options) {
  const { status, stdout, stderr } = await calc(["--table", "t.csv", ...options, program], {
    files: { "t.csv": table },
  });
  return status === 0 ? stdout.trimEnd() : `error: ${stderr}`;
}

describe("a table reads like a clean one", () => {
  const clean = "Item,Unit Price\ncafé,1234.5\nink,-2\n";
  test.each(
    Object.entries({
      clean,
      "a byte-order mark": `\ufeff${clean}`,
      "UTF-16": utf16(`\ufeff${clean.replaceAll(",", "\t")}`),
      "UTF-16, big end first, with no mark": utf16(clean).swap16(),
      "Windows-1252": Buffer.from("Item;Unit Price\ncaf\xe9;1.234,50 \x80\nink;-2,00 \x80\n", "latin1"),
      "CR LF": clean.replaceAll("\n", "\r\n"),
      "CR alone": clean.replaceAll("\n", "\r"),
      "mixed line ends, and none at the end": "Item,Unit Price\r\ncafé,1234.5\nink,-2",
      "an accounting format": 'Item,Unit Price\ncafé," $1,234.50 "\nink, $(2.00)\n',
      "spaces as thousands separators": "Item;Unit Price\ncafé;1\u202f234,5\nink;−2\n",
      "apostrophes, and a minus behind": "Item;Unit Price\ncafé;CHF 1'234.50\nink;2-\n",
      "percent signs": "Item,Unit Price\ncafé,123450%\nink,-200 %\n",
      "blanks before quotes": 'Item, Unit Price\n"café", "1,234.5"\nink , -2\n',
      "a title and empty rows": "Prices, spring\n,\n\nItem,Unit Price\ncafé,1234.5\n,\n\nink,-2\n\n",
      "a padded title": "Prices;\nItem;Unit Price\ncafé;1234,5\nink;-2\n",
      "a declared separator": `sep=|\n${clean.replaceAll(",", "|")}`,
      "separators at the ends": clean.replaceAll("\n", ",\n"),
      "a repeated header": "Item,Unit Price\ncafé,1234.5\nItem,Unit Price\nink,-2\n",
      "a row of totals": `${clean}Total,1232.5\n`,
      "aligned columns": 'Prices of this spring\n\n Item  "Unit Price"\n café  1234.5\n ink       -2\n',
      "a title as wide as the table": "Prices 2026\nItem Unit_Price\ncafé 1234.5\nink -2\n",
      "JSON Lines": '{"item": "café", "Unit Price": 1234.5}\n\n{"Unit Price": "-2", "item": "ink", "x": {"item": 1}}\n',
    }),
  )("with %s", async (_, table) => expect(await read(table, "item UNIT_PRICE")).toBe('["café" "ink"]\n[1234.5 -2]'));
});

test.each(
  [
    ["x\n1,5\n2,25\n", "x", "[1.5 2.25]"],
    ["Unit Price\n1\n2\n", "unit_price", "[1 2]"],
    ["1 2\n3 4\n", "c2", "[2 4]"],
    ["name,2024,2025\na,1,2\n", "_2025", "[2]"],
    ['x,y\n"1,234",0.5\n', "x", "[1234]"],
    ["x;y\n1,234;0,5\n", "x", "[1.234]"],
    ["x;v\n1,234;1.2\n2,5;1.3\n", "x", "[1.234 2.5]"],
    ["x\ty\n1.234\t1\n", "x", "[1.234]"],
    ['x,y\n"12,34,567.5",1\n', "x", "[1234567.5]"],
    [`x;y\n${"1,234;1\n".repeat(1500)}0,5;1\n`, "x sum", "1851.5"],
    ['{"x": 12345678901234567890.125}\n', "x", "[12345678901234567890.125]"],
    [`x,y\n1984,1\n${"Emma,2\n".repeat(10)}`, "x unique", '["1984" "Emma"]'],
    ["x,y\n1,5\n2,\n", "x y", "[1 2]\n[5]"],
    ["x,y\n1,oops\n2,3\n", "x", "[1 2]"],
    ["x,y\nTRUE,1/3\nfalse,2_m\n", "x y", "[true false]\n[1/3 2_m]"],
    ["Date,x\n03/04/2026,1\n13/04/2026,1\n", "Date", "[2026-04-03 2026-04-13]"],
    ["d,x\n3/4/26,1\n4/13/26,1\n", "d", "[2026-03-04 2026-04-13]"],
    ['d,x\n03.04.2026,1\n3-Apr-26,1\n"Friday, April 3, 2026",1\n2026/4/3,1\n', "d unique", "[2026-04-03]"],
    ["d,x\n12/21/2026 1:05 PM,1\n", "d", "[2026-12-21T13:05]"],
  ].map(([table, program, stack]) => ({ table, program, stack })),
)("$table gives for $program: $stack", async ({ table, program, stack }) =>
  expect(await read(table, program)).toBe(stack),
);

test.each([
  ['x,y\n"1,234",1\n', /t.csv:2: column 1 \(x\).*1234 or 1.234[\s\S]*--decimal/, ["--decimal", "point"], "[1234]"],
  ["x;y\n1.234;1\n", /1.234 or 1234[\s\S]*--decimal/, ["--decimal", "comma"], "[1234]"],
  ["x;y\n1,234;1\n1,5;1\n1.5;1\n", /t.csv:2:[\s\S]*--decimal/, ["--text", "x"], '["1,234" "1,5" "1.5"]'],
  ["x,y\n03/04/2026,1\n", /2026-04-03 or 2026-03-04[\s\S]*--dates/, ["--dates", "mdy"], "[2026-03-04]"],
  ["x,y\n1,1\n,1\nN/A,1\n3,1\n", /t.csv:3:[\s\S]*--empty/, ["--empty", "skip"], "[1 3]"],
  ["x,y\n007,1\nA12,1\n", /t.csv:3:.*"A12"[\s\S]*--text x/, ["--text", "x"], '["007" "A12"]'],
  ["x,5\n1,2\n", /t.csv:1:.*header or data[\s\S]*--header 1/, ["--header", "1"], "[1]"],
  [Buffer.from("x,y\n\x82\xa0\x81\x42,1\n", "latin1"), /--encoding/, ["--encoding", "shift_jis"], '["あ。"]'],
])("%j is refused until an option settles it", async (table, message, options, stack) => {
  expect(await read(table, "x")).toMatch(message);
  expect(await read(table, "x", ...options)).toBe(stack);
});

test.each([
  ["x,y\n1,2\n1,234,5\n", /t.csv:3: this row has 3 cells, but the table has 2/],
  ['x,y\n1,2\n3,"4\n', /t.csv:3: a quote is never closed/],
  ['x,y\n"a\nb",2\n3,4,5\n', /t.csv:4:/],
  ["x,X\n1,2\n", /more than one column is called x/],
  ["x,y\n1,1\n5m,1\n", /"5m" is not a number/],
  ["x,y\n1,1\n2026-02-30,1\n", /"2026-02-30" is not a number or a date/],
  ["x,y\n,1\n,2\n", /t.csv:2:.*has no value/],
  ['{"x": 1}\n{"x": }\n', /t.csv:2: this line is not JSON/],
  [Buffer.concat([Buffer.from("x,y\né,1\n"), Buffer.from([0xe9, 0x0a])]), /only part of it is UTF-8/],
  [Buffer.from("PK\x03\x04"), /save the sheet as CSV/],
  ["", /has no rows/],
])("%j is an error", async (table, message) => expect(await read(table, "x")).toMatch(message));
