import { command, defineKeys } from "../command";
import { type Answer, binary, call, mappedOverTwo, prefix, previewing, setModes, unary } from "../shapes";

/** A numeric prefix, or a value from the stack after a bare `C-u`. */
const optional: Answer = (key, blank) => (key.universal ? "stack" : prefix()(key, blank));

const PARTS = ["year", "month", "day", "hour", "minute", "second", "weekday", "yearday", "time"];

export const dateKeys = defineKeys("Dates and times", {
  "t D": {
    operator: "date",
    arity: 1,
    compile(key) {
      const count = key.prefix ?? 1;
      if (count < 1 || count > 6) key.fail(`A date is made of 1 to 6 values, but the prefix is ${count}.`);
      key.takes(count);
      key.apply("date", count);
    },
  },
  "t J": call("julian", 1, optional),
  "t U": call("unixtime", 1, optional),
  "t N": call("now", optional),
  "t C": command("Convert a date from one time zone to another.", (key) => {
    const from = key.readText("From time zone");
    const zones = from === "$" ? [] : [from, key.readText("To time zone")];
    key.takes(3 - zones.length);
    for (const zone of zones) {
      if (/^([a-z]|$)/i.test(zone)) key.push(zone || "local");
      else key.pushFormula(zone);
    }
    key.apply("tzconv", 3);
  }),
  "t P": command("Extract one part of a date, by its number from 1 to 9.", (key) => {
    const code =
      key.prefix ?? key.readKey("Part (1-9: year, month, day, hour, minute, second, weekday, yearday, time)");
    const part = PARTS[Number(code) - 1] ?? key.fail(`A date's parts are numbered 1 to 9, but found ${code}.`);
    key.takes(1);
    key.apply(part, 1);
  }),
  "t M": call("newmonth", 1, optional),
  "t Y": call("newyear", 1, optional),
  "t W": call("newweek", 1, optional),
  "t I": mappedOverTwo(call("incmonth", 1, optional)),
  "t +": binary("badd"),
  "t -": binary("bsub"),
  "c h": unary("hms"),
  "m h": setModes("Give angles in degrees, minutes and seconds.", { degrees: true, "hms-angles": true }),
  "d d": previewing(
    command("Set the format of dates. A prefix also makes it the standard format of that number.", (key) => {
      key.push(key.readText("Date format") || "1");
      if (key.prefix !== undefined) key.push(key.prefix);
      key.apply("dates:date-format", key.prefix === undefined ? 1 : 2);
    }),
  ),
  "d h": previewing(
    command("Set the format of HMS forms.", (key) => {
      key.push(key.readText("HMS format") || `@ ' "`);
      key.apply("dates:hms-format", 1);
    }),
  ),
});
