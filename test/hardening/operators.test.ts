import { describe, expect, test } from "vitest";
import { KEY_SEQUENCES, keyTrials, operatorTrials } from "./arguments";
import { THOROUGH } from "./chance";
import { tight } from "./engines";
import { faultsOf } from "./verdict";

const timeout = 120_000 * THOROUGH;

describe("on arguments of any type and size, there is a result or a proper error", { timeout }, () => {
  test.each(tight.plugins.filter(({ operators }) => operators))("from each operator of $name", ({ operators }) => {
    // Those that users cannot name count too, since a saved state can hold a call of any.
    const entries = operators.map(({ name }) => tight.operators.find(name));
    expect(faultsOf(entries.flatMap((entry) => [...operatorTrials(entry, 2 * THOROUGH)]))).toEqual([]);
  });

  test("from each of Calc's keys", () => {
    expect(faultsOf(KEY_SEQUENCES.flatMap((sequence) => [...keyTrials(sequence, THOROUGH)]))).toEqual([]);
  });
});
