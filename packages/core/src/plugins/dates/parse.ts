// Reads dates in ISO 8601, in the current format, or in free form.
import { CalcError, type Context } from "@calc/core/kit";
import { float } from "@calc/core/numbers";
import {
  astronomicalYear,
  checkRange,
  civil,
  dayNumber,
  existingDay,
  isoWeek,
  MONTHS,
  WEEKDAYS,
  weekStart,
} from "./calendar";
import { type DateForm, date, dateAt, fromDays, instantOf, MINUTE, readSeconds, timeOfDay } from "./date";
import { tokensOf, withoutTime } from "./format";
import { currentDate } from "./zones";

const ISO =
  /(-?\d{4,11})-(?:(\d\d)-(\d\d)|W(\d\d)-(\d))(?:T(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?(?:Z|([-+]\d\d):(\d\d))?)?(?![\w.])/y;

function isoWeekDay(year: number, week: number, day: number): number {
  checkRange("week of this year", week, 1, isoWeek(dayNumber(year, 12, 28)).week);
  return weekStart(dayNumber(year, 1, 4), 1) + 7 * (week - 1) + checkRange("day of a week", day, 1, 7) - 1;
}

/** An ISO date at `at`. A time with an offset becomes the same moment in UTC. */
export function matchIso(text: string, at: number): { readonly end: number; build(): DateForm } | undefined {
  ISO.lastIndex = at;
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [whole, year, month, day, week, dayOfWeek, hour, minute, second, east = "+0", eastMinutes = "0"] = match;
  const build = (): DateForm => {
    const number = week
      ? isoWeekDay(Number(year), Number(week), Number(dayOfWeek))
      : existingDay(Number(year), Number(month), Number(day));
    if (hour === undefined) return date(number);
    const local = date(number, timeOfDay({ hour: Number(hour), minute: Number(minute), rest: readSeconds(second) }));
    const offset = 60 * Number(east) + Number(east.charAt(0) + eastMinutes);
    return dateAt(instantOf(local) - BigInt(offset * MINUTE));
  };
  return { end: at + whole.length, build };
}

function unreadable(text: string, reason: string): CalcError {
  return new CalcError("syntax", `"${text}" is not a date: ${reason}`, {
    suggestion: "Write it like 2026-12-21, or Dec 21, 2026.",
  });
}

const TIME =
  /(?<![\d.])(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?)? *(a\.m\.|p\.m\.|[ap]m?|noon|n|midnight|mid|m)?(?![a-z\d])|\b(noon|midnight|mid)\b/g;

/** Finds the time of day, and returns it with the rest of the text. */
function takeTime(text: string): [time: number | undefined, rest: string] {
  for (const match of text.matchAll(TIME)) {
    const [whole, hours = "12", minutes, seconds, suffix, word] = match;
    const half = (suffix ?? word)?.charAt(0);
    if (minutes === undefined && half === undefined) continue;
    let hour = Number(hours);
    if (half)
      hour =
        (checkRange("hour on a 12-hour clock", hour, "nm".includes(half) ? 12 : 1, 12) % 12) +
        ("pn".includes(half) ? 12 : 0);
    const time = timeOfDay({ hour, minute: Number(minutes ?? 0), rest: readSeconds(seconds) });
    return [time, `${text.slice(0, match.index)} ${text.slice(match.index + whole.length)}`];
  }
  return [undefined, text];
}

/** Two digits mean a year from 1940 to 2039, unless they have a sign or an era. */
function yearOf(text: string, era: string | undefined): number {
  const year = Number(text);
  if (era === "bc") return astronomicalYear(-Math.abs(year));
  if (era || !/^\d\d?$/.test(text)) return astronomicalYear(year);
  return year + (year < 40 ? 2000 : 1900);
}

type Field = "year" | "month" | "day";

function fieldOf(token: string): Field | undefined {
  if (/^[BZ]?Y+$/.test(token)) return "year";
  if (/^(B?M+|[Mm]mm+)$/.test(token)) return "month";
  return /^B?D+$/.test(token) ? "day" : undefined;
}

/** Reads a format whose numbers have nothing between them, such as `YYYYMMDD` or `YYddd`. */
function packedDay(text: string, format: string): number | undefined {
  const tokens = withoutTime(tokensOf(format)).filter((token) => /[a-wyz]/i.test(token));
  if (!/^\d+$/.test(text) || tokens.join("").length !== text.length) return undefined;
  const found = new Map<string | undefined, string>();
  let at = 0;
  for (const token of tokens) {
    found.set(token === "ddd" ? token : fieldOf(token), text.slice(at, at + token.length));
    at += token.length;
  }
  const [year, ordinal] = [found.get("year"), found.get("ddd")];
  if (year === undefined || found.has(undefined)) return undefined;
  if (ordinal) return dayNumber(yearOf(year, undefined), 1, checkRange("day of a year", Number(ordinal), 1, 366));
  return existingDay(yearOf(year, undefined), Number(found.get("month") ?? 1), Number(found.get("day") ?? 1));
}

function indexOfName(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
}

/** Without a format to give their order, a day and a month that could be swapped are refused. */
function freeDay(math: Context, original: string, text: string, format: string | undefined): number {
  const found: Partial<Record<Field, string>> = {};
  let era: string | undefined;
  for (const word of text
    .replace(/\b([ab])\.([dc])\./g, "$1$2")
    .replace(/(?<=\d)(st|nd|rd|th)\b/g, "")
    .match(/[a-z]+/g) ?? []) {
    const month = indexOfName(MONTHS, word) + 1;
    if (month > 0 && !found.month) found.month = String(month);
    else if (word === "ad" || word === "bc") era = word;
    else if (indexOfName(WEEKDAYS, word) < 0) throw unreadable(original, `"${word}" is no month or weekday`);
  }
  let numbers: string[] = text.match(/(?<![\da-z])[-+]\d+|\d+/g) ?? [];
  const take = (field: Field, test: (number: string) => boolean): void => {
    const index = found[field] ? -1 : numbers.findIndex(test);
    if (index >= 0) found[field] = numbers.splice(index, 1).join("");
  };
  // Day counts that a format has shown beside the date are ignored.
  if (numbers.length > (found.month ? 2 : 3)) numbers = numbers.filter((number) => number.length < 5);
  const yearLeads = /^\d{3}/.test(numbers[0] ?? "");
  take("year", (number) => !/^\d\d?$/.test(number) || Number(number) > 31);
  const order = new Set<Field>([
    ...tokensOf(format ?? "M D Y").flatMap((token) => fieldOf(token) ?? []),
    "month",
    "day",
    "year",
  ]);
  const open = (): Field[] => [...(yearLeads ? (["month", "day"] as const) : order)].filter((field) => !found[field]);
  if (numbers.length === open().length && !found.year) {
    const place = open().indexOf("year");
    found.year = numbers.splice(place, 1).join("");
  }
  take("day", (number) => Number(number) > 12);
  if (format === undefined && !yearLeads && numbers.length === 2 && Number(numbers[0]) !== Number(numbers[1]))
    throw unreadable(original, "it is ambiguous, since its day and month could be swapped");
  for (const field of open()) if (field !== "year") take(field, () => true);
  if (numbers.length > 0 || !found.month || !found.day)
    throw unreadable(original, "it needs one day, one month and a year");
  const year = found.year ? yearOf(found.year, era) : civil(currentDate(math).day).year;
  return existingDay(year, Number(found.month), Number(found.day));
}

/** Reads a whole text as a date. `format` is Calc's current one, if its notation applies. */
export function parseDate(math: Context, original: string, format?: string): DateForm {
  if (original.length > 200) throw unreadable(`${original.slice(0, 20)}…`, "it is too long");
  math.charge(1000 + 50 * (format?.length ?? 0));
  const text = original.trim();
  const iso = matchIso(text, 0);
  if (iso?.end === text.length) return iso.build();
  const [time, rest] = takeTime(text.toLowerCase());
  const packed = packedDay(rest.trim(), format ?? "YYYYMMDD");
  if (packed !== undefined) return date(packed, time);
  if (format !== undefined && /^-?\d+(\.\d*)?$/.test(text))
    return text.includes(".") ? fromDays(math, float(text)) : date(Number(text));
  return date(freeDay(math, original, rest, format), time);
}
