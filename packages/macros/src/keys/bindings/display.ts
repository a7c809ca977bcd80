import { lambdaOf } from "../callee";
import { type Command, command, defineKeys, type Invocation, type KeyTable } from "../command";
import { act, applyWith, previewing, setModes, toggle } from "../shapes";

/** A prefix, or `O` before the keys, asks for two's complement. */
function radix(name: string, value: number, twos = false): Command {
  return command(`Shows numbers in ${name}${twos ? ", in two's complement" : ""}.`, (key) => {
    key.setMode("radix", value);
    key.setMode("twos-complement", twos || key.prefix !== undefined);
  });
}

function setFormat(key: Invocation, format: string, digits: number | undefined): void {
  key.setMode("format", format);
  key.setMode("digits", digits === undefined || (digits === 0 && format !== "fix") ? -1 : Math.abs(digits));
  key.setMode("negative-digits", (digits ?? 0) < 0);
}

function floats(summary: string, format: string): Command {
  return command(summary, (key) => setFormat(key, format, key.prefix));
}

function readCharacter(key: Invocation, label: string): string {
  const name = key.readKey(label);
  if (name !== "SPC" && [...name].length !== 1) key.fail(`\`${key.keys}\` needs a character, not ${name}`);
  return name === "SPC" ? " " : name;
}

function justify(summary: string, side: string): Command {
  return command(summary, (key) => {
    key.setMode("justify", side);
    key.setMode("justify-origin", Math.max(0, key.prefix ?? 0));
  });
}

function label(summary: string, mode: string, spaced: (text: string) => string): Command {
  return command(summary, (key) => {
    const text = key.readText("Label");
    key.setMode(mode, text && spaced(text));
  });
}

/** A prefix of this or more is a width for `d b`. */
const NARROWEST = 5;
const lineBreaking = toggle("Whether long values are broken; a prefix of 5 or more sets the width.", "line-breaking");
const refresh = command("Does nothing: the stack is always shown in the current modes.", () => {});

function previewingAll(commands: KeyTable["commands"]): KeyTable["commands"] {
  return Object.fromEntries(Object.entries(commands).map(([keys, each]) => [keys, previewing(each)]));
}

const formatKeys = previewingAll({
  "d 0": setModes("Shows numbers in decimal.", { radix: 10, "twos-complement": false }),
  "d 2": radix("binary", 2),
  "d 8": radix("octal", 8),
  "d 6": radix("hexadecimal", 16),
  "O d 2": radix("binary", 2, true),
  "O d 8": radix("octal", 8, true),
  "O d 6": radix("hexadecimal", 16, true),
  "d r": command("Shows numbers in a radix from 2 to 36.", (key) => {
    key.setMode("radix", key.prefix ?? key.readInteger("Radix") ?? key.fail("`d r` needs a radix from 2 to 36"));
    key.setMode("twos-complement", false);
  }),
  "d z": toggle("Whether integers are padded to the word size.", "leading-zeros"),
  "d g": command("Whether digits are grouped; a prefix sets the size of a group, and -1 ends grouping.", (key) => {
    if (key.prefix === 0) return;
    if (key.prefix === undefined) applyWith(key, "keys:toggle", "grouping", true, false);
    else key.setMode("grouping", key.prefix !== -1);
    key.setMode("group-size", key.prefix === undefined || key.prefix === -1 ? 0 : key.prefix);
  }),
  "d ,": command("Sets the character between groups of digits.", (key) => {
    const character = readCharacter(key, "Digit separator");
    key.setMode("group-separator", character === "\\" ? "\\," : character);
  }),
  "d .": command("Sets the character for the decimal point.", (key) =>
    key.setMode("decimal-point", readCharacter(key, "Decimal point")),
  ),
  "d n": floats("Shows floats in the normal format; a prefix sets the significant digits.", "auto"),
  "d s": floats("Shows floats in scientific notation.", "sci"),
  "d e": floats("Shows floats in engineering notation.", "eng"),
  "d f": command("Shows floats with a fixed number of places.", (key) =>
    setFormat(key, "fix", key.prefix ?? key.readInteger("Places") ?? key.fail("`d f` needs a number of places")),
  ),
  "d c": setModes("Shows complex numbers as pairs.", { "complex-format": "pair" }),
  "d i": setModes("Shows complex numbers as a + b i.", { "complex-format": "i" }),
  "d j": setModes("Shows complex numbers as a + b j.", { "complex-format": "j" }),
  "d o": command("Sets the separators of fractions, and perhaps their denominator.", (key) => {
    const format = key.readText("Fraction separator") || ":";
    if (!/^\D{1,2}(?:[1-9]\d{0,14})?$/u.test(format))
      key.fail(
        `"${format}" is not a format for fractions`,
        'Type one or two separators and perhaps a denominator, such as "/" or "+/8".',
      );
    key.setMode("fraction-format", format);
  }),
  'd "': toggle("Whether vectors of character codes are shown as strings.", "display-strings"),

  "v <": setModes("Justifies the items of matrices to the left.", { "matrix-justify": "left" }),
  "v =": setModes("Centers the items of matrices.", { "matrix-justify": "center" }),
  "v >": setModes("Justifies the items of matrices to the right.", { "matrix-justify": "right" }),
  "v [": toggle("Whether vectors have square brackets.", "vector-brackets", "[]", ""),
  "v {": toggle("Whether vectors have braces.", "vector-brackets", "{}", ""),
  "v (": toggle("Whether vectors have parentheses.", "vector-brackets", "()", ""),
  "v ]": command("Sets the brackets of matrices: Row, Outer, Commas, no extra Parentheses.", (key) => {
    const letters = key.readText("Letters (R, O, C, P)").toUpperCase();
    if (/[^ROCP]/.test(letters)) key.fail(`\`${key.keys}\` needs some of the letters R, O, C and P, not "${letters}"`);
    key.setMode("matrix-brackets", letters);
  }),
  "v ,": toggle("Whether commas separate the items of vectors.", "vector-commas"),
  "v .": toggle("Whether long vectors are shown in full.", "full-vectors"),
  "v /": toggle("Whether each item of a vector has a line of its own.", "break-vectors"),

  "d <": justify("Starts values at the column of the prefix.", "left"),
  "d =": justify("Centers values on the column of the prefix, or within the line width.", "center"),
  "d >": justify("Ends values at the column of the prefix, or at the line width.", "right"),
  "d {": label("Sets a label to the left of each value.", "left-label", (text) => `${text} `),
  "d }": label("Sets a label to the right of each value.", "right-label", (text) => ` ${text}`),
  "d b": {
    ...lineBreaking,
    compile(key) {
      lineBreaking.compile(key);
      if (key.prefix !== undefined) key.setMode("line-width", key.prefix >= NARROWEST ? key.prefix : 0);
    },
  },
});

