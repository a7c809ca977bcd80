import { createEngine } from "@calc/core";
import { dates } from "@calc/core/dates";
import { units } from "@calc/core/units";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { civil, dayNumber, UNIX_EPOCH } from "../../../src/plugins/dates/calendar";

const host = { now: () => Date.UTC(2026, 11, 21, 23, 30), timeZone: () => "Asia/Tokyo" };
const calc = createEngine({ plugins: [dates, units], host });

function show(text: string, syntax = "rpn"): string {
  const result = calc.run(calc.start(), text, { syntax });
  return result.status === "error"
    ? `${result.error.code}: ${result.error.message}`
    : calc.show(result.state).join(" ");
}

describe("dates and spans", () => {
  test.each([
    ["2026-12-21 7 24 / +", "2026-12-21T07:00"],
    ["2026-01-31 1_month + 2026-03-31T09:30 13_months -", "2026-02-28 2025-02-28T09:30"],
    ["2024-02-29 1_yr + 2026-01-15 1.5_yr +", "2025-02-28 2027-07-15"],
    ["2026-01-01 365.25_day + 2026-01-01 0.5_month +", "2027-01-01T06:00 2026-01-16T05:15"],
    ["2026-12-21T18:00 2026-12-21 -", "0.75"],
    ["2026-12-21 2_wk + 2026-12-21 90_min -", "2027-01-04 2026-12-20T22:30"],
    ["2026-12-21T09:30:00.25 0.75s +", "2026-12-21T09:30:01"],
    ["2026-12-21T01:30+05:30", "2026-12-20T20:00"],
    ["2020-W53-5 dup isoweek", "2021-01-01 53"],
    ["0001-01-01 1 - dup year", "0000-12-31 -1"],
    ["2024-03-31 -1 incmonth", "2024-02-29"],
    ["2026-01-01 2025-06-01 min", "2025-06-01"],
    ["2026-12-21T18:00 floor 2026-12-21T18:00 round", "2026-12-21 2026-12-22"],
    ['13/4/2026 "4/13/2026" date "March 3rd, 44 BC" date', "2026-04-13 2026-04-13 -0043-03-03"],
    ['"noon Jan 2" date "20260102" date', "2026-01-02T12:00 2026-01-02"],
    ["now today 0 unixtime", "2026-12-22T08:30 2026-12-22 1970-01-01T09:00"],
    ['"UTC" TimeZone set now', "2026-12-21T23:30"],
    ['2026-03-08T02:30 "EGT" "EGT" tzconv', "2026-03-08T03:30"],
    ['2026-11-01T01:30 "EGT" "UTC" tzconv', "2026-11-01T05:30"],
    ['2026-01-15 "Australia/Sydney" dsadj', "-1"],
    ["2026-12-19 1 badd 2026-12-19 1 bsub", "2026-12-21 2026-12-18"],
    ["2026-12-18T18:00 0.5 badd", "2026-12-21T06:00"],
    ['2026-12-21T15:04 "H:mm pppp Www" format_date', "3:04 p.m. Mon"],
    ["2h30m15s 2 * 1h 3 / 3 * 1h 2h30m -", "5h0m30s 1h0m0s -1h30m0s"],
    ["3h 1h30m / 30h sin", "2 0.5"],
    ['1h30m "min" to 60_km 1h30m / "km/hr" to', "90_min 40_km/hr"],
  ])("%s leaves %s", (text, stack) => expect(show(text)).toBe(stack));

  test.each([
    ["2026-12-21 - 2026-01-01", "354"],
    ["2026-12-21 + 3 days", "2026-12-24"],
    ["2026 - 12 - 21", "1993"],
    ["h = 3; 2h", "6"],
    ["tzconv(2026-01-06T07:30, PST, EST)", "2026-01-06T10:30"],
  ])("in infix, %s is %s", (text, value) => expect(show(text, "infix")).toBe(value));

  test.each([
    ["2023-02-30", /February 2023 has 28 days/],
    ["2023 2 29 date", /has 28 days/],
    ["2023-13-01", /month/],
    ["2023-01-01T24:00", /hour/],
    ["3/4/2026", /could be swapped/],
    ['"3.4.26" date', /could be swapped/],
    ['"next Blursday" date', /no month or weekday/],
    ["2026-01-01 dup +", /cannot be added/],
    ["2026-01-01 1_m +", /^dimension/],
    ["1h30m 45m +", /found 0.045/],
    ["1h 1e999999999 *", /^overflow/],
    ["2026-01-01 1e30 +", /^overflow/],
    ["2026-01-01 1000000000 badd", /^limit-steps/],
    ['2026-01-01 "Mars/Olympus" unixtime', /no time zone/],
    ["[3] Holidays set 2026-01-01 holiday", /cannot hold 3/],
  ])("%s is refused", (text, error) => expect(show(text)).toMatch(error));

  test("there is no clock without a host", () => {
    const bare = createEngine({ plugins: [dates] });
    expect(bare.run(bare.start(), "now")).toMatchObject({ error: { code: "host" } });
  });

  test("the calendar agrees with JavaScript's", () => {
    fc.assert(
      fc.property(fc.integer({ min: -9e7, max: 9e7 }), (number) => {
        const known = new Date((number - UNIX_EPOCH) * 86_400_000);
        const [year, month, day] = [known.getUTCFullYear(), known.getUTCMonth() + 1, known.getUTCDate()];
        expect(civil(number)).toEqual({ year, month, day });
        expect(dayNumber(year, month, day)).toBe(number);
      }),
    );
  });

  test("business days that are added can be counted again", () => {
    fc.assert(
      fc.property(fc.nat(400), fc.integer({ min: 1, max: 60 }), (offset, days) => {
        const start = `["fri" "sat" 2026-04-06] Holidays set 2026-01-01 ${offset} +`;
        expect(show(`${start} dup ${days} badd swap bsub`)).toBe(String(days));
      }),
    );
  });
});
