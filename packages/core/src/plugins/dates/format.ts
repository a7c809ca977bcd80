// Dates as text: ISO 8601, or one of Calc's formats.
import type { Calculator } from "@calc/core/kit";
import {
  type Civil,
  civil,
  dayOfYear,
  historicalYear,
  isoWeek,
  JULIAN_OFFSET,
  MONTHS,
  UNIX_EPOCH,
  WEEKDAYS,
  weekday,
} from "./calendar";
import { type Clock, clockOf, DAY, type DateForm, instantOf, SECOND, secondsText, toDays } from "./date";

/** Chosen by their digit. */
const STANDARD_FORMATS = [
  "N",
  "<H:mm:SSpp >Www Mmm D, YYYY",
  "D Mmm YYYY<, h:mm:SS>",
  "Www Mmm BD< hh:mm:ss> YYYY",
  "M/D/Y< H:mm:SSpp>",
  "D.M.Y< h:mm:SS>",
  "M-D-Y< H:mm:SSpp>",
  "D-M-Y< h:mm:SS>",
  "j<, h:mm:SS>",
  "YYddd< hh:mm:ss>",
];

const ISO_FORMAT = "ZYYY-MM-DD<Thh:mm:SS>";

interface Fields extends Civil, Clock {
  readonly value: DateForm;
  readonly math: Calculator;
  /** The year as people count it. It has no sign if the format writes BC. */
  readonly era: number;
}

type Code = (fields: Fields) => string | number;

const padded =
  (code: Code, width: number, fill = "0"): Code =>
  (fields) =>
    String(code(fields)).padStart(width, fill);
const upper =
  (code: Code): Code =>
  (fields) =>
    String(code(fields)).toUpperCase();
const lower =
  (code: Code): Code =>
  (fields) =>
    String(code(fields)).toLowerCase();
const short =
  (code: Code): Code =>
  (fields) =>
    String(code(fields)).slice(0, 3);

/** A number's three codes: bare, padded with zeros, and padded with blanks. */
function numeric(
  [bare, zeros, blanks]: readonly [string, string, string],
  code: Code,
  width = 2,
): Record<string, Code> {
  return { [bare]: code, [zeros]: padded(code, width), [blanks]: padded(code, width, " ") };
}

/** A code in lower case, and the same in capitals. */
function cased(name: string, yes: string, no: string, test: (fields: Fields) => boolean): Record<string, Code> {
  const code: Code = (fields) => (test(fields) ? yes : no);
  return { [name]: code, [name.toUpperCase()]: upper(code) };
}

function named(letter: string, code: Code): Record<string, Code> {
  const [big, small] = [letter, letter.toLowerCase()];
  return {
    [big.repeat(3)]: upper(short(code)),
    [big + small.repeat(2)]: short(code),
    [small.repeat(3)]: lower(short(code)),
    [big.repeat(4)]: upper(code),
    [big + small.repeat(3)]: code,
  };
}

const fullYear: Code = ({ year, era }) => (year > 0 && year < 100 ? `+${year}` : era);

function shortYear(width: number, fill: string): Code {
  return (fields) =>
    fields.year > 1940 && fields.year < 2040 ? String(fields.year % 100).padStart(width, fill) : fullYear(fields);
}

function isoYear(year: number): string {
  return (year < 0 ? "-" : "") + String(Math.abs(year)).padStart(4, "0");
}

function dayCount({ math, value }: Fields, offset: number): string {
  return math.with({ radix: 10 }).format(toDays(math, instantOf(value) + BigInt(2 * offset) * BigInt(DAY / 2)));
}

