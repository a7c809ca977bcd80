import { calcName, isFormula } from "@calc/core/formula";
import { CalcError, clip, isFloat, type Value } from "@calc/core/kit";
import { entrySyntax, parseFormulas } from "@calc/core/notation";
import { selectedPart } from "@calc/core/selections";
import { type Command, command, defineKeys, type Invocation } from "../command";
import { LAST_ENTRY } from "../operators/entry";
import { readLine } from "../reader/line";
import { LAST_MODULUS, readNumber } from "../reader/number";
import { act, applyWith, digits } from "../shapes";

/** `p` sets no lower precision, so a float with this many digits needs no rounding. */
const ALWAYS_EXACT = 3;

function pushValue(key: Invocation, value: Value): void {
  if (isFormula(value)) {
    for (const argument of value.args) pushValue(key, argument);
    key.apply(calcName(value.operator, key.reader.operators), value.args.length);
  } else {
    key.push(value);
    if (isFloat(value) && value.sd() > ALWAYS_EXACT) key.apply("calc:round");
  }
}

function pushReal(key: Invocation, text: string): void {
  if (!/[\dA-Z]\.?$/.test(text)) key.fail(`"${clip(text)}" is not a whole number, fraction or float`);
  try {
    for (const value of parseFormulas(text.replace(/^-/, "_"), key.reader)) pushValue(key, value);
  } catch (error) {
    if (!(error instanceof CalcError) || !error.span) throw error;
    // Its place is in the text of the number, and not in the keys.
    throw new CalcError(error.code, error.message, { span: { start: key.input.at - 1, end: key.input.at } });
  }
}

function pushPart(key: Invocation, text: string): void {
  const [, sign, hours, minutes, seconds] = /^(-?)(\d+)@(\d*)'?([^"]*)"?$/.exec(text) ?? [];
  if (hours === undefined) {
    pushReal(key, text);
    return;
  }
  for (const part of [hours, minutes, seconds]) pushReal(key, part || "0");
  key.apply("hms", 3);
  if (sign) key.apply("neg");
}

function enterNumber(key: Invocation): void {
  if (key.keys === "." && key.input.ahead()?.name === ".") {
    key.input.skip();
    applyWith(key, "keys:separate", "..");
    return;
  }
  const radix = key.keys === "#" ? key.situation()?.modes.radix : key.known?.modes.radix;
  const { first, joint, second, algebraic } = readNumber(key.input, key.keys, Number(radix ?? 10));
  if (algebraic) {
    enterFormula(key, first + joint + second);
    return;
  }
  if (first === "") return;
  pushPart(key, first);
  if (joint === "") return;
  if (second !== LAST_MODULUS) pushPart(key, second);
  if (joint === " mod ") key.apply("keys:modulus", second === LAST_MODULUS ? 0 : 1);
  key.apply(joint === " mod " ? "makemod" : "sdev", 2);
}

/** Emits an algebraic entry, in the manner that the key which ended it asks for. */
function emitEntry(key: Invocation, text: string, ending: string): void {
  key.push(text);
  key.push(ending === "LFD");
  key.push(key.keys === "'" && key.prefix !== undefined);
  key.apply("calc:enter", 3);
  if (ending.startsWith("M-")) key.apply("evalv", 1);
}

function enterFormula(key: Invocation, initial: string): void {
  const { text, ending } = readLine(key.input, "Algebraic", initial);
  if (text === "") return;
  // In Pascal a dollar sign also starts a hexadecimal number.
  const references =
    /\$[a-f]/i.test(text) && key.situation()?.modes.language === "pascal" ? /\$+(?![\da-f])/gi : /\$+(?!\d)/g;
  key.takes(Math.max(0, ...new Set(text.match(references)?.map((dollars) => dollars.length))));
  if (key.known) applyWith(key, "keys:note-entry", text);
  emitEntry(key, text, ending);
}

const number: Command = command("Starts a number.", enterNumber);
const open = act("Starts a vector, a complex number or an interval.", "keys:open", (key) => [key.keys]);
const separate = act("Adds the top values to the unfinished object.", "keys:separate", (key) => [key.keys]);
const close = command("Finishes a vector, a complex number or an interval.", (key) =>
  applyWith(key, "keys:close", key.keys),
);

export const entryKeys = defineKeys("Entry", {
  ...digits("", () => number),
  ".": command("Starts a number; `..` parts the ends of an interval.", enterNumber),
  _: command("Starts a negative number.", enterNumber),
  e: command("Starts a power of ten.", enterNumber),
  "#": command("Starts a number in the display's radix.", enterNumber),
  "@": command("Starts an HMS form.", enterNumber),
  "'": command(
    "Enters formulas; with a prefix, in the normal language. A second `'` brings back the last entry.",
    (key) => {
      const again = key.acceptKey("Algebraic", ["'"]);
      enterFormula(key, again ? String(key.situation()?.memo(LAST_ENTRY) ?? "") : "");
    },
  ),
  $: command("Enters a formula that starts with the top value.", (key) => enterFormula(key, "$")),
  '"': command("Enters a string.", (key) => enterFormula(key, '"')),
  "`": command("Edits the top value as a formula.", (key) => {
    const situation = key.situation();
    const language = situation && entrySyntax(situation.modes) === "calc" ? { language: "flat" } : {};
    const editing = situation?.with({ radix: 10, format: "auto", digits: -1, grouping: false, ...language });
    const shown = situation?.depth && editing ? editing.format(selectedPart(situation.peek())) : "";
    const { text, ending } = readLine(key.input, "Edit", shown.replace(/\s*\n\s*/g, " "));
    key.takes(1);
    key.apply("drop");
    emitEntry(key, text, ending);
  }),
  "[": open,
  "(": open,
  ",": separate,
  ";": act("Ends a row of a matrix, or the radius of a polar number.", "keys:separate", (key) => [key.keys]),
  "]": close,
  ")": close,
});
