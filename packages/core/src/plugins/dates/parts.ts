// Operators that take dates apart, and that find related dates.
import { type Calculator, defineOperator, isReal, type Method, type Operator, type Value } from "@calc/core/kit";
import {
  checkRange,
  civil,
  dayNumber,
  dayOfYear,
  daysInMonth,
  historicalYear,
  isoWeek,
  weekday,
  weekStart,
} from "./calendar";
import { addMonths, clockOf, type DateForm, date, fromDays, toSeconds } from "./date";
import { hms, isHms, partsOf } from "./hms";

function part(name: string, summary: string, shown: string, read: (value: DateForm) => Value): Operator {
  const examples = { [`2026-12-21T09:30:15 ${name}`]: shown };
  return defineOperator({
    name,
    effect: `date:date -- ${name}`,
    summary,
    examples,
    elementwise: true,
    run: (_math, value) => read(value),
  });
}

/** A day of a date's month. Zero, or one past the end, means the last. */
function dayOfMonth(value: DateForm, day: number): number {
  const { year, month } = civil(value.day);
  return dayNumber(year, month, Math.min(checkRange("day of a month", day, 0, 31) || 31, daysInMonth(year, month)));
}

export const partOperators: readonly Operator[] = [
  part("year", "The year of a date. The one before 1 is -1.", "2026", ({ day }) => historicalYear(civil(day).year)),
  part("month", "The month of a date, from 1 to 12.", "12", ({ day }) => civil(day).month),
  part("day", "The day of the month.", "21", ({ day }) => civil(day).day),
  part("hour", "The hour of a date or a span.", "9", (value) => clockOf(value).hour),
  part("minute", "The minute of a date or a span.", "30", (value) => clockOf(value).minute),
  part("second", "The second of a date or a span.", "15", (value) => toSeconds(BigInt(clockOf(value).rest))),
  part("weekday", "The day of the week, from 0 for Sunday to 6.", "1", ({ day }) => weekday(day)),
  part("yearday", "The day of the year, from 1 to 366.", "355", ({ day }) => dayOfYear(day)),
  part("isoweek", "The ISO 8601 week of the year, from 1 to 53.", "52", ({ day }) => isoWeek(day).week),
  {
    ...part("timeofday", "The time of day, as a span since midnight.", "9h30m15s", ({ time = 0 }) =>
      hms(toSeconds(BigInt(time))),
    ),
    names: { calc: "time" },
  },
  defineOperator({
    name: "incmonth",
    aliases: ["add_months"],
    effect: "date:date months:small? -- date",
    summary: "Adds months, one by default. A day that the new month lacks becomes its last.",
    examples: { "2020-12-31 2 incmonth": "2021-02-28" },
    elementwise: true,
    takes: countOnTop,
    run: (_math, value, months = 1) => addMonths(value, months),
  }),
  defineOperator({
    name: "incyear",
    aliases: ["add_years"],
    effect: "date:date years:small? -- date",
    summary: "Adds years, one by default.",
    examples: { "2024-02-29 incyear": "2025-02-28" },
    elementwise: true,
    takes: countOnTop,
    run: (_math, value, years = 1) => addMonths(value, 12 * years),
  }),
  defineOperator({
    name: "newmonth",
    aliases: ["month_start"],
    effect: "date:date day:small? -- date",
    summary: "The first day of a date's month, or another of its days. Day 0 is the last.",
    examples: { "2026-12-21 newmonth": "2026-12-01", "2024-02-10 0 newmonth": "2024-02-29" },
    elementwise: true,
    takes: countOnTop,
    run: (_math, value, day = 1) => date(dayOfMonth(value, day)),
  }),
  defineOperator({
    name: "newyear",
    aliases: ["year_start"],
    effect: "date:date day:small? -- date",
    summary: "The first day of a date's year, or another of its days. Day 0 is the last, and -1 to -12 start a month.",
    examples: { "2026-12-21 newyear": "2026-01-01", "2026-12-21 -3 newyear": "2026-03-01" },
    elementwise: true,
    takes: countOnTop,
    run(_math, value, day = 1) {
      const { year } = civil(value.day);
      if (checkRange("day of a year", day, -12, 366) < 0) return date(dayNumber(year, -day, 1));
      return date(Math.min(dayNumber(year, 1, day || 366), dayNumber(year, 12, 31)));
    },
  }),
  defineOperator({
    name: "newweek",
    aliases: ["week_start"],
    effect: "date:date weekday:small? -- date",
    summary: "The Sunday, or another weekday, on or before a date.",
    examples: { "2026-12-23 newweek": "2026-12-20", "2026-12-23 1 newweek": "2026-12-21" },
    elementwise: true,
    takes: countOnTop,
    run: (_math, value, first = 0) => date(weekStart(value.day, checkRange("weekday", first, 0, 6))),
  }),
  defineOperator({
    name: "pwday",
    aliases: ["previous_weekday"],
    effect: "date:date day:small? weekday:small? -- day",
    summary: "The day of the month of the Sunday, or another weekday, on or before a date or a day of its month.",
    examples: { "2026-11-01 31 4 pwday:3": "26" },
    takes: countOnTop,
    run(_math, value, day, wanted = 0) {
      const from = day === undefined ? value.day : dayOfMonth(value, day);
      return civil(weekStart(from, checkRange("weekday", wanted, 0, 6))).day;
    },
  }),
];

/** A number on top of the stack is the optional argument. */
function countOnTop(top: Value | undefined): number {
  return isReal(top) ? 2 : 1;
}

/** A real stands for the date with that day number. */
export const dayNumberMethods: Readonly<Record<string, Method>> = Object.fromEntries(
  partOperators.map(({ name }): [string, Method] => [
    name,
    (math, first, ...rest) => (isReal(first) ? math.apply(name, fromDays(math, first), ...rest) : undefined),
  ]),
);

function spanPart(index: number): Method {
  return (math: Calculator, span) => (isHms(span) ? partsOf(math, span)[index] : undefined);
}

export const spanPartMethods = { hour: spanPart(0), minute: spanPart(1), second: spanPart(2) };
