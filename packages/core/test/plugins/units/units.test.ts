import { createEngine } from "@calc/core";
import { units } from "@calc/core/units";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UNITS } from "../../../src/plugins/units/table";

const calc = createEngine({ plugins: [units] });

function show(text: string, syntax = "rpn"): string {
  const result = calc.run(calc.start(), text, { syntax });
  return result.status === "error"
    ? `${result.error.code}: ${result.error.message}`
    : calc.show(result.state).join(" ");
}

describe("quantities", () => {
  test.each([
    ['6_ft 4_in + "cm" to', "193.04_cm"],
    ['1_kW*hr "MJ" to', "3.6_MJ"],
    ['100_km/h 2_h * "km" to 1_m/s "km/h" to', "200_km 3.6_km/hr"],
    ['"km/h" "speed" defunit 36_speed "m/s" to', "10_m/s"],
    ['1_planck "J*s" to 1_hPa "Pa" to', "6.62607015e-34_J*s 100_Pa"],
    ['1_rev "deg" to', "360_deg"],
    ['90_mi 30_mpg / "gal" to', "3_gal"],
    ['180_deg "rad" to pi 1_rad * ==', "true"],
    ['1_GiB "MB" to', "1073.741824_MB"],
    ['3_V "si" to', "3_kg*m^2/(s^3*A)"],
    ['1/3_yd "ft" to', "1_ft"],
    ['1_µm "nm" to', "1000_nm"],
    ['-30.5_in "in+ft" to', "-2_ft-6.5_in"],
    ['-2_ft-6.5_in "in" to', "-30.5_in"],
    ['100000_s "hms" to', "1_day+3_hr+46_min+40_s"],
    ['0_s "hr+min" to', "0_min"],
    ['1_yd 3 / 2 * "ft+in" to', "2_ft"],
    ['4_Hz sqrt "kHz^0.5" to square', "0.004_kHz"],
    ["8_m^3 1 3 / ^", "2_m"],
    ["1_hect sqrt", "100_m"],
    ['4.7k_ohm 2_mA * "V" to', "9.4_V"],
    ['0.0_m "ft" to -0.1_m "ft" to', "0_ft -0.328083989501312335958005249344_ft"],
    ["2_s inv", "0.5_s^-1"],
    ["6_V 2_A * 3_W /", "4"],
    ["1_ft 12_in == 1_m 1_s == 1_m 1_yd >", "true false true"],
    ["1_m 1_ft max", "1_m"],
    ["[1_m 20_cm] sum", "1.2_m"],
    ['[1_m 2_m] "cm" to', "[100_cm 200_cm]"],
    ["(1+2j)_ohm 2_A *", "(2+4j)_ohm*A"],
    ["1.26_m 1 round:2", "1.3_m"],
    ['32_degF "degC" to', "0_degC"],
    ['0_K "degF" to', "-459.67_degF"],
    ['1_degC/s "degF/s" to', "1.8_degF/s"],
    ["0_degC 32_degF == 20_degC 5_K -", "true 15_degC"],
    ['"1/3*ft" "hand" defunit 6_hand/s "ft/s" to', "2_ft/s"],
  ])("%s leaves %s", (text, stack) => expect(show(text)).toBe(stack));

  test.each([
    ["-6 degC to degF", "21.2_degF"],
    ["1 ly to m; 10 Å to nm; 1 BTU to J; sin(0.25 turn)", "9460730472580800_m 1_nm 1055.05585262_J 1"],
    ["17 hr / 1 hr", "17"],
    ["90 min to hr", "1.5_hr"],
    ["2 day + 12 hr", "2.5_day"],
    ["sin(30 deg)", "0.5"],
    ["m = 3; 2 m", "6"],
    ["x = 2; 3_m*x", "6_m"],
    ["pi to deg", "180_deg"],
    ["5 feet + 6 inches to cm", "167.64_cm"],
  ])("in infix, %s is %s", (text, value) => expect(show(text, "infix")).toBe(value));

  test.each([
    ["1_m 1_s +", /^dimension: .* m and s/],
    ["1_m 1 -", /^dimension: .*plain number/],
    ['1_m "kg" to', /^dimension: .*m to kg/],
    ['1_m "furlongs" to', /^unknown-name: .*furlongs/],
    ['1_m "m/" to', /^syntax: .*the end/],
    ["1_nosuch", /^unknown-name/],
    ["3_m 2_ft to", /^type/],
    ["1_m 0.3 ^", /^dimension/],
    ["1_m 5000 ^", /^domain: .*power/],
    ['1_Qm^900 "qm^900" to', /^overflow/],
    ['2_m "x" defunit 2_x "m" defunit', /^domain: .*itself/],
    ['"m" undefunit', /standard unit/],
  ])("%s is refused", (text, error) => expect(show(text)).toMatch(error));

  const single = Object.keys(UNITS)
    .filter((name) => !UNITS[name]?.[0].includes("+"))
    .map((name) => (name === "h" ? "planck" : name));

  test("every unit converts to base units and back", () => {
    for (const name of single) expect(show(`3_${name} base_units "${name}" convert_difference`)).toBe(`3_${name}`);
  });

  test("what is printed reads back, and survives saving", () => {
    const factor = fc.tuple(fc.constantFrom(...single), fc.constantFrom(-2, -1, 1, 3));
    fc.assert(
      fc.property(
        fc.integer(),
        fc.uniqueArray(factor, { minLength: 1, maxLength: 3, selector: ([name]) => name }),
        (amount, factors) => {
          const { state } = calc.run(calc.start(), `${amount}_${factors.map((each) => each.join("^")).join("*")}`);
          const [shown = ""] = calc.show(state);
          expect(show(shown)).toBe(shown);
          expect(calc.show(calc.load(JSON.parse(JSON.stringify(calc.save(state)))))).toEqual([shown]);
        },
      ),
    );
  });
});