export const displayKeys = defineKeys("Display", {
  ...formatKeys,
  "d t": act(
    "Hides as many values from the top as the prefix says; without one, brings all back.",
    "calc:truncate",
    (key) => [key.prefix ?? 0, false],
  ),
  "d [": act("Hides one more value from the top of the stack.", "calc:truncate", (key) => [key.prefix ?? 1, true]),
  "d ]": act("Brings back one hidden value.", "calc:truncate", (key) => [0 - (key.prefix ?? 1), true]),
  "d l": toggle("Whether front ends number the levels of the stack.", "line-numbering"),
  "d SPC": refresh,
  "d RET": refresh,
});

function language(summary: string, name: string): Command {
  return previewing(
    command(summary, (key) => {
      key.setMode("language", name);
      key.setMode("language-option", Math.sign(key.prefix ?? 0));
    }),
  );
}

function defineFormat(key: Invocation): void {
  const situation = key.situation();
  if (!situation?.depth) key.fail("`Z C` needs a formula on the stack, outside any Z loop or conditional");
  const name = key.readText("Function") || key.fail("`Z C` needs the name of a function");
  const format = situation.peek();
  applyWith(key, "calc:define-format", format === 0 ? 0 : lambdaOf(key, format), name);
}

export const languageKeys = defineKeys("Languages", {
  "d N": language("Shows and reads formulas in the normal language.", "normal"),
  "d O": language("Shows everything on one line, matrices too.", "flat"),
  "d B": language("Shows formulas in two dimensions.", "big"),
  "d U": language("Shows formulas as calls, without signs.", "unformatted"),
  "d C": language("Shows and reads formulas as C.", "c"),
  "d P": language("Shows and reads formulas as Pascal; a prefix sets the case.", "pascal"),
  "d F": language("Shows and reads formulas as Fortran; a prefix sets the case.", "fortran"),
  "d T": language("Shows and reads formulas as plain TeX.", "tex"),
  "d L": language("Shows and reads formulas as LaTeX.", "latex"),
  "d E": language("Shows and reads formulas as eqn.", "eqn"),
  "d M": language("Shows and reads formulas as Mathematica.", "mathematica"),
  "d W": language("Shows and reads formulas as Maple.", "maple"),
  "Z C": command("Shows calls of a function as the top formula; with 0 on top, as usual again.", defineFormat),
  "Z S": act(
    "Adds a syntax rule to the current language; a blank one removes them all.",
    "calc:define-syntax",
    (key) => [key.readText("Syntax rule")],
  ),
});
