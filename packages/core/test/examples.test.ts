import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { describe, expect, test } from "vitest";

const calc = createEngine({ plugins });
const bare = createEngine();

const shown = (engine, program) => {
  const result = engine.run(engine.start(), program);
  return result.error?.message ?? engine.show(result.state).join(" ");
};

describe("every example in a declaration", () => {
  for (const { operator } of calc.operators.list()) {
    for (const [program, stack] of Object.entries(operator.examples ?? {})) {
      test(`${operator.name}: ${program}`, () => expect(shown(calc, program)).toBe(stack));
    }
  }
});

test("the examples of standard operators need no plug-in", () => {
  const examples = bare.operators.list().flatMap(({ operator }) => Object.entries(operator.examples ?? {}));
  expect(examples.map(([program]) => [program, shown(bare, program)])).toEqual(examples);
});
