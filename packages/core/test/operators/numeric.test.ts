import { expect, test } from "vitest";
import { errorOf, stackAfter } from "../run";

test.each([
  ["1/3 3.0 * 1/3 3 * 6 4 / 6 3 /", "1 1 1.5 2"],
  ["1+2j 3+4j / 1/2 1/4 / 1j 1000000000001 ^", "0.44+0.08j 2 1j"],
  ["7 -2 % -7.5 2 % 7/2 2/3 % -7.5 2 rem 7.5 -2 //", "-1 0.5 1/6 -1.5 -4"],
  ["1e999999999 7 % -1e-999999999 3 % 1e-999999999 ceil", "6 3 1"],
  ["1e999999999 1 + 1e999999999 1/3 >", "1e999999999 true"],
  ["5 inf % -5 inf % inf 5 % 0 inf * inf 0 /", "5 inf nan nan inf"],
  ["infinite-on -1 0 / 0 0 / inf floor", "-inf nan inf"],
  ["123.456 -2 roundn 2.135 2 roundn 1/3 2 roundn 2.5 1000000000000 roundn", "100 2.14 0.33 2.5"],
  ["5 2 divround 7 2 divround 7.5 2 divtrunc 1/2 1/3 divceil", "2 1 4 -1 3 1.5 2 -1/6"],
  ['"0x1F" int " 2.5 " float "-inf" float -255 hex dec', "31 2.5 -inf -255"],
  ["-1 100 >> 1 -1000000000000 ash -1 2 70 ^ band 1/8 logb 7.9 logb", "-1 0 1180591620717411303424 -3 2"],
  [
    "0 ! 5.0 ! -5 3 comb 4.5 2 comb 5 7 comb 5 7 perm 2 70 ^ dup 1 - comb",
    "1 120 -35 7.875 0 0 1180591620717411303424",
  ],
  ["1/2 1/3 gcd -4 6.0 lcm 0 0 gcd", "1/6 12 0"],
  ["7 7 randint 5 1 dice 0 6 dice", "7 5 0"],
])("%s leaves %s", (program, stack) => expect(stackAfter(program)).toBe(stack));

test.each([
  ["1 0 %", "division-by-zero"],
  ["1 0.0 //", "division-by-zero"],
  ["nan round", "domain"],
  ["-1 !", "domain"],
  ["2 1 randint", "domain"],
  ["1.5 2 gcd", "type"],
  ['"abc" int', "type"],
  ["1e9000000000000 1000 ^ 1e999 *", "overflow"],
  ["10000000000 !", "limit-digits"],
  ["1000000000000 1000000000 comb", "limit-digits"],
  ["29 11 7 ^ ^", "limit-digits"],
  ["1+1j 1000000000 ^", "limit-digits"],
  ["1 10000000000000 <<", "limit-digits"],
  ["1e999999999 floor", "limit-digits"],
  ["1000000000000 6 dice", "limit-steps"],
])("%s is a %s error", (program, code) => expect(errorOf(program)?.code).toBe(code));

test("a die shows each of its faces about equally often", () => {
  const rolls = stackAfter("{1 6 randint} 6000 times").split(" ");
  const counts = ["1", "2", "3", "4", "5", "6"].map((face) => rolls.filter((roll) => roll === face).length);
  expect(counts.reduce((x, y) => x + y)).toBe(6000);
  for (const count of counts) expect(Math.abs(count - 1000)).toBeLessThan(150);
});
