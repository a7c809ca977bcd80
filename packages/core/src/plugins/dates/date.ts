// A date is a reading of a calendar and a clock. It has no time zone.
import { type Boxed, CalcError, type Context, guard, integer, isInteger, type Real } from "@calc/core/kit";
import { divide, fromScaled, multiply, quotientFloat, roundToInteger, widened } from "@calc/core/numbers";
import { checkRange, civil, dayNumber, daysInMonth } from "./calendar";

export interface DateForm extends Boxed {
  readonly type: "date";
  readonly day: number;
  /** Nanoseconds since midnight. A pure date has none. */
  readonly time?: number;
}

declare module "@calc/core/kit" {
  interface Kinds {
    date: DateForm;
  }
}

export const isDate = guard<DateForm>("date");

export const SECOND = 1e9;
export const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** About 27 billion years, which keeps all calendar arithmetic exact in JavaScript numbers. */
export const LAST_DAY = 1e13;

export function date(day: number, time?: number): DateForm {
  if (!(Math.abs(day) <= LAST_DAY)) throw new CalcError("overflow", "A date must lie within 27 billion years of now");
  return time === undefined ? { type: "date", day } : { type: "date", day, time };
}

/** Nanoseconds since the start of day 0. */
export function instantOf({ day, time = 0 }: DateForm): bigint {
  return BigInt(day) * BigInt(DAY) + BigInt(time);
}

/** Whole periods, rounded down, and the nanoseconds that are left. */
export function divideInstant(instant: bigint, period: number): [count: number, rest: number] {
  const length = BigInt(period);
  const rest = ((instant % length) + length) % length;
  return [Number((instant - rest) / length), Number(rest)];
}

export function dateAt(instant: bigint): DateForm {
  return date(...divideInstant(instant, DAY));
}

export function nanosecondsOf(math: Context, seconds: Real): bigint {
  return BigInt(roundToInteger(math, multiply(widened(math), seconds, SECOND), "half-even"));
}

/**
 * The nanoseconds in a number of days of this length. Of a day number's digits, 12 go to reach the second, so any
 * finer than the precision allows are noise: 7/24 of a day is 7 hours.
 */
export function daysToNanoseconds(math: Context, days: Real, length = DAY): bigint {
  const grain = 10 ** Math.min(9, Math.max(0, 21 - math.modes.precision));
  const wide = widened(math);
  const grains = divide(wide, multiply(wide, days, length), grain);
  return BigInt(roundToInteger(math, grains, "half-even")) * BigInt(grain);
}

/** The date with this day number. Only an integer gives a pure date. */
export function fromDays(math: Context, days: Real): DateForm {
  return isInteger(days) ? date(Number(days)) : dateAt(daysToNanoseconds(math, days));
}

/** Nanoseconds as days of this length: an integer if they are whole. */
export function toDays(math: Context, nanoseconds: bigint, length = DAY): Real {
  const [count, rest] = divideInstant(nanoseconds, length);
  return rest === 0 ? count : quotientFloat(math, nanoseconds, BigInt(length));
}

/** Nanoseconds as seconds, exactly. */
export function toSeconds(nanoseconds: bigint): Real {
  const whole = nanoseconds % BigInt(SECOND) === 0n;
  return whole ? integer(nanoseconds / BigInt(SECOND)) : fromScaled({ coefficient: nanoseconds, exponent: -9 });
}

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  /** Nanoseconds since the minute began. */
  readonly rest: number;
}

export function clockOf({ time = 0 }: DateForm): Clock {
  return { hour: Math.floor(time / HOUR), minute: Math.floor((time % HOUR) / MINUTE), rest: time % MINUTE };
}

export function timeOfDay({ hour, minute, rest }: Clock): number {
  checkRange("second of a time", Math.floor(rest / SECOND), 0, 59);
  return (
    checkRange("hour of a time", hour, 0, 23) * HOUR + checkRange("minute of a time", minute, 0, 59) * MINUTE + rest
  );
}

/** Reads seconds such as `07.25` as nanoseconds. */
export function readSeconds(text = "0"): number {
  const [whole = "", decimals = ""] = text.split(".");
  return Number(whole) * SECOND + Number(decimals.padEnd(9, "0").slice(0, 9));
}

/** Writes nanoseconds as seconds, with at least `width` characters before any point. */
export function secondsText(nanoseconds: number, width: number, fill = "0"): string {
  const decimals = String(nanoseconds % SECOND)
    .padStart(9, "0")
    .replace(/0+$/, "");
  return String(Math.floor(nanoseconds / SECOND)).padStart(width, fill) + (decimals && `.${decimals}`);
}

/** A day that the new month lacks becomes its last. */
export function addMonths(value: DateForm, count: number): DateForm {
  const { year, month, day } = civil(value.day);
  return date(dayNumber(year, month + count, Math.min(day, daysInMonth(year, month + count))), value.time);
}
