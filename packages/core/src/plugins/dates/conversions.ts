// Operators that make dates and spans, and that convert between calendars and zones.
import {
  CalcError,
  type Calculator,
  defineOperator,
  isInteger,
  isReal,
  type Method,
  type Real,
  type Value,
} from "@calc/core/kit";
import { add, float, toNumber, widened } from "@calc/core/numbers";
import { spanOfNumber } from "./arithmetic";
import { astronomicalYear, checkRange, civil, dayNumber, existingDay, JULIAN_OFFSET, UNIX_EPOCH } from "./calendar";
import {
  DAY,
  type DateForm,
  date,
  dateAt,
  fromDays,
  instantOf,
  isDate,
  LAST_DAY,
  nanosecondsOf,
  timeOfDay,
  toDays,
  toSeconds,
} from "./date";
import { formatDate } from "./format";
import { fromParts, hoursOf, isHms, isHmsFormat } from "./hms";
import { parseDate } from "./parse";
import { currentDate, fromUtc, offsetOfLocal, toUtc, zoneOf } from "./zones";

const inCalc = (math: Calculator): boolean => (math.modes.notation ?? "plain") !== "plain";

/** In Calc's notation, as its manual says, a day past the month's end runs on into the next month. */
function dayOf(math: Calculator, year: number, month: number, day: number): number {
  if (!inCalc(math)) return existingDay(year, month, day);
  return dayNumber(year, checkRange("month of a date", month, 1, 12), checkRange("day of a date", day, 1, 31));
}

function wholeYear(math: Calculator, year: Real): number {
  const number = toNumber(year);
  if (Number.isInteger(number)) return checkRange("year of a date", number, -LAST_DAY, LAST_DAY);
  throw new CalcError("type", `A year or a month must be an integer, but found ${math.format(year)}`);
}

function buildDate(
  math: Calculator,
  first: Real,
  month?: number,
  day?: number,
  hour?: number,
  minute = 0,
  second: Real = 0,
): DateForm {
  if (month === undefined) return fromDays(math, first);
  if (day === undefined) return date(dayOf(math, civil(currentDate(math).day).year, wholeYear(math, first), month));
  const number = dayOf(math, astronomicalYear(wholeYear(math, first)), month, day);
  return date(
    number,
    hour === undefined ? undefined : timeOfDay({ hour, minute, rest: Number(nanosecondsOf(math, second)) }),
  );
}

/** What `date` does with other types than numbers. */
export const dateFrom: Readonly<Record<"date" | "string" | "hms", Method>> = {
  date: (math, value, ...rest) => (isDate(value) && rest.length === 0 ? toDays(math, instantOf(value)) : undefined),
  string(math, text, ...rest) {
    if (typeof text !== "string" || rest.length > 0) return undefined;
    return parseDate(math, text, inCalc(math) ? String(math.modes["date-format"]) : undefined);
  },
  hms: (math, ...values) =>
    isHms(values[3]) ? math.add(math.apply("date", ...values.slice(0, 3)), values[3]) : undefined,
};

function requireDate(math: Calculator, value: Value): DateForm {
  if (isDate(value)) return value;
  if (isReal(value)) return fromDays(math, value);
  throw new CalcError("type", `A date or a number is needed, but found ${math.format(value)}`);
}

/** A zone's name on top of the stack is the optional argument. */
const zoneOnTop = (top: Value | undefined): number => (typeof top === "string" ? 2 : 1);

function julian(math: Calculator, value: Value, zone?: Value): Value {
  if (isInteger(value)) return date(Number(value) - JULIAN_OFFSET);
  if (isReal(value))
    return fromUtc(math, zoneOf(math, zone), fromDays(math, add(widened(math), value, float(0.5 - JULIAN_OFFSET))));
  const given = requireDate(math, value);
  if (given.time === undefined) return given.day + JULIAN_OFFSET;
  const days = toDays(
    math,
    instantOf(toUtc(math, zoneOf(math, zone), given)) + BigInt(2 * JULIAN_OFFSET - 1) * BigInt(DAY / 2),
  );
  return isInteger(days) ? float(Number(days)) : days;
}

function unixTime(math: Calculator, value: Value, zone?: Value): Value {
  const epoch = instantOf(date(UNIX_EPOCH));
  if (isReal(value)) return fromUtc(math, zoneOf(math, zone), dateAt(epoch + nanosecondsOf(math, value)));
  return toSeconds(instantOf(toUtc(math, zoneOf(math, zone), requireDate(math, value))) - epoch);
}

function savingHours(math: Calculator, value: Value, given?: Value): Value {
  const [zone, local] = [zoneOf(math, given), requireDate(math, value)];
  if (typeof zone !== "string") return zone.saving;
  // Standard time is the later of the clocks in January and July, whichever hemisphere it is.
  const seasons = [1, 7].map((month) => offsetOfLocal(math, zone, date(dayNumber(civil(local.day).year, month, 1))));
  return math.div(offsetOfLocal(math, zone, local) - Math.max(...seasons), 3600);
}

