import { createEngine } from "@calc/core";
import { forms } from "@calc/core/forms";
import { special } from "@calc/core/special";
import { describe, expect, test } from "vitest";

const calc = createEngine({ plugins: [special, forms] });

function shown(program, precision = 25) {
  const result = calc.run(calc.start({ precision }), program);
  return result.error?.code ?? calc.show(result.state).join(" ");
}

describe("every digit agrees with mpmath", () => {
  test.each([
    ["2.5 0.001 gamma_p", "9.508534598607949318872574e-9"],
    ["2.5 900 gamma_q", "2.775987296375426444240605e-387"],
    ["10000 12000 gamma_q", "3.327202492345161339554834e-79"],
    ["0 1 gamma_upper", "0.2193839343955202736771638"],
    ["1+2j 3-1j gamma_lower", "0.2158826767848072028267099+0.0634024367206925767798854j"],
    ["0.31 9.5 beta", "1.454701460825309023523291"],
    ["-3 2 beta", "0.1666666666666666666666667"],
    ["0.999 1000 0.5 beta_i", "0.1572472742667240124132408"],
    ["0.4+0.6j 1.5 2.5 beta_lower", "0.2117683274715876413664202+0.2252809844106325836045779j"],
    ["0.75 2 0 beta_lower", "0.6362943611198906188344642"],
    ["-3 2.5 bessel_j", "-0.216600391039113524766689"],
    ["0.5 1+1j bessel_j", "0.9679012828901306118843822+0.06020460621428170101212663j"],
    ["0 1e30 bessel_j", "-6.127370231742228805683192e-16"],
    ["0 17.4461 bessel_y", "-0.154859298470303040728211"],
    ["1 -1000.5 bessel_y", "0.01947855743752177581819692-0.03205543074640667601157702j"],
    ["40 0 1 normal_upper", "3.655893540915029703748986e-350"],
    ["5100 10000 0.5 binomial_upper", "0.02329276385247369438994863"],
    ["3.5 4 student_upper", "0.02489616346022275210429838"],
    ["1.5 11 5 f_lower", "0.6567038979540247050515363"],
    ["2 5 poisson_upper", "0.05265301734371115674200354"],
    ["0.01 7 chisquare_lower", "7.569409659693422539095352e-10"],
    ["30 0.3 bernoulli:2", "-185898713.8063604152667264"],
  ])("%s", (program, value) => expect(shown(program)).toBe(value));

  test("Euler's constant, far beyond a table", () => {
    expect(shown("euler_gamma", 300).slice(-20)).toBe("46694029604325421519");
  });
});

test.each([
  ["60 bernoulli 1 bernoulli 7 bernoulli", "-1215233140483755572040304994079820246041491/56786730 -1/2 0"],
  ["24 euler 0 euler 3 1/4 euler:2", "15514534163557086905 1 11/64"],
  ["10 3 stirling1 10 3 stirling2 0 0 stirling2 3 5 stirling1", "-1172700 9330 1 0"],
  ["0 dfact 10 dfact -1 dfact -3 dfact fractions-on -5 dfact", "1 3840 1 -1 1/3"],
  ["10 60 ^ 1 - dup 10 ilog swap isqrt 0.5 2 ilog", "59 999999999999999999999999999999 -1"],
  ["0 5 0.5 binomial_upper 6 5 0.5 binomial_upper -1 3 chisquare_lower inf 0 1 normal_lower", "1 0 0 1"],
  ["2 5 1.5 binomial_upper", "domain"],
  ["-1 2.5 beta", "domain"],
  ["0 0 bessel_y", "domain"],
  ["-2 dfact", "domain"],
  ["4 3 sample", "domain"],
  ["100000 bernoulli", "limit-steps"],
  ["-1 [3 .. 8) sample sorted", "[3 4 5 6 7]"],
])("%s", (program, stack) => expect(shown(program)).toBe(stack));

test("a shuffle reaches every order", () => {
  const orders = shown("1 100 i {[1 2 3] shuffle} do").match(/\[.*?\]/g);
  expect(new Set(orders).size).toBe(6);
});
