// Reads the variable `Holidays`.
import type { Interval } from "@calc/core/forms";
import { isFormula } from "@calc/core/formula";
import { CalcError, type Calculator, guard, isInteger, isSymbol, isVector, type Value, vector } from "@calc/core/kit";
import { civil, historicalYear, WEEKDAYS, weekday } from "./calendar";
import { DAY, isDate, nanosecondsOf } from "./date";
import { isHms } from "./hms";

// Only the type comes from the forms plug-in, so that an app with dates alone does not load it.
const isInterval = guard<Interval>("interval");

/** A formula in `y` and `m`, worked out for one year and month. */
function evaluate(math: Calculator, value: Value, year: number, month: number): Value {
  const inner = (part: Value): Value => evaluate(math, part, year, month);
  if (isSymbol(value))
    return value.name === "y" ? year : value.name === "m" ? month : (math.variable(value.name) ?? value);
  if (isVector(value)) return vector(value.items.map(inner));
  return isFormula(value) ? math.apply(value.operator, ...value.args.map(inner)) : value;
}

/** Which days are worked, and which hours. */
export class WorkCalendar {
  /** Nanoseconds since midnight. The closing time itself is not worked. */
  opens = 0;
  closes = DAY;
  private readonly weekdays = new Set<number>();
  private readonly days = new Set<number>();
  private readonly ranges: (readonly [first: number, last: number])[] = [];
  private readonly rules: Value[] = [];
  private readonly yearsRead = new Set<number>();
  private years: readonly [first: number, last: number] = [-Infinity, Infinity];

  constructor(private readonly math: Calculator) {
    this.read(math.variable("Holidays") ?? vector(["sat", "sun"]), true);
    if (this.weekdays.size === 7) throw new CalcError("domain", "Holidays leaves no day of the week for business");
  }

  isHoliday(day: number): boolean {
    this.math.charge(20);
    const year = historicalYear(civil(day).year);
    const [first, last] = this.years;
    if (year < first || year > last)
      throw new CalcError("domain", `Holidays covers the years ${first} to ${last}, but ${year} is needed`);
    // A holiday of one year, such as an observed New Year's Day, may fall in its neighbour.
    if (this.rules.length > 0) for (const near of [year - 1, year, year + 1]) this.readYear(near);
    this.math.charge(this.ranges.length);
    return (
      this.weekdays.has(weekday(day)) ||
      this.days.has(day) ||
      this.ranges.some(([from, to]) => from <= day && day <= to)
    );
  }

  private readYear(year: number): void {
    if (year === 0 || this.yearsRead.has(year)) return;
    this.yearsRead.add(year);
    for (const rule of this.rules)
      for (let month = 1; month <= 12; month++) this.read(evaluate(this.math, rule, year, month), false);
  }

  private read(item: Value, mayBeRule: boolean): void {
    this.math.charge(20);
    const name = isSymbol(item) ? item.name : item;
    const index =
      typeof name === "string" ? WEEKDAYS.findIndex((day) => day.slice(0, 3).toLowerCase() === name.toLowerCase()) : -1;
    if (index >= 0) this.weekdays.add(index);
    else if (isDate(item)) this.days.add(item.day);
    else if (isVector(item)) for (const inner of item.items) this.read(inner, mayBeRule);
    else if (isInterval(item)) this.readInterval(item);
    else if (mayBeRule && (isFormula(item) || isSymbol(item))) this.rules.push(item);
    else this.refuse(item);
  }

  private readInterval(item: Interval): void {
    const { math } = this;
    const [low, high] = [item.low.value, item.high.value];
    const [lowOpen, highOpen] = [!item.low.closed, !item.high.closed];
    if (isDate(low) && isDate(high)) this.ranges.push([low.day + Number(lowOpen), high.day - Number(highOpen)]);
    else if (isInteger(low) && isInteger(high))
      this.years = [Number(low) + Number(lowOpen), Number(high) - Number(highOpen)];
    else if (isHms(low) && isHms(high)) {
      [this.opens, this.closes] = [Number(nanosecondsOf(math, low.seconds)), Number(nanosecondsOf(math, high.seconds))];
      if (this.opens < 0 || this.closes > DAY || this.opens >= this.closes) this.refuse(item);
    } else this.refuse(item);
  }

  private refuse(item: Value): never {
    throw new CalcError("type", `Holidays cannot hold ${this.math.format(item)}`, {
      suggestion: "It takes weekdays such as sat, dates, formulas in y and m, and intervals of dates, years or hours.",
    });
  }
}
