import { createEngine, defineOperator, definePlugin } from "@calc/core";
import { createAssistant, describeHelp, printable } from "@calc/core/assist";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";

const zoo = definePlugin({
  name: "zoo",
  operators: [
    defineOperator({
      name: "zebra",
      aliases: ["quagga"],
      effect: "x:real -- striped",
      summary: "Paints stripes on a number.",
      examples: { "1 zebra": "1" },
      run: (_, x) => x,
    }),
    defineOperator({ name: "zebu", effect: "-- cow", summary: "Not a zebra.", run: () => 0 }),
  ],
});
const host = { write: vi.fn(), writeFile: vi.fn(), input: vi.fn() };
const engine = createEngine({ plugins: [zoo], host, limits: { steps: Infinity } });
const assistant = createAssistant(engine);
const after = (program: string) => engine.run(engine.start(), program).state;

test.each([
  ["1 zeb", "rpn", 2, "zeb", ["zebu", "zebra"]],
  ["{ZEBR", "rpn", 1, "zebra", ["zebra"]],
  ["2quag", "infix", 1, "quagga", ["quagga"]],
  ["1-zen", "infix", 2, "zenith", ["zenith"]],
  ["degrees-o", "rpn", 0, "degrees-o", ["degrees-on", "degrees-off"]],
  ["1 ", "rpn", 2, "", []],
])("completing %j in %s", (before, syntax, start, common, names) => {
  const completion = assistant.complete(after("9 zenith set"), before, syntax);
  expect(completion).toMatchObject({ start, end: before.length, common });
  expect(completion.words.map((word) => word.name)).toEqual(names);
});

describe("highlighting", () => {
  test("tells operators from the user's names", () => {
    const pieces = assistant.highlight(after("1 sin set"), '2 zebra sin "s" # note').filter(({ role }) => role);
    expect(pieces.map(({ role }) => role)).toEqual(["literal", "operator", "name", "string", "comment"]);
  });

  test.each(["rpn", "infix"])("keeps every character of any %s text", (syntax) => {
    const texts = fc.string({ unit: fc.constantFrom(..."1a \n\"'$#{}[]():=+é") });
    const rejoin = (text: string) => assistant.highlight(engine.start(), text, syntax).map((piece) => piece.text);
    fc.assert(fc.property(texts, (text) => rejoin(text).join("") === text));
  });
});

test.each([
  ["QUAGGA", /^zebra {2}\( x -- striped \)\n {2}Paints.*\n.*quagga\n.*zoo\n\n {2}1 zebra {2}# => 1$/],
  ["zoo", /^zebra \( x -- striped \) +Paints.*\nzebu /],
  ["number stripes", /^zebra [^\n]*$/],
  ["zebr", /^zebra .*\nzebu /],
  ["twice", /^twice\n {2}\{2 \*\}\n {2}Your macro/],
  ["f", /^f {2}\( x y -- … \)/],
  ["", /\nzoo +zebra zebu\n/],
  ["unicorn", /No word or topic matches "unicorn"/],
])("help on %j", (query, text) => {
  expect(describeHelp(assistant.help(query, after("{2 *} twice defmacro f(x,y)=x")))).toMatch(text);
});

describe("the stack view", () => {
  test("numbers what fits from the top", () => {
    const { rows, hidden } = assistant.stackView(after("5 6 7 8 9"), { height: 2, width: 9, skip: 1 });
    expect([rows.map(({ level, lines }) => `${level}: ${lines}`), hidden]).toEqual([["3: 7", "2: 8"], 2]);
  });

  test.each([
    ['"text"', '"text"'],
    ["10 99 ^ 7 +", "100000000000000000…00000007 (100 digits)"],
    ["3 1000000 ^ neg", "≈-1.79771e477121 (exact integer)"],
    ["10 100000 ^", "≈1.00000e100000 (exact integer)"],
    ["1 100000 seq", "[1 2 3 4 5 6 7 8 9 10 …] (100000 items)"],
  ])("shows %s as %s", (program, text) => {
    expect(assistant.stackView(after(program), { height: 1, width: 40 }).rows[0].lines).toEqual([text]);
  });
});

test("control characters are spelled out", () => {
  expect(printable("a\x1b[2J\x9b\t\u202e\né")).toBe("a\\x1b[2J\\x9b\\t\\u202e\né");
});

test("the mode line lists what is unusual", () => {
  expect(assistant.modeLine(after("50 precision degrees-on record"))).toEqual({
    modes: ["precision 50", "degrees"],
    isRecording: true,
  });
});

test.each([
  ["1 + dup echo", "done"],
  ["0 /", "error"],
  ["{1", "incomplete"],
  ["{true} {} while", "unknown"],
  ["7 5000000 ^", "unknown"],
  ["input", "unknown"],
  ['"a" "a.txt" write-to-file', "unknown"],
])("the preview of %s is %s, and leaves the host alone", (text, status) => {
  expect(assistant.preview(after("6"), text).status).toBe(status);
  for (const call of Object.values(host)) expect(call).not.toHaveBeenCalled();
});
