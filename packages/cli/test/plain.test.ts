import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { answer } from "../src/launcher/plain";
import { isPlain, PLAIN_WORDS } from "../src/launcher/plain-words";
import { inFolder } from "./run-command";

const numbers = fc.constantFrom("0", "1", "2", "-3", "007", "0.5", "-2.50", "1e-3", "12");

test("the bare engine answers plain arithmetic as the full command does", () =>
  inFolder({}, async (calc) => {
    const agree = async (args: string[]) => {
      expect(isPlain(args, undefined)).toBe(true);
      const text = answer(args);
      if (text !== undefined) expect(await calc(args)).toEqual({ status: 0, stdout: text, stderr: "" });
      return text;
    };
    for (const word of PLAIN_WORDS) expect(await agree(["2 12 3", word, "5"]), word).toBeDefined();
    const steps = fc.array(fc.tuple(numbers, fc.constantFrom(...PLAIN_WORDS)), { maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(numbers, steps, async (first, rest) => void (await agree([first, ...rest.flat()]))),
    );
  }));

test.each([[[]], [["3 4 + --json"]], [["2026-12-21"]], [["5_m"]], [["help"]], [["1", "-e", "2"]]])(
  "%j is not plain",
  (args) => {
    expect(isPlain(args, undefined)).toBe(false);
  },
);

test.each(["startup.calc", "macros/sqrt.calc", "plugins/a.mjs"])("nothing is plain beside %s", (file) =>
  inFolder({ [`home/${file}`]: "" }, async (_, folder) => {
    expect([isPlain(["4 sqrt"], folder), isPlain(["4 sqrt"], join(folder, "home"))]).toEqual([true, false]);
  }),
);
