import { createEngine } from "@calc/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { after, calc, throughJson } from "../run";
import { program, SETUP } from "./programs";

const start = after(SETUP);
const law = (name, property, numRuns = 300) => test(name, () => fc.assert(property, { numRuns }));

/** What a user can tell of a state. */
const observed = (state) => ({
  stack: calc.show(state),
  variables: Object.fromEntries([...calc.variables(state)].map(([name, value]) => [name, calc.format(value)])),
  random: calc.show(after("clear random", { state })),
  undo: calc.history(state).undo.length,
});
const outcome = ({ status, state, error }) => ({
  status,
  ...observed(state),
  error: error?.message,
  at: error?.position,
});

function deepFreeze(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  for (const part of value instanceof Map ? value.values() : Object.values(Object.freeze(value))) deepFreeze(part);
  return value;
}

law(
  "a run leaves the old state as it was, and gives the same result again",
  fc.property(program, (text) => {
    const state = deepFreeze(after(SETUP));
    const saved = calc.save(state);
    expect(outcome(calc.run(state, text))).toEqual(outcome(calc.run(state, text)));
    expect(calc.save(state)).toEqual(saved);
  }),
);

law(
  "a failed entry changes nothing",
  fc.property(program, (text) => void expect(calc.run(start, `${text} 1 0 /`).state).toBe(start)),
);

law(
  "load(save(s)) behaves as s",
  fc.property(
    fc.array(fc.oneof(program, fc.constantFrom("undo", "redo", "record", "stop", "play", "5 precision"))),
    program,
    (entries, next) => {
      const state = entries.reduce((before, entry) => calc.run(before, entry).state, start);
      const loaded = throughJson(state);
      for (const entry of [next, "undo", "undo undo", "redo", "stop play"]) {
        expect(outcome(calc.run(loaded, entry))).toEqual(outcome(calc.run(state, entry)));
      }
    },
  ),
  100,
);

law(
  "pausing anywhere, and saving there, changes nothing",
  fc.property(program, fc.integer({ min: 1, max: 12 }), fc.boolean(), (text, pauseAfter, recording) => {
    const entry = recording ? `record ${text} stop recorded` : text;
    let result = calc.run(start, entry, { pauseAfter });
    while (result.status === "paused") result = calc.resume(throughJson(result.state), { pauseAfter });
    expect(outcome(result)).toEqual(outcome(calc.run(start, entry)));
  }),
);

law(
  "a paused state can be resumed twice",
  fc.property(program, fc.integer({ min: 1, max: 60 }), (text, pauseAfter) => {
    const { state } = calc.run(start, text, { pauseAfter });
    expect(outcome(calc.resume(deepFreeze(state)))).toEqual(outcome(calc.resume(state)));
  }),
);

law(
  "replay equals typing",
  fc.property(fc.array(program, { maxLength: 3 }), (entries) => {
    let state = after("record", { state: start });
    const typed = entries.filter((entry) => {
      const result = calc.run(state, entry);
      state = result.state;
      return result.status === "done";
    });
    state = calc.stop(state).state;
    const [replayed, retyped] = [calc.play(state), calc.run(state, typed.join(" "))];
    expect([replayed.status, calc.show(replayed.state)]).toEqual([retyped.status, calc.show(retyped.state)]);
  }),
);

law(
  "undo restores, and redo brings back",
  fc.property(program, (text) => {
    const { status, state } = calc.run(start, `0 drop ${text}`);
    fc.pre(status === "done");
    const undone = after("undo", { state });
    expect(observed(undone)).toEqual(observed(start));
    expect(observed(after("redo", { state: undone }))).toEqual(observed(state));
  }),
);

law(
  "what is printed reads back",
  fc.property(program, fc.string({ unit: "binary" }), (text, string) => {
    const state = calc.define(
      calc.run(calc.configure(start, { precision: 34 }), `${text} {${text}}`).state,
      "text",
      `_${string}`,
    );
    const packed = after("text list:*", { state });
    const [printed] = calc.show(packed);
    expect(calc.show(after(`${printed} dup rot ==`, { state: packed }))).toEqual([printed, "true"]);
  }),
);

const bounded = createEngine({ limits: { steps: 200_000 } });
const fragments = [
  ...bounded.operators.list().map(({ operator }) => operator.name),
  ...'{ } [ ] ( ) ; , : :! :* :3 $ " \' # \n = macro 1 -2 0.5 1e99 1/3 x ^ ! ? % -> keys"'.split(" "),
];

law(
  "no text makes run throw, hang or fail inside JavaScript",
  fc.property(
    fc.array(
      fc.tuple(
        fc.oneof(fc.constantFrom(...fragments), fc.string({ unit: "binary", maxLength: 2 })),
        fc.constantFrom(" ", " ", ""),
      ),
    ),
    fc.constantFrom("rpn", "infix"),
    (parts, syntax) => {
      const { error } = bounded.run(start, parts.flat().join(""), { syntax });
      if (error)
        expect(error).toMatchObject({
          code: expect.not.stringMatching("operator-failed"),
          position: { line: expect.any(Number) },
        });
    },
  ),
  4000,
);