export const conversionOperators = [
  defineOperator({
    name: "date",
    effect: "year:real month:small? day:small? hour:small? minute:small? second:real? -- date",
    summary: "Makes a date from its parts, from text or from a day number. Of a date, it gives the day number.",
    examples: {
      "2026 12 21 date": "2026-12-21",
      '"21 Dec 2026 9:30pm" date': "2026-12-21T21:30",
      "2000-01-01 date": "730120",
    },
    takes: (top) => (typeof top === "number" && top >= 1 && top <= 31 ? 3 : isHms(top) ? 4 : 1),
    run: buildDate,
  }),
  defineOperator({
    name: "format_date",
    effect: "date:date format:string -- text",
    summary: "Writes a date in a format made of Calc's codes.",
    examples: { '2026-12-21 "Wwww, D Mmmm YYYY" format_date': "Monday, 21 December 2026" },
    run: formatDate,
  }),
  defineOperator({
    name: "now",
    effect: "zone? -- date",
    summary: "The date and time now, in the local zone or another.",
    examples: { "{now 2020-01-01 >} {true} iferror": "true" },
    run: (math, zone) => currentDate(math, zoneOf(math, zone)),
  }),
  defineOperator({
    name: "today",
    effect: "zone? -- date",
    summary: "Today's date, in the local zone or another.",
    examples: { "{today hour} {0} iferror": "0" },
    run: (math, zone) => date(currentDate(math, zoneOf(math, zone)).day),
  }),
  defineOperator({
    name: "julian",
    effect: "date zone? -- count",
    summary: "Converts a date to a Julian day count, or back.",
    examples: { "2000-01-01 julian": "2451545", '2451545.25 "UTC" julian': "2000-01-01T18:00" },
    takes: zoneOnTop,
    run: julian,
  }),
  defineOperator({
    name: "unixtime",
    effect: "date zone? -- seconds",
    summary: "Converts a date to seconds since 1970 UTC, or back.",
    examples: { '2001-09-09T01:46:40 "UTC" unixtime': "1000000000", '0 "Asia/Tokyo" unixtime': "1970-01-01T09:00" },
    takes: zoneOnTop,
    run: unixTime,
  }),
  defineOperator({
    name: "tzconv",
    aliases: ["convert_zone"],
    effect: "date:date from to -- date",
    summary: "Converts a date and time from one time zone to another.",
    examples: { '2026-07-01T12:00 "Europe/Paris" "America/New_York" tzconv': "2026-07-01T06:00" },
    run: (math, value, from, to) => fromUtc(math, zoneOf(math, to), toUtc(math, zoneOf(math, from), value)),
  }),
  defineOperator({
    name: "tzone",
    aliases: ["zone_offset"],
    effect: "zone? date? -- seconds",
    summary: "How many seconds a time zone is behind UTC, now or on a date.",
    examples: { '"PST" tzone': "28800", '"Europe/Paris" 2026-07-01 tzone': "-7200" },
    takes: (top) => (isDate(top) ? 2 : 1),
    run(math, given, value) {
      const zone = zoneOf(math, given);
      if (typeof zone !== "string") return zone.west;
      return offsetOfLocal(math, zone, value === undefined ? currentDate(math, zone) : requireDate(math, value));
    },
  }),
  defineOperator({
    name: "dsadj",
    aliases: ["daylight_saving"],
    effect: "date zone? -- hours",
    summary: "The hours that daylight saving adds to a zone's offset on a date: usually -1 or 0.",
    examples: { '2026-07-01 "PGT" dsadj': "-1" },
    takes: zoneOnTop,
    run: savingHours,
  }),
  defineOperator({
    name: "hms",
    effect: "hours:real minutes:real? seconds:real? -- span",
    summary: "Makes a span of hours, minutes and seconds, from a number of hours or from its parts.",
    examples: { "2.5 hms": "2h30m0s", "1 75 3 hms:3": "2h15m3s" },
    elementwise: true,
    run: (math, hours, minutes, seconds = 0) =>
      minutes === undefined ? spanOfNumber(math, hours) : fromParts(math, hours, minutes, seconds),
  }),
  defineOperator({
    name: "from_hms",
    effect: "span:hms -- hours",
    summary: "A span as a number of hours, or an angle as a number of degrees.",
    examples: { "2h30m from_hms": "2.5" },
    elementwise: true,
    run: hoursOf,
  }),
  defineOperator({
    name: "dates:date-format",
    effect: "format:string digit:small? --",
    summary: "Sets the date format. With a digit, it also replaces the standard format of that number.",
    control(machine, format, digit) {
      const replaced = /^\d$/.test(format) ? machine.variable(`dates:format-${format}`) : undefined;
      const chosen = typeof replaced === "string" ? replaced : format;
      if (digit !== undefined)
        machine.assign(`dates:format-${checkRange("number of a format", digit, 0, 9)}`, chosen, "global");
      machine.setModes({ "date-format": chosen });
    },
  }),
  defineOperator({
    name: "dates:hms-format",
    effect: "format:string --",
    summary: "Sets the HMS format, if it has three markers.",
    control(machine, format) {
      if (!isHmsFormat(format))
        throw new CalcError(
          "domain",
          `An HMS format needs markers for hours, minutes and seconds, but found "${format}"`,
          {
            suggestion: `Try hms, or @ ' ".`,
          },
        );
      machine.setModes({ "hms-format": format });
    },
  }),
];
