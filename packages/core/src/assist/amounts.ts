// Numbers as spreadsheets show them: grouped, with a currency or a percent sign, and negative in several ways.

export type DecimalMark = "point" | "comma";

/** What a text means under each decimal mark that it fits, as JavaScript would write the number. */
export type Readings = { readonly [mark in DecimalMark]?: string | undefined };

const CODES = "USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|HUF|ZAR|KRW|SGD|HKD|TRY|RUB";
const CURRENCY = `[A-Z]{0,2}\\p{Sc}|${CODES}|kr\\.?|zł|Kč|Ft|Fr\\.|円|元`;
const LONGEST_DECORATION = 16;

const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  // The second kind of grouping is India's: 12,34,567.
  point: /^(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(?:e([-+]?\d{1,9}))?$/i,
  comma: /^(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d+))?(?:e([-+]?\d{1,9}))?$/i,
};

/** What may stand before and after the digits, once the currency and spaces are gone, and whether it negates them. */
const SIGNS: ReadonlyMap<string, boolean> = new Map(
  Object.entries({ "|": false, "+|": false, "-|": true, "|-": true, "(|)": true }),
);

let currency: RegExp | undefined;

/** Reads a number. The result is empty for other text, and has two different readings for the likes of `1,234`. */
export function readAmount(cell: string): Readings {
  currency ??= new RegExp(CURRENCY, "u");
  // Full-width digits become plain ones, but a superscript or a fraction must not.
  const text = cell.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
  const bare = text.replace(currency, "").trim();
  // The accounting format shows zero as a dash after the currency.
  if (bare === "-" && bare !== text.trim()) return { point: "0", comma: "0" };
  const start = bare.search(/[.,]?\d/);
  const tail = bare.slice(-LONGEST_DECORATION).search(/(?<=\d\.?)[^\d.]*$/);
  if (start < 0 || tail < 0 || isInside(text, currency)) return {};
  const end = Math.max(0, bare.length - LONGEST_DECORATION) + tail;
  const around = `${bare.slice(0, start)}|${bare.slice(end)}`.replace(/\s/g, "");
  const isNegative = SIGNS.get(around.replace("%", ""));
  if (isNegative === undefined) return {};
  const read = (mark: DecimalMark): string | undefined => {
    const [, whole, places, power] = DIGITS[mark].exec(bare.slice(start, end)) ?? [];
    if (whole === undefined) return undefined;
    const exponent = Number(power ?? 0) - (around.includes("%") ? 2 : 0);
    const fraction = places === undefined ? "" : `.${places}`;
    return `${isNegative ? "-" : ""}${whole.replace(/\D/g, "")}${fraction}${power || exponent ? `e${exponent}` : ""}`;
  };
  return { point: read("point"), comma: read("comma") };
}

/** Whether a currency stands between digits, as in `5$5`. */
function isInside(text: string, pattern: RegExp): boolean {
  const at = text.search(pattern);
  return at > 0 && /\d/.test(text.slice(0, at)) && /\d/.test(text.slice(at));
}

/** The decimal mark that a text proves, by fitting only that one. */
export function markOf({ point, comma }: Readings): DecimalMark | undefined {
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? "comma" : "point";
}
