// Where values fall on an axis, and which of them get a tick.
import { type Axis, extentOf, type Range } from "../plot";

export interface Tick {
  readonly value: number;
  readonly text: string;
}

const DAY_MILLISECONDS = 86_400_000;
const DAYS_A_MONTH = 30.44;
/** How far from 1970 JavaScript's dates have years of four digits, in days. */
const DATE_LIMIT = 700_000;
/** A range narrower than this share of its size is rounding noise. */
const NOISE = 1e-12;

/** The nearest of 1, 2 and 5 times a power of ten. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => rough / power < factor * 1.5) ?? 10);
}

export class Scale {
  readonly range: Range;
  private readonly start: number;
  private readonly length: number;

  /** Unless the axis has a range of its own, it covers the values, and `margin` of its length beyond each end. */
  constructor(
    readonly axis: Axis,
    values: readonly number[],
    margin = 0,
  ) {
    const [low, high] = extentOf((axis.range ?? values).map((value) => this.stretch(value))) ?? [0, 1];
    const isFlat = high - low <= Math.max(Math.abs(high) * NOISE, 1e-300);
    const extra = isFlat ? Math.abs(high) / 10 || 1 : axis.range ? 0 : (high - low) * margin;
    // Counts and other values that start at zero look wrong with room below it.
    this.start = low === 0 && !isFlat && !axis.isLogarithmic ? 0 : low - extra;
    this.length = high + extra - this.start;
    this.range = [this.valueAt(0), this.valueAt(1)];
  }

  /** From 0 at the low end to 1 at the high end. NaN if the value has no place. */
  place(value: number): number {
    return (this.stretch(value) - this.start) / this.length;
  }

  valueAt(place: number): number {
    const stretched = this.start + place * this.length;
    return this.axis.isLogarithmic ? 10 ** stretched : stretched;
  }

  /** About `count` round values in the range. */
  ticks(count: number): Tick[] {
    const [low, high] = this.range;
    const step = (high - low) / count;
    if (this.axis.isDate && Math.max(-low, high) < DATE_LIMIT) return dateTicks(this.range, step);
    const values =
      this.axis.isLogarithmic && this.length >= 1 ? this.powers(count) : multiples(this.range, roundStep(step));
    return values.map((value) => ({ value, text: numberText(value) }));
  }

  private powers(count: number): number[] {
    const step = Math.max(1, roundStep(this.length / count));
    const factors = this.length * 3 <= count + 1 ? [1, 2, 5] : [1];
    return multiples([this.start - 1, this.start + this.length], step)
      .flatMap((exponent) => factors.map((factor) => Number(`${factor}e${exponent}`)))
      .filter((value) => Math.abs(this.place(value) - 0.5) <= 0.5 + 1e-9);
  }

  private stretch(value: number): number {
    return !this.axis.isLogarithmic ? value : value > 0 ? Math.log10(value) : NaN;
  }
}

function multiples([low, high]: Range, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: Math.min(count, 100) }, (_, at) => (first + at) * step);
}

export function numberText(value: number, digits = 14): string {
  const rounded = Number(value.toPrecision(digits));
  const isExtreme = rounded !== 0 && (Math.abs(rounded) >= 1e7 || Math.abs(rounded) < 1e-4);
  return isExtreme ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

function dateTicks([low, high]: Range, step: number): Tick[] {
  const tick = (value: number, from: number, to: number): Tick => ({
    value,
    text: new Date(Math.round(value * DAY_MILLISECONDS)).toISOString().slice(from, to).replace("T", " "),
  });
  if (step < 0.75) {
    const minutes = [1, 5, 15, 30, 60, 180, 360].find((each) => each >= step * 1440) ?? 720;
    return multiples([low, high], minutes / 1440).map((value) => tick(value, 5, 16));
  }
  if (step < 22)
    return multiples([low, high], [1, 2, 7].find((days) => days * 1.5 >= step) ?? 14).map((value) =>
      tick(value, 0, 10),
    );
  const rough = step / DAYS_A_MONTH;
  const months = [1, 2, 3, 6].find((each) => each * 1.3 >= rough) ?? 12 * Math.max(1, roundStep(rough / 12));
  return multiples([low / DAYS_A_MONTH - 12, high / DAYS_A_MONTH + 12], months)
    .map((month) => Date.UTC(1970, month) / DAY_MILLISECONDS)
    .filter((value) => value >= low && value <= high)
    .map((value) => tick(value, 0, months < 12 ? 7 : 4));
}
