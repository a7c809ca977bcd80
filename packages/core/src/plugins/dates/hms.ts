// Hours, minutes and seconds: a span of time, or an angle in degrees.
import {
  type Boxed,
  CalcError,
  type Calculator,
  type Context,
  defineType,
  guard,
  type Integer,
  isFloat,
  isFraction,
  isReal,
  type LiteralReader,
  type Real,
} from "@calc/core/kit";
import {
  absolute,
  add,
  divide,
  float,
  floorDivide,
  isFiniteNumber,
  isZero,
  modulo,
  multiply,
  narrow,
  negate,
  orderOfMagnitude,
  sign,
  toFloat,
  widened,
} from "@calc/core/numbers";

export interface Hms extends Boxed {
  readonly type: "hms";
  /** The whole span. It is finite. */
  readonly seconds: Real;
}

declare module "@calc/core/kit" {
  interface Kinds {
    hms: Hms;
  }
}

export const isHms = guard<Hms>("hms");

/** Hours are shown in full, so their number must stay printable. */
const LARGEST_EXPONENT = 1000;

export function hms(seconds: Real): Hms {
  if (!isFiniteNumber(seconds)) throw new CalcError("domain", "Hours, minutes and seconds must be finite");
  if (!isZero(seconds) && Math.abs(orderOfMagnitude(seconds)) > LARGEST_EXPONENT)
    throw new CalcError(
      "overflow",
      `A span must be from 1e-${LARGEST_EXPONENT} to 1e${LARGEST_EXPONENT} seconds, or zero`,
    );
  return { type: "hms", seconds };
}

export function fromParts(math: Context, hours: Real, minutes: Real, seconds: Real): Hms {
  const wide = widened(math);
  return hms(narrow(math, add(wide, multiply(wide, add(wide, multiply(wide, hours, 60), minutes), 60), seconds)));
}

export function hoursOf(math: Context, { seconds }: Hms): Real {
  return divide(math, seconds, 3600);
}

/** The parts of a span, each with the sign of the whole. */
export function partsOf(math: Context, { seconds }: Hms): [hours: Real, minutes: Real, seconds: Real] {
  const signed = (part: Real): Real => (sign(seconds) < 0 ? negate(part) : part);
  const minutes: Integer = floorDivide(math, absolute(seconds), 60);
  const rest = modulo(math, absolute(seconds), 60);
  return [signed(floorDivide(math, minutes, 60)), signed(modulo(math, minutes, 60)), signed(rest)];
}

export const DEFAULT_HMS_FORMAT = `@ ' "`;

/** Splits a format such as `deg, ms` into what follows the hours, the minutes and the seconds. */
function markersOf(format: string): string[] | undefined {
  return /^([^ ,;]+[ ,;]*)([^ ,;][ ,;]*)([^ ,;])$/.exec(format)?.slice(1);
}

export function isHmsFormat(format: string): boolean {
  return format.length <= 40 && markersOf(format) !== undefined;
}

/** Drops the digits that a float result would not show, so that 1.999… hours carries into 2. */
function shown(math: Context, seconds: Real): Real {
  const hidden = math.modes.precision === 34 ? 4 : 0;
  return isFloat(seconds) || isFraction(seconds)
    ? toFloat(math.with({ precision: math.modes.precision - hidden }), seconds)
    : seconds;
}

function format(span: Hms, math: Calculator): string {
  const isPlain = (math.modes.notation ?? "plain") === "plain";
  const chosen = String(math.modes["hms-format"]);
  const markers = isPlain ? ["h", "m", "s"] : markersOf(isHmsFormat(chosen) ? chosen : DEFAULT_HMS_FORMAT);
  const decimal = math.with(
    isPlain ? { radix: 10, grouping: false } : { radix: 10, "leading-zeros": false, "fraction-format": ":" },
  );
  const parts = partsOf(math, hms(absolute(shown(math, span.seconds))));
  return (
    (sign(span.seconds) < 0 ? "-" : "") + parts.map((part, index) => decimal.format(part) + markers?.[index]).join("")
  );
}

export const hmsType = defineType<Hms>({
  name: "hms",
  rank: 42,
  format,
  save: ({ seconds }) => [seconds],
  load: ([seconds]) => (isReal(seconds) && isFiniteNumber(seconds) ? hms(seconds) : undefined),
});

// `30m` alone is a number with an SI suffix, and in a formula `2h` is a product, so those take two parts.
const SPAN = /(-?)(?:(\d{1,999})h)?(?:(\d{1,999})m)?(?:(\d{1,999}(?:\.\d*)?(?:e-?\d+)?)s)?(?![\w.])/y;
const CALC_SPAN =
  /()(?:(\d{1,999})(?:@|[ho](?= ?\d+[m']|[\d.]+[s"])) *)?(?:(\d{1,999})(?:'|(?<=[@ho] *\d+)m) *)?(?:(\d{1,999}(?:\.\d*)?(?:e-?\d+)?)(?:"|(?<=[@ho'm] *[-\d.e]+)s))?/y;

export const readHms: LiteralReader = (text, at, notation, reader) => {
  const isPlain = notation === "rpn" || notation === "infix";
  const pattern = isPlain ? SPAN : CALC_SPAN;
  pattern.lastIndex = at;
  const [whole = "", minus, hours, minutes, seconds] = pattern.exec(text) ?? [];
  const count = [hours, minutes, seconds].filter((part) => part !== undefined).length;
  if (count === 0 || (minus && notation !== "rpn")) return undefined;
  if (isPlain && count === 1 && (notation === "infix" || minutes !== undefined)) return undefined;
  const read = (part = "0"): Real => (/[.e]/.test(part) ? float(part) : add(reader, 0, BigInt(part)));
  const span = fromParts(reader, read(hours), read(minutes), read(seconds));
  return { value: minus ? hms(negate(span.seconds)) : span, end: at + whole.trimEnd().length };
};
