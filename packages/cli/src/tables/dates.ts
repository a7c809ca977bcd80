// Dates as spreadsheets show them.

export type DateOrder = "dmy" | "mdy" | "ymd";

/** What a text means in each order that it fits, as an ISO date with any time. */
export type DateReadings = { readonly [order in DateOrder]?: string | undefined };

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const TIME = /(?:T|,? +)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s?(?:([ap])\.?m\.?)?(Z|[-+]\d\d:?\d\d)?$/i;
const NUMERIC = /^(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})$/;
const EAST_ASIAN = /^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]$/;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]?([a-z]{3,9})\.?,?[- /]?(\d{4}|\d\d)$/i;
const MONTH_FIRST = /^([a-z]{3,9})\.?[- /](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(\d{4}|\d\d)$/i;
const LONGEST = 60;

/** Spreadsheets take a year of two digits to lie between 1930 and 2029; POSIX's later pivot suits today's files. */
const LAST_SHORT_YEAR = 68;

/** Reads a date, or returns nothing for other text. `03/04/2026` has two readings. */
export function readDate(cell: string): DateReadings | undefined {
  if (cell.length > LONGEST) return undefined;
  const clock = TIME.exec(cell);
  const time = clock ? timeOf(clock) : "";
  const text = cell.slice(0, clock?.index).replace(WEEKDAY, "");
  const iso = (year = "", month = "", day = ""): string | undefined => isoDate(year, month, day)?.concat(time);
  const certain = (date: string | undefined) => (date === undefined ? undefined : { dmy: date, mdy: date, ymd: date });

  const [, first, mark, second, third] = NUMERIC.exec(text) ?? [];
  if (first?.length === 4) return certain(iso(first, second, third));
  if (first !== undefined) {
    const [dmy, mdy, ymd] = [iso(third, second, first), iso(third, first, second), iso(first, second, third)];
    // Where dates are written with points, the day comes first.
    if (mark === "." && dmy && third?.length === 4) return certain(dmy);
    return (dmy ?? mdy ?? ymd) ? { dmy, mdy, ymd } : undefined;
  }
  const [asian, named, american] = [EAST_ASIAN.exec(text), DAY_FIRST.exec(text), MONTH_FIRST.exec(text)];
  if (asian) return certain(iso(asian[1], asian[2], asian[3]));
  if (named) return certain(iso(named[3], monthNumber(named[2]), named[1]));
  return american ? certain(iso(american[3], monthNumber(american[1]), american[2])) : undefined;
}

/** The order that a date proves, by fitting only one of the two usual ones. */
export function orderOf(readings: DateReadings | undefined): DateOrder | undefined {
  if (!readings || (readings.dmy === undefined) === (readings.mdy === undefined)) return undefined;
  return readings.dmy === undefined ? "mdy" : "dmy";
}

function monthNumber(name = ""): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1);
}

function isoDate(year: string, month: string, day: string): string | undefined {
  if (year.length !== 2 && year.length !== 4) return undefined;
  const century = year.length === 4 ? "" : Number(year) <= LAST_SHORT_YEAR ? "20" : "19";
  const text = `${century}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  // A day that the month lacks runs over into the next month.
  return day.length <= 2 && new Date(text).getUTCDate() === Number(day) ? text : undefined;
}

function timeOf([, hours, minutes, seconds = "", half, zone = ""]: RegExpExecArray): string {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return `T${String(hour).padStart(2, "0")}:${minutes}${seconds}${zone}`;
}
