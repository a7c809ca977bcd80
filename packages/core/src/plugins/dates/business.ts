// Arithmetic in business days.
import { CalcError, type Calculator, defineOperator, isInteger, isReal, type Value } from "@calc/core/kit";
import {
  DAY,
  type DateForm,
  date,
  daysToNanoseconds,
  divideInstant,
  isDate,
  nanosecondsOf,
  SECOND,
  toDays,
} from "./date";
import { type Hms, isHms } from "./hms";
import { WorkCalendar } from "./holidays";

/** Nanoseconds since opening time. Times outside business hours count as the first or the last second. */
function worked({ opens, closes }: WorkCalendar, { time = opens }: DateForm): number {
  return time >= closes ? closes - opens - SECOND : Math.max(0, time - opens);
}

/** In Calc's notation, 24 hours are one business day however long that is. Elsewhere a span is working time. */
function workingTime(math: Calculator, span: Hms, length: number): bigint {
  const time = nanosecondsOf(math, span.seconds);
  return math.modes.notation === "calc" ? (time * BigInt(length)) / BigInt(DAY) : time;
}

function advance(math: Calculator, start: DateForm, by: Value, direction: 1 | -1): DateForm {
  if (!isReal(by) && !isHms(by))
    throw new CalcError("type", `A number of business days or a span is needed, but found ${math.format(by)}`);
  if (math.equal(by, 0)) return start;
  const calendar = new WorkCalendar(math);
  const length = calendar.closes - calendar.opens;
  const step = BigInt(direction) * (isHms(by) ? workingTime(math, by, length) : daysToNanoseconds(math, by, length));
  const [days, rest] = divideInstant(BigInt(worked(calendar, start)) + step, length);
  math.charge(Math.abs(days));
  // Going forwards, a holiday counts as the business day before it; going backwards, as the one after.
  const forwards = step > 0n ? 1 : -1;
  let day = start.day;
  while (calendar.isHoliday(day)) day -= forwards;
  for (let left = Math.abs(days); left > 0; left--) {
    do day += forwards;
    while (calendar.isHoliday(day));
  }
  return date(day, start.time === undefined && isInteger(by) ? undefined : calendar.opens + rest);
}

function between(math: Calculator, later: DateForm, earlier: DateForm): Value {
  if (later.day < earlier.day) return math.neg(between(math, earlier, later));
  const calendar = new WorkCalendar(math);
  const length = calendar.closes - calendar.opens;
  math.charge(later.day - earlier.day);
  let days = 0;
  for (let day = earlier.day + 1; day <= later.day; day++) if (!calendar.isHoliday(day)) days++;
  if (later.day > earlier.day && calendar.isHoliday(later.day) && !calendar.isHoliday(earlier.day)) days++;
  return toDays(
    math,
    BigInt(days) * BigInt(length) + BigInt(worked(calendar, later) - worked(calendar, earlier)),
    length,
  );
}

function requireDate(math: Calculator, value: Value): DateForm {
  if (isDate(value)) return value;
  throw new CalcError("type", `Business days are counted from a date, but found ${math.format(value)}`);
}

export const businessOperators = [
  defineOperator({
    name: "badd",
    aliases: ["business_add"],
    effect: "date days -- date",
    summary: "Adds business days to a date, skipping weekends or whatever the variable Holidays lists.",
    examples: { "2026-12-18 1 badd": "2026-12-21" },
    run: (math, x, y) => (isDate(y) ? advance(math, y, x, 1) : advance(math, requireDate(math, x), y, 1)),
  }),
  defineOperator({
    name: "bsub",
    aliases: ["business_sub"],
    effect: "date days -- date",
    summary: "Subtracts business days from a date, or counts those between two dates.",
    examples: { "2026-12-21 1 bsub": "2026-12-18", "2026-12-21 2026-12-14 bsub": "5" },
    run: (math, x, y) =>
      isDate(y) ? between(math, requireDate(math, x), y) : advance(math, requireDate(math, x), y, -1),
  }),
  defineOperator({
    name: "holiday",
    effect: "date:date -- boolean",
    summary: "Whether a date is a weekend or a holiday.",
    examples: { "2026-12-20 holiday": "true" },
    elementwise: true,
    run: (math, value) => new WorkCalendar(math).isHoliday(value.day),
  }),
];