function makeCodes(): Readonly<Record<string, Code>> {
  const isAd = ({ year }: Fields): boolean => year > 0;
  const isMorning = ({ hour }: Fields): boolean => hour < 12;
  return {
    Y: shortYear(1, "0"),
    YY: shortYear(2, "0"),
    BY: shortYear(2, " "),
    YYY: ({ era }) => era,
    YYYY: fullYear,
    ZYYY: ({ year }) => isoYear(year),
    IYYY: ({ value }) => isoYear(isoWeek(value.day).year),
    Iww: ({ value }) => `W${String(isoWeek(value.day).week).padStart(2, "0")}`,
    ...cased("aa", "ad", "", isAd),
    ...cased("aaa", "ad ", "", isAd),
    ...cased("aaaa", "a.d.", "", isAd),
    ...cased("bb", "", "bc", isAd),
    ...cased("bbb", "", " bc", isAd),
    ...cased("bbbb", "", "b.c.", isAd),
    ...numeric(["M", "MM", "BM"], ({ month }) => month),
    ...named("M", ({ month }) => MONTHS[month - 1] ?? ""),
    ...numeric(["D", "DD", "BD"], ({ day }) => day),
    W: ({ value }) => weekday(value.day),
    w: ({ value }) => weekday(value.day) || 7,
    ...named("W", ({ value }) => WEEKDAYS[weekday(value.day)] ?? ""),
    ...numeric(["d", "ddd", "bdd"], ({ value }) => dayOfYear(value.day), 3),
    ...numeric(["h", "hh", "bh"], ({ hour }) => hour),
    ...numeric(["H", "HH", "BH"], ({ hour }) => hour % 12 || 12),
    ...cased("p", "a", "p", isMorning),
    ...cased("pp", "am", "pm", isMorning),
    ...cased("pppp", "a.m.", "p.m.", isMorning),
    ...numeric(["m", "mm", "bm"], ({ minute }) => minute),
    s: ({ rest }) => secondsText(rest, 1),
    ss: ({ rest }) => secondsText(rest, 2),
    bs: ({ rest }) => secondsText(rest, 2, " "),
    SS: ({ rest }) => (rest === 0 ? "" : secondsText(rest, 2)),
    BS: ({ rest }) => (rest === 0 ? "" : secondsText(rest, 2, " ")),
    ":SS": ({ rest }) => (rest === 0 ? "" : `:${secondsText(rest, 2)}`),
    ":BS": ({ rest }) => (rest === 0 ? "" : `:${secondsText(rest, 2, " ")}`),
    N: (fields) => dayCount(fields, 0),
    n: ({ value }) => value.day,
    J: (fields) => dayCount(fields, JULIAN_OFFSET - 0.5),
    j: ({ value }) => value.day + JULIAN_OFFSET,
    U: ({ value }) => String(instantOf({ ...value, day: value.day - UNIX_EPOCH }) / BigInt(SECOND)),
    X: () => "",
  };
}

let codes: Readonly<Record<string, Code>> | undefined;

/** The codes of a format, longest first, and each other character by itself. */
export function tokensOf(format: string): string[] {
  codes ??= makeCodes();
  const text = /^\d?$/.test(format) ? (STANDARD_FORMATS[Number(format || 1)] ?? "") : format;
  const tokens: string[] = [];
  for (let at = 0; at < text.length; ) {
    let length = 4;
    while (length > 1 && !Object.hasOwn(codes, text.slice(at, at + length))) length--;
    tokens.push(text.slice(at, at + length));
    at += length;
  }
  return tokens;
}

const TIME_CODE = /^(hh?|bh|HH?|BH|mm?|bm|ss?|bs|:?[SB]S|p+|P+)$/;

/** What is left of a format for a pure date: not the part in `<…>`, or else not the run of codes for the time. */
export function withoutTime(tokens: readonly string[]): string[] {
  if (tokens.includes("<")) {
    let inside = false;
    return tokens.filter((token) => {
      if (token === "<" || token === ">") inside = token === "<";
      return !inside;
    });
  }
  const isTime = tokens.map((token) => TIME_CODE.test(token));
  let [start, end] = [isTime.indexOf(true), isTime.lastIndexOf(true) + 1];
  if (start < 0) return [...tokens];
  const isPunctuation = (token = "a"): boolean => /^([^a-z]|T)$/i.test(token);
  if (start > 0) while (isPunctuation(tokens[start - 1])) start--;
  else while (isPunctuation(tokens[end])) end++;
  return [...tokens.slice(0, start), ...tokens.slice(end)];
}

export function formatDate(math: Calculator, value: DateForm, format: string): string {
  math.charge(100 + 50 * format.length);
  const all = tokensOf(format);
  const parts = civil(value.day);
  const year = historicalYear(parts.year);
  const era = all.some((token) => /^(bb+|BB+)$/.test(token)) ? Math.abs(year) : year;
  const fields = { ...parts, ...clockOf(value), value, math, era };
  return (value.time === undefined ? withoutTime(all) : all)
    .map((token) => (token === "<" || token === ">" ? "" : (codes?.[token]?.(fields) ?? token)))
    .join("");
}

/** As it is written in the current notation. */
export function dateText(value: DateForm, math: Calculator): string {
  if ((math.modes.notation ?? "plain") === "plain") return formatDate(math, value, ISO_FORMAT);
  const format = String(math.modes["date-format"]);
  const text = formatDate(math, value, format);
  return format.startsWith("X") ? text : `<${text}>`;
}
