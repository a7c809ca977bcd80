// Time zones. As in Calc, an offset is in seconds west of Greenwich.
import { CalcError, type Context, isReal, isSymbol, type Value } from "@calc/core/kit";
import { multiply, toNumber } from "@calc/core/numbers";
import { UNIX_EPOCH } from "./calendar";
import { type DateForm, date, dateAt, instantOf, SECOND } from "./date";
import { isHms } from "./hms";

/** A fixed offset with the hours that daylight saving adds to it, or an IANA zone. */
export type Zone = { readonly west: number; readonly saving: number } | string;

/** Calc's names for standard, daylight and generalized time, the hours west, and the place whose rules apply. */
const NAMED = [
  ["YST", "YDT", "YGT", 9, "America/Anchorage"],
  ["PST", "PDT", "PGT", 8, "America/Los_Angeles"],
  ["MST", "MDT", "MGT", 7, "America/Denver"],
  ["CST", "CDT", "CGT", 6, "America/Chicago"],
  ["EST", "EDT", "EGT", 5, "America/New_York"],
  ["AST", "ADT", "AGT", 4, "America/Halifax"],
  ["NST", "NDT", "NGT", 3.5, "America/St_Johns"],
  ["GMT", "BST", "BGT", 0, "Europe/London"],
  ["WET", "WETDST", "WEGT", 0, "Europe/Lisbon"],
  ["MET", "METDST", "MEGT", -1, "Europe/Berlin"],
  ["MEZ", "MESZ", "MEGZ", -1, "Europe/Berlin"],
  ["CET", "CEST", "CEGT", -1, "Europe/Berlin"],
] as const;

const UTC: Zone = { west: 0, saving: 0 };

export function namedZone(name: string): Zone | undefined {
  if (name === "UTC") return UTC;
  for (const [standard, daylight, general, hours, place] of NAMED) {
    if (name === standard) return { west: 3600 * hours, saving: 0 };
    if (name === daylight) return { west: 3600 * (hours - 1), saving: -1 };
    if (name === general) return place;
  }
  return undefined;
}

/** The zone that a value names. Without one it is the variable `TimeZone`, else the host's zone, else UTC. */
export function zoneOf(math: Context, given?: Value): Zone {
  const isLocal = (value?: Value): boolean => value === undefined || (isSymbol(value) ? value.name : value) === "local";
  const value = isLocal(given) ? math.variable("TimeZone") : given;
  if (value === undefined || isLocal(value)) return math.host.timeZone?.() ?? UTC;
  const name = isSymbol(value) ? value.name : value;
  if (typeof name === "string") return namedZone(name.toUpperCase()) ?? name;
  const west = isHms(value) ? toNumber(value.seconds) : isReal(value) ? toNumber(multiply(math, value, 3600)) : NaN;
  if (Math.abs(west) <= 86400) return { west: Math.round(west) + 0, saving: 0 };
  throw new CalcError(
    "type",
    `A time zone is a name, or up to 24 hours west of Greenwich, but found ${math.format(value)}`,
  );
}

const MOST_FORMATTERS = 64;
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatterFor(timeZone: string): Intl.DateTimeFormat {
  let formatter = formatters.get(timeZone);
  if (formatter) return formatter;
  try {
    formatter = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw new CalcError("unknown-name", `There is no time zone named "${timeZone}"`, {
      suggestion: 'Use an IANA name such as "Europe/Paris", one of Calc\'s such as EST, or hours west of Greenwich.',
    });
  }
  if (formatters.size >= MOST_FORMATTERS) formatters.clear();
  formatters.set(timeZone, formatter);
  return formatter;
}

const STEPS_TO_LOOK_UP = 2000;

/** JavaScript's dates reach this far from 1970. Beyond it no zone's rules are known anyway. */
const LAST_MILLISECOND = 8.64e15;

/** The offset at a moment in UTC. */
function offsetAt(math: Context, zone: Zone, utc: DateForm): number {
  if (typeof zone !== "string") return zone.west;
  math.charge(STEPS_TO_LOOK_UP);
  const milliseconds = (utc.day - UNIX_EPOCH) * 86_400_000 + Math.floor((utc.time ?? 0) / 1e6);
  const text = formatterFor(zone).format(Math.max(-LAST_MILLISECOND, Math.min(LAST_MILLISECOND, milliseconds)));
  const [, side, hours = 0, minutes = 0, seconds = 0] = /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const size = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  return side === "+" ? 0 - size : size;
}

function shifted(value: DateForm, seconds: number): DateForm {
  return dateAt(instantOf(value) + BigInt(seconds) * BigInt(SECOND));
}

/** The offset at a local time. An hour that repeats means its first pass, and one that is skipped, the hour after. */
export function offsetOfLocal(math: Context, zone: Zone, local: DateForm): number {
  const fits = (offset: number): boolean => offsetAt(math, zone, shifted(local, offset)) === offset;
  const before = offsetAt(math, zone, shifted(local, -86400));
  if (fits(before)) return before;
  const after = offsetAt(math, zone, shifted(local, 86400));
  return fits(after) ? after : before;
}

export function toUtc(math: Context, zone: Zone, local: DateForm): DateForm {
  return shifted(local, offsetOfLocal(math, zone, local));
}

export function fromUtc(math: Context, zone: Zone, utc: DateForm): DateForm {
  return shifted(utc, -offsetAt(math, zone, utc));
}

/** The time now, to the second. */
export function currentDate(math: Context, zone: Zone = zoneOf(math)): DateForm {
  if (!math.host.now)
    throw new CalcError("host", "The current date is needed, but this calculator has no clock", {
      suggestion: "Give the engine a host with a now function.",
    });
  return fromUtc(math, zone, shifted(date(UNIX_EPOCH), Math.floor(math.host.now() / 1000)));
}
