import { createEngine } from "@calc/core";
import { dates } from "@calc/core/dates";
import { vectors } from "@calc/core/vectors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, stackAfter, throughJson } from "../../run";

const engine = createEngine({ plugins: [vectors, dates] });
const stack = (program) => stackAfter(program, { engine });

test.each([
  ["[1 2; 3 4] [5 6] vconcat 1 2 vconcat -3 iota", "[1 2; 3 4; 5 6] [1 2] [-3 -2 -1]"],
  ["[5 6 7] [3 1] row [5 6 7] [1 .. 3) row [5 6 7] -1 0 subvec", "[7 5] [5 6] [7]"],
  ["[2 0 3 7 0 0] [8 9] [4 5] vexp:3", "[8 4 9 7 5 0]"],
  ["[inf 2j [1 .. 3] 1/2 -inf 2] sort [1 3 1] rgrade", "[-inf 1/2 [1 .. 3] 2 2j inf] [2 3 1]"],
  ["[1 .. 5] [2 3] difference [1 .. 2] [2 .. 3) union", "[[1 .. 2) (2 .. 3) (3 .. 5]] [1 .. 3)"],
  ["[2 6 7 8] complement vfloor -4 vunpack dup vpack", "[[-inf .. 1] [3 .. 5] [9 .. inf]] [2 .. inf) -4"],
  ["2 2/3+/-1/4 unpackt -4 [[1 2] 3] pack", "[[-4 -10] [2 3 1 4]] [1+/-3 2+/-3]"],
  ["-14 2000-01-02 unpack [1 .. 2) 1 explode:2 implode", "[2000 1 2] [1 .. 2)"],
  ["[1+/-1 2+/-2] vmeane [1+/-1 2+/-2 4+/-1] stdev", "1.2+/-0.894427191 1.74270968237"],
  ["[2 .. 6) mean [1 .. 5] stdev [1.0 .. 5] stdev 2+/-3 variance", "3.5 1.58113883008 1.15470053838 9"],
  ["[1 2 5 7] [1 4 8] histogram [0 1 1] [1 2 3] 2 histogram:3", "[2 1 1] [1 5]"],
  ["[1 2; 3 4] [10 20] {+} map_columns:3 [] {*} reduce_entries", "[11 12; 23 24] 1"],
  ["{2 *} twice defmacro $twice 1 3 nest 16 -2 {square} nest 1 {cos} fixp", "8 2 0.739085133215"],
  ["[1mod26 2mod26; 3mod26 5mod26] inv", "[21mod26 2mod26; 3mod26 25mod26]"],
])("at 12 digits, %s leaves %s", (program, expected) => expect(stack(`12 precision ${program}`)).toBe(expected));

test.each([
  ["[1 2] 3 row", /from 1 to 2/],
  ["[1 2] [1 2 3] {+} map_entries:3", /same length/],
  ["1 -1 {1 +} nest", /inverse/],
  ["[1 .. inf) vcard", /finite/],
  ["[1 .. 1e15] venum", /items/],
  ["-4 [1 2 3] pack", /packs 2 items/],
])("%s is refused", (program, message) => expect(errorOf(program, { engine })?.message).toMatch(message));

test("empty vectors count against the budget", () => {
  const limited = createEngine({ plugins: [vectors], limits: { steps: 100_000 } });
  expect(errorOf("[1000 1000 0] [] pack", { engine: limited })?.code).toBe("limit-steps");
});

test.each([
  "[1 2; 3 4] {1 +} map_entries",
  "[1 2; 3 4] {-} reduce_down_right",
  "[1 2 3] {*} accumulate",
  "[1 2; 3 4] dup {*} {+} inner",
  "9 {2 //} afixp",
])("%s can be saved at every step", (program) => {
  let result = engine.run(engine.start(), program, { pauseAfter: 1 });
  expect(result.status).toBe("paused");
  while (result.status === "paused") result = engine.resume(throughJson(result.state, engine), { pauseAfter: 1 });
  expect(engine.show(result.state).join(" ")).toBe(stack(program));
});

test("set operations follow the logic of membership", () => {
  const place = fc.nat(6);
  const member = fc.oneof(
    place,
    fc.tuple(fc.nat(3), place, place).map(([mask, a, b]) => `${"(["[mask >> 1]}${a} .. ${b}${")]"[mask & 1]}`),
  );
  const set = fc.array(member, { maxLength: 3 }).map((members) => `${members.join(" ")} ${members.length} implode`);
  fc.assert(
    fc.property(set, set, fc.nat(12), (x, y, twice) => {
      const holds = (program) => stack(`${twice / 2} ${program} member`) === "true";
      const [a, b] = [holds(x), holds(y)];
      const combined = ["union", "intersection", "difference", "vxor"].map((word) => holds(`${x} ${y} ${word}`));
      expect([...combined, holds(`${x} complement`)]).toEqual([a || b, a && b, a && !b, a !== b, !a]);
    }),
  );
});
