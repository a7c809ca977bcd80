import { bc, bcEntryLength, createBc } from "@calc/core/bc";
import { describe, expect, test } from "vitest";
import { printed, printedWithPauses, printing } from "../scaled/transcript";

const PROGRAMS = {
  "scale = 3; 1 / 3; 2.50 * 1.5; 1.00 + 1; 7 % 3; 1.5 ^ 3; 2 ^ -2; sqrt(2)": ".333 3.750 2.00 .001 3.375 .250 1.414",
  "5 + 0.00; 0.00 - 5; 1.5 - 0.000; 5.00 + 0; scale(0.00 + 0.000); scale = 4; scale(0 ^ 3)": "5 -5 1.5 5.00 2 4",
  "-7 / 2; -7 % 2; 7 % -2; -4 % 2; -1 / 2": "-3 -1 1 0 0",
  "9007199254740991 + 2; 94906267 * 94906267; 2 ^ 64 - 2 ^ 64 + 1": "9007199254740993 9007199515875289 1",
  "-2 ^ 2; 2 ^ 3 ^ 2; !0 + 1; 1 < 2 < 3; 1 == 1 && 0 || 2; x = 3 < 2; x": "4 512 2 1 1 0 3",
  "1.99$; 1.5 @ 3; 1.25 << 1; 125 >> 3; 1.5e3; 15e-1": "1 1.500 12.5 .125 1500 1.5",
  'length(0); length(100.0); length(.0012); scale(1.50); length("é")': "1 4 2 2 2",
  "x = 5; x++; x; --x; (x += 2); x ^= 2; x; .; last + 1": "5 6 5 7 49 49 50",
  "a[i++] = i++; a[0]; i; a[i++] += 5; i; a[2]++; ++a[2]": "1 2 3 5 7",
  "for (i = 0; i < 9; i++) { if (i == 1) continue; if (i == 3) break; i }": "0 2",
  "if (0) 1 else if (0) 2 else 3\nif (0) { 4 }\nelse 5": "3 5",
  "define f() { return (10) }\nf(); ibase = 16; f(); ibase = A; f()": "10 16 10",
  "define g() { return x }\ndefine f(x) { auto y; y = 2; return g() * y }\nx = 1; f(4); g(); y": "8 1 0",
  "define f(a[]) { a[0] = 9; return a[1] }\nb[0] = 1; b[1] = 2; f(b[]); b[0]": "2 1",
  "define void f(*a[]) { a[0] = 9; b[0]; b[1] = 8; a[1] }\nf(b[]); b[0]": "9 8 9",
  "define void g(*b[]) { b[0] += 1 }\ndefine f(*a[], c[]) { auto b[]; g(a[]); return c[0] }\nf(b[], b[]); b[0]": "0 1",
  "define void swap(*a[], *b[]) { t = a[0]; a[0] = b[0]; b[0] = t }\na[0] = 1; swap(b[], a[]); a[0]; b[0]": "0 1",
  "a[4]; length(a[]); divmod(17, 5, r[]); r[0]; modexp(4, 13, 497)": "0 5 3 2 445",
  '"a\\n"; print "b\\tc\\q", 1, "\\n"; s = "x"; s; is_string(s)': 'a\\nb\tc"1 x 1',
  "a[0] = 72; a[1] = 105; asciify(a[]); stream 16706": "Hi AB",
  "obase = 16; 255.5; obase = 100; -12345.678; obase = 0; .0120; obase = 1; 12345":
    "FF.8 - 01 23 45.67 80 1.20e-2 12.345e3",
  "ibase = 2; 1.1; AB; Z": "1.5 31 35",
  "1 + \\\n2 /* a\nb */ + 3 # c\n1\\\n0": "6 10",
  "1; if (0) halt; 2; if (0) quit; 3": "1 2",
  "seed = 1.5; a = rand(); seed = 1.5; a == rand(); s = seed; b = irand(10 ^ 30); seed = s; b == irand(10 ^ 30)": "1 1",
};

describe.each(Object.entries(PROGRAMS))("%s", (program, output) => {
  test("prints", () => expect(printed(bc, program)).toBe(output));
  test("prints the same when it is saved at every step", () => expect(printedWithPauses(bc, program, 1)).toBe(output));
});

