// The Gregorian calendar, extended backwards. Day 1 is January 1 of the year 1. Years here are astronomical: 0 is 1 BC.
import { CalcError } from "@calc/core/kit";

export interface Civil {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
] as const;

export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"] as const;

export const UNIX_EPOCH = 719163;

/** The Julian day number of day 0. */
export const JULIAN_OFFSET = 1721425;

function floorModulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Months and days past the end run on into the next year or month. */
export function dayNumber(year: number, month: number, day: number): number {
  // Counted from March, the leap day comes last and the months' lengths repeat every five months, or 153 days.
  const years = year + Math.floor((month - 3) / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * floorModulo(month - 3, 12) + 2) / 5) + day - 306;
}

export function civil(number: number): Civil {
  let year = Math.floor(number / 365.2425) + 2;
  while (dayNumber(year, 1, 1) > number) year--;
  let month = Math.floor((number - dayNumber(year, 1, 1)) / 31) + 1;
  if (dayNumber(year, month + 1, 1) <= number) month++;
  return { year, month, day: number - dayNumber(year, month, 0) };
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

/** 0 is Sunday. */
export function weekday(number: number): number {
  return floorModulo(number, 7);
}

/** The last day with this weekday on or before a day. */
export function weekStart(number: number, first: number): number {
  return number - floorModulo(number - first, 7);
}

export function dayOfYear(number: number): number {
  return number - dayNumber(civil(number).year, 1, 0);
}

/** By ISO 8601, a week starts on Monday and belongs to the year of its Thursday. */
export function isoWeek(number: number): { year: number; week: number } {
  const thursday = weekStart(number, 1) + 3;
  return { year: civil(thursday).year, week: Math.ceil(dayOfYear(thursday) / 7) };
}

/** People count years without a zero: -1 is 1 BC. */
export function historicalYear(year: number): number {
  return year > 0 ? year : year - 1;
}

export function astronomicalYear(year: number): number {
  if (year === 0) throw new CalcError("domain", "There is no year 0: the year before 1 is -1");
  return year > 0 ? year : year + 1;
}

export function checkRange(what: string, value: number, lowest: number, highest: number): number {
  if (value >= lowest && value <= highest) return value;
  throw new CalcError("domain", `The ${what} must be from ${lowest} to ${highest}, but found ${value}`);
}

/** The number of a day that must exist. */
export function existingDay(year: number, month: number, day: number): number {
  const length = daysInMonth(year, checkRange("month of a date", month, 1, 12));
  if (day >= 1 && day <= length) return dayNumber(year, month, day);
  const name = `${MONTHS[month - 1]} ${historicalYear(year)}`;
  throw new CalcError("domain", `There is no such date: ${name} has ${length} days, and no day ${day}`);
}
