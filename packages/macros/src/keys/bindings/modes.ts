import { command, defineKeys, type Invocation } from "../command";
import { act, applyWith, toggle } from "../shapes";

/** Calc's own least precision. */
const LEAST_PRECISION = 3;

/** 1 is degrees, 2 radians and 3 HMS. */
function setAngles(key: Invocation, code: number): void {
  if (code < 1 || code > 3) key.fail("The prefix of `m d` is 1 for degrees, 2 for radians or 3 for HMS");
  key.setMode("degrees", code !== 2);
  if (code === 3 || "hms-angles" in key.reader.modes) key.setMode("hms-angles", code === 3);
}

const reset = act("Empties the stack and, without a prefix, gives the modes Calc's defaults.", "keys:reset", (key) => [
  key.prefix === undefined,
]);

export const modeKeys = defineKeys("Modes", {
  p: command("Sets the precision.", (key) => {
    const precision = key.prefix ?? key.readInteger("Precision") ?? 0;
    // A prefix that is still to come from the stack is read as 1.
    if (precision < LEAST_PRECISION && key.prefix === undefined)
      key.fail(`The precision must be at least ${LEAST_PRECISION} digits`);
    key.setMode("precision", precision);
  }),
  "m d": command("Measures angles in degrees.", (key) => setAngles(key, key.prefix ?? 1)),
  "m r": command("Measures angles in radians.", (key) => setAngles(key, 2)),
  "m f": toggle("Whether dividing integers gives a fraction.", "fractions"),
  "m p": toggle("Whether complex results are polar.", "polar"),
  "m i": command("Whether dividing by zero gives an infinity.", (key) => {
    for (const mode of ["infinite", "undirected"].filter((name) => name in key.reader.modes)) {
      if (key.prefix === undefined) applyWith(key, "keys:toggle", mode, true, false);
      // With a prefix of 0, zero counts as positive.
      else key.setMode(mode, key.prefix > 0 || (key.prefix === 0 && mode === "infinite"));
    }
  }),
  "m a": command("Whether digits and brackets start a formula; with `C-u`, only brackets.", (key) => {
    if (key.prefix !== undefined && !key.universal) key.setMode("algebraic", key.prefix > 0 ? "on" : "off");
    else applyWith(key, "keys:toggle", "algebraic", key.universal ? "brackets" : "on", "off");
  }),
  "m t": toggle(
    "Whether every character starts a formula. Commands then take the meta key.",
    "algebraic",
    "total",
    "off",
  ),
  "M-# 0": reset,
  "C-x * 0": reset,
  "m g": command("Pushes the modes as a vector, or one of them.", (key) =>
    applyWith(key, "keys:modes", key.prefix ?? 0),
  ),
});