test.each([
  ["1 / 0", "division-by-zero"],
  ["sqrt(-1)", "domain"],
  ["2 ^ .5", "domain"],
  ["a[-1]", "domain"],
  ["2 ^ 2 ^ 70", "overflow"],
  ["ibase = 37", "setting"],
  ['x = "a"; x + 1', "type"],
  ['if ("a") 1', "type"],
  ["define void f() {}\nx = f()", "type"],
  ["define f(a[]) {}\nf(1)", "type"],
  ["define f(a) {}\nf(a[])", "type"],
  ["define f(a) {}\nf()", "arity"],
  ["nothing(1)", "unknown-name"],
  ["1 +* 2", "syntax"],
  ["break", "syntax"],
  ["define f(a, a) {}", "syntax"],
  ["define void f() { return 1 }", "syntax"],
  ["1 = 2", "syntax"],
  ["read()", "control"],
  ["9 ^ 9 ^ 9", "limit-digits"],
  ["a[10 ^ 9] = 1", "limit-items"],
  ["while (1) x = x * 2 + 1", "limit-steps"],
  ["while (1) {}", "limit-steps"],
  ["x = 10 ^ 50000; while (1) y = x ^ 0 + sbytes(x)", "limit-steps"],
  ["define f() { return f() }\nf()", "limit-calls"],
  [`${"(".repeat(5000)}1`, "limit-nesting"],
])("%.40s is an error", (program, code) => {
  expect(printing(bc, { limits: { steps: 200_000, calls: 1000 } }).run(program).error?.code).toBe(code);
});

test("a long sum or chain of else-ifs is not deep", () => {
  expect(printed(bc, `${"1 + ".repeat(5000)}1; ${"if (0) 1 else ".repeat(2000)}2`)).toBe("5001 2");
});

test("an error points at its operator", () => {
  expect(printing(bc).run("x = 1\ny = x / 0").error?.position).toMatchObject({ line: 2, column: 7 });
});

test("changing an array leaves older states alone", () => {
  const { run, bytes } = printing(bc);
  const { state } = run("for (i = 0; i < 3000; i++) a[i] = i");
  run("a[5] = -1; a[2500] = -1; a[9000] = -1", state);
  run("a[5]; a[2500]; length(a[])", state);
  expect(bytes().toString()).toBe("5\n2500\n3000\n");
});

test("read() evaluates a line", () => {
  expect(printed(bc, "x = 2; read() * 2", { lines: ["x + 1"] })).toBe("6");
});

test("options change how a program is read", () => {
  expect(printed(createBc({ clamp: true }), "ibase = 3; AB; A")).toBe("8 10");
  expect(printed(createBc({ redefined: ["print"] }), "print = 2; print")).toBe("2");
  expect(printed(createBc({ globalStacks: true }), "define f() { scale = 2; return 1 / 3 }\nf(); scale")).toBe(".33 0");
});

test.each([
  "ab = 1",
  "# c",
  "a = 1 < 2",
  "!1",
  "for (0;;0) break",
  "if (1) 1 else 2",
  "1e2",
  'a = "b"',
  "define f() { return 1 }",
])("POSIX lacks %s", (program) => {
  const warnings = [];
  expect(printing(createBc({ posix: true })).run(program).error?.message).toMatch(/POSIX/);
  expect(printing(createBc({ posix: (warning) => warnings.push(warning) })).run(program).status).toBe("done");
  expect(warnings).toHaveLength(1);
});

test.each([
  ["1\n2\n", 2],
  ["define f() {\n", undefined],
  ["define f() {\n}\n1\n", 15],
  ['"a\n', undefined],
  ["1 + \\\n", undefined],
  ["1 \\\n", undefined],
  ["if (1) 2\n", undefined],
  ["if (1) 2\n3\n", 9],
  ["1; 2 3\n", 1],
  ["2 3\n4\n", 4],
])("the first entry of %j has the length %s", (text, length) => {
  expect(bcEntryLength(text, printing(bc).engine.limits, {}, true)).toBe(length);
});

test("text is split for highlighting, finished or not", () => {
  const kinds = printing(bc)
    .engine.tokenize('f(1) /* c */ + "open', "bc")
    .map(({ kind }) => kind);
  expect(kinds).toEqual(["symbol", "bracket", "literal", "bracket", "comment", "sign", "invalid"]);
});

test("the generator gives the first outputs of PCG64's demonstration, for state 42 and stream 54", () => {
  const state = "((109 + 42) * 47026247687942121848144207491837523525 + 109) % 2 ^ 128";
  const program = `s = ${state}; scale = 128; seed = 54 + s / 2 ^ 128; obase = 16; rand(); rand()`;
  expect(printed(bc, program)).toBe("86B1DA1D72062B68 1304AA46C9853D39");
});

test("a random integer stays below its bound, and reaches both ends", () => {
  const program =
    "seed = 1; b = 10 ^ 18 + 10 ^ 17; for (i = 0; i < 300; i++) a[irand(b) / 10 ^ 17] = 1; length(a[]); a[0]";
  expect(printed(bc, program)).toBe("11 1");
});
