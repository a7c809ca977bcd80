// @calc/core/dates: dates, spans of hours, minutes and seconds, time zones and business days.
import { unevaluatedMethods } from "@calc/core/formula";
import { definePlugin, defineType } from "@calc/core/kit";
import { anglesAsHms, dateMethods, hmsMethods } from "./arithmetic";
import { businessOperators } from "./business";
import { conversionOperators, dateFrom } from "./conversions";
import { DAY, type DateForm, date, LAST_DAY } from "./date";
import { dateText } from "./format";
import { DEFAULT_HMS_FORMAT, hmsType, readHms } from "./hms";
import { readDate } from "./literal";
import { dayNumberMethods, partOperators, spanPartMethods } from "./parts";
import { namedZone } from "./zones";

const dateType = defineType<DateForm>({
  name: "date",
  rank: 45,
  format: dateText,
  save: ({ day, time }) => (time === undefined ? [day] : [day, time]),
  load([day, time]) {
    if (typeof day !== "number" || Math.abs(day) > LAST_DAY) return undefined;
    return time === undefined || (typeof time === "number" && time >= 0 && time < DAY) ? date(day, time) : undefined;
  },
});

/** The name of a time zone is a symbol too. */
const onFormulas = { ...unevaluatedMethods(["badd", "bsub"]), ...unevaluatedMethods(["julian", "unixtime"], 1) };

export const dates = definePlugin({
  name: "dates",
  types: [dateType, hmsType],
  literals: [readDate, readHms],
  operators: [...conversionOperators, ...partOperators, ...businessOperators],
  methods: {
    date: { ...dateMethods, date: dateFrom.date },
    hms: {
      ...hmsMethods,
      ...spanPartMethods,
      date: dateFrom.hms,
      hms: (_math, span, ...rest) => (rest.length === 0 ? span : undefined),
    },
    string: { date: dateFrom.string },
    symbol: onFormulas,
    formula: onFormulas,
    integer: dayNumberMethods,
    fraction: dayNumberMethods,
    float: dayNumberMethods,
  },
  modes: [
    {
      name: "date-format",
      summary: "How Calc's notation shows dates: codes, or a standard format's digit.",
      initial: "1",
    },
    {
      name: "hms-format",
      summary: "The three markers with which Calc's notation shows an HMS form.",
      initial: DEFAULT_HMS_FORMAT,
    },
    {
      name: "hms-angles",
      summary: "Whether angles in degrees come out as HMS forms.",
      initial: false,
      intercept: anglesAsHms,
    },
  ],
  resolve: (math, name, use) =>
    use.as === "variable" && math.modes.notation !== "calc" && namedZone(name) ? name : undefined,
});
