import fc from "fast-check";
import { expect, test } from "vitest";
import { LineEditor } from "../src/editor/line-editor";
import { EventDecoder } from "../src/terminal/events";

test.each([
  ["a b left c", "ac|b"],
  ["a SPC b c C-w", "a |"],
  ["a SPC b M-b M-b M-d", "| b"],
  ["a b C-a C-k c C-y", "cab|"],
  ["😀 e \u0301 DEL left", "|😀"],
  ["a b M-RET c up", "a|b\nc"],
  ["up up", "20 sqrt|"],
  ["1 up", "10 ln|"],
  ["1 up down", "1|"],
  ["C-r 0 C-r", "10 ln|"],
  ["x C-r s q C-g", "x|"],
  ["C-r s q home", "|20 sqrt"],
])("%s gives %j", (keys, expected) => {
  const editor = new LineEditor(["10 ln", "20 sqrt", "3"]);
  for (const key of keys.split(" ")) editor.press(key);
  const { text, cursor } = editor.draft;
  expect(`${text.slice(0, cursor)}|${text.slice(cursor)}`).toBe(expected);
});

test.each([
  ["a \r\t\x7f\x01", "a SPC RET TAB DEL C-a"],
  ["\x1b[A\x1bOB\x1b[1;5C\x1b[3~\x1bOP\x1b[21~", "up down C-right delete f1 f10"],
  ["\x1b3\x1b\x7f\x1b[?99x\x1b", "M-3 M-DEL ESC"],
])("a terminal's %j is the keys %s", (input, names) => {
  expect(new EventDecoder().decode(input)).toEqual(names.split(" ").map((name) => ({ kind: "key", name })));
});

test("a paste or a click may arrive in pieces", () => {
  const input = "\x1b[200~1\r\n2\x1b[201~\x1b[<0;12;3M";
  const events = [
    { kind: "paste", text: "1\n2" },
    { kind: "click", column: 11, row: 2 },
  ];
  fc.assert(
    fc.property(fc.nat(input.length), (cut) => {
      // An escape that ends a piece cannot be told from the Escape key.
      fc.pre(input[cut - 1] !== "\x1b");
      const decoder = new EventDecoder();
      expect([...decoder.decode(input.slice(0, cut)), ...decoder.decode(input.slice(cut))]).toEqual(events);
    }),
  );
});
