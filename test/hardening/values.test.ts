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

test("a small value that a vector holds very many times is not written that many times", () => {
  const { state } = roomy.run(roomy.start(), "1 300000 seq {drop 1/3} map");
  const saved = roomy.save(state, { history: false });
  expect(JSON.stringify(saved).split("fraction").length).toBeLessThan(150_000);
  expect(roomy.show(roomy.run(roomy.load(saved), "dup len swap -1 nth nip").state)).toEqual(["300000", "1/3"]);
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
