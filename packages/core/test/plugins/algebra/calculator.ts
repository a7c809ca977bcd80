import { createEngine } from "@calc/core";
import { algebra } from "@calc/core/algebra";
import { forms } from "@calc/core/forms";
import { linear } from "@calc/core/linear";
import { expect, test } from "vitest";

export const calc = createEngine({ plugins: [algebra, forms, linear] });

export const run = (text, { syntax = "rpn", ...modes } = {}) => calc.run(calc.start(modes), text, { syntax });

/** The stack after a program, or the code of its error. */
export function shown(text, options) {
  const { status, state, error } = run(text, options);
  return status === "done" ? calc.show(state).join(" ; ") : error.code;
}

/** Declares a test for each line `input → output` of a table. The inputs are formulas, worked out in symbolic mode. */
export function formulas(table, { before = "", ...modes } = {}) {
  const rows = table.trim().split("\n");
  test.each(rows.map((row) => row.split("→").map((side) => side.trim())))("%s is %s", (input, output) => {
    expect(shown(`${before} $(${input}) evaluate`, { symbolic: true, ...modes })).toBe(output);
  });
}
