import { typeOf } from "@calc/core/kit";
import { expect, test } from "vitest";
import { roomy } from "./engines";
import { LITERALS, SAMPLES } from "./samples";

test("there is a sample of every type", () => {
  const declared = roomy.plugins.flatMap(({ types = [] }) => types.map(({ name }) => name));
  expect([...new Set(SAMPLES.map(({ value }) => typeOf(value)))]).toEqual(expect.arrayContaining(declared));
});

const modest = SAMPLES.filter(({ value }) => !(value.size > 250));

test.each(modest)("$text survives saving and loading", ({ value }) => {
  const holding = { ...roomy.start(), memos: new Map([["sample", value]]) };
  const saved = JSON.stringify(roomy.save(holding));
  const loaded = roomy.load(JSON.parse(saved));
  expect(JSON.stringify(roomy.save(loaded))).toBe(saved);
  expect(roomy.format(loaded.memos.get("sample"))).toBe(roomy.format(value));
});

/** The types that have no written form in RPN: they belong to another syntax or to an entry under way, or are drawn. */
const UNWRITTEN = ["scaled", "table", "selection", "incomplete", "plot"];

const written = modest.filter(({ value }) => !UNWRITTEN.includes(typeOf(value)));

test.each(written)("what is printed of $text reads back", ({ text, value }) => {
  const start = roomy.start();
  const math = roomy.context(start);
  const printed = math.format(value);
  const { state, error } = roomy.run(start, printed);
  expect(error?.message).toBeUndefined();
  const read = roomy.stack(state);
  expect(read.map((item) => math.format(item))).toEqual([printed]);
  if (LITERALS.includes(text) && !/nan|\{/.test(text)) expect(math.equal(read[0], value)).toBe(true);
});
