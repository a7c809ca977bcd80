import { parseMacro, press, writeMacro } from "@calc/macros";
import fc from "fast-check";
import { expect, test } from "vitest";
import { done, engine, fresh, pressed, reloaded, shown, typed } from "../calculator";

/** Commands with a space between each two keys, so that they can be pressed one by one. None shrinks the stack much. */
const simple = fc.oneof(
  fc.integer({ min: 1, max: 999 }).map((n) => `${[...String(n)].join(" ")} RET`),
  fc.constantFrom(
    ...["2 . 5 RET", "_ 1 : 3 RET", "1 6 # F F RET", "3 +", "2 *", "7 /", "+", "-", "n", "A", "F", "I R", "K +"],
    ...["RET", "TAB", "LFD", "M-TAB", "DEL", "M-2 RET", "M-3 TAB", "C-u 2 +", "2 ~ n", "s 1", "t 2", "r 1", "s + 1"],
    ...["m f", "p 2 0 RET", "' 2 + 3 RET", "$ + 1 RET", "[ 1 , 2 ] V R +", "RET 0 a <", "TAB M-RET"],
  ),
);
const sequence = (command: fc.Arbitrary<string>) =>
  fc.array(command, { minLength: 1, maxLength: 5 }).map((keys) => keys.join(" "));
const program = sequence(
  fc.oneof(
    { weight: 4, arbitrary: simple },
    { weight: 1, arbitrary: sequence(simple).map((body) => `2 Z < ${body} Z >`) },
    {
      weight: 1,
      arbitrary: fc.tuple(sequence(simple), simple).map(([yes, no]) => `RET 5 a > Z [ ${yes} Z : ${no} Z ]`),
    },
    { weight: 1, arbitrary: sequence(simple).map((body) => `Z \` ${body} Z '`) },
  ),
);

/** A space inside a prompt would be typed, so the characters of one answer must touch. */
const written = (keys: string) =>
  keys.replace(/(?<=(?:^| )(?<!Z )['$p] )(?:\S )+?(?=RET)/g, (answer) => `${answer.replaceAll(" ", "")} `);

const start = typed("1 t 1 1 RET 120 Z ( 1 Z )");
const RUNS = { numRuns: 30 };

test("a replay equals typing, and is one undo step", () => {
  fc.assert(
    fc.property(program, (keys) => {
      const recorded = typed(`C-x ( ${written(keys)} C-x )`, start);
      const replayed = typed("X", recorded);
      expect(shown(replayed)).toBe(shown(typed(written(keys), recorded)));
      expect(shown(done(engine.run(replayed, "undo")))).toBe(shown(recorded));
    }),
    RUNS,
  );
});

test("a state saved between any two keys of a recording goes on the same", () => {
  fc.assert(
    fc.property(program, fc.nat(), (keys, choice) => {
      const all = `C-x ( ${keys} C-x ) X`.split(" ");
      const cut = 1 + (choice % (all.length - 1));
      const resumed = pressed(all.slice(cut).join(" "), reloaded(pressed(all.slice(0, cut).join(" "), start)));
      expect(shown(resumed)).toBe(shown(typed(`C-x ( ${written(keys)} C-x ) X`, start)));
    }),
    RUNS,
  );
});

test("pausing and saving anywhere in typed keys changes nothing", () => {
  fc.assert(
    fc.property(program, fc.integer({ min: 1, max: 3000 }), (keys, pauseAfter) => {
      const paused = engine.run(start, written(keys), { syntax: "keys", pauseAfter });
      expect(shown(done(engine.resume(reloaded(paused.state))))).toBe(shown(typed(written(keys), start)));
    }),
    RUNS,
  );
});

test("a macro survives its file form", () => {
  const modes = fc.record({
    precision: fc.integer({ min: 1, max: 99 }),
    degrees: fc.boolean(),
    rounding: fc.constant("half-up"),
  });
  fc.assert(
    fc.property(program, fc.string(), modes, fc.option(fc.constantFrom("h", "#", ":")), (keys, text, modes, key) => {
      const description = text.trim().replace(/\s+/g, " ");
      const file = {
        description,
        modes: { ...modes },
        key: key ?? undefined,
        body: { text: written(keys), syntax: "keys" },
      };
      expect(parseMacro(writeMacro(file))).toMatchObject(file);
    }),
  );
});

test("any keys at all give a result or one of our errors", () => {
  const key = fc.constantFrom(
    ..."0123456789.:#@_en+-*/[](),;'$~IHKUXZ<>{}|`stvVMpxz",
    "RET",
    "DEL",
    "TAB",
    "C-u",
    "M-2",
    "C-x",
    "C-g",
  );
  fc.assert(
    fc.property(fc.array(key, { minLength: 10, maxLength: 40 }), (keys) => {
      let state = fresh;
      for (const key of keys) {
        const result = press(engine, state, key, { pauseAfter: 100_000 });
        expect(result.error?.code).not.toBe("operator-failed");
        state = engine.cancel(result.state);
      }
    }),
    RUNS,
  );
});
