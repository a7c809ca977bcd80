import type { Value } from "./value";

export type Rounding = "half-even" | "half-up" | "half-down" | "up" | "down" | "ceiling" | "floor";

export type ModeValue = string | number | boolean;

/** Settings that change how values are calculated and shown. Plug-ins add their own. */
export interface Modes {
  /** Significant digits of a float result. */
  readonly precision: number;
  readonly rounding: Rounding;
  readonly degrees: boolean;
  /** Whether dividing integers gives a fraction. */
  readonly fractions: boolean;
  /** Whether dividing by zero gives an infinity. */
  readonly infinite: boolean;
  readonly [name: string]: ModeValue | undefined;
}

export interface Limits {
  /** The work of one entry. A step stands for about 20 ns, or 4 bytes of memory that are kept. */
  readonly steps: number;
  /** Digits in a number. */
  readonly digits: number;
  readonly precision: number;
  /** Items in a vector or on the stack, and characters in a string. */
  readonly items: number;
  /** The depth of calls. */
  readonly calls: number;
  /** Nesting in source text, a value or a saved state. */
  readonly nesting: number;
  /** Undo steps kept. */
  readonly undo: number;
}

/** All that a run can reach of the world. What is left out is not granted. */
export interface Host {
  /** Receives output, which is dropped without this. */
  readonly write?: (text: string) => void;
  /** Receives output that is not text. Without this, `write` gets a replacement character for each such byte. */
  readonly writeBytes?: (bytes: Uint8Array) => void;
  /** A line of input, or null at its end. Without an answer the run stops as `"waiting"`. */
  readonly input?: (prompt: string) => string | null | undefined;
  /** The full name of the file that the script `from` means by `path`. */
  readonly resolve?: (path: string, from: string | undefined) => string;
  readonly readFile?: (path: string) => string;
  readonly writeFile?: (path: string, text: string, options: { readonly append: boolean }) => void;
  readonly fileExists?: (path: string) => boolean;
  /** Milliseconds since 1970 UTC. */
  readonly now?: () => number;
  /** The IANA name of the local time zone. */
  readonly timeZone?: () => string;
}

/** Bounds work. Each method throws a limit error, so call it before the work starts. */
export interface Meter {
  charge(steps: number): void;
  /** Refuses a number of this many decimal digits if it is over the limit. */
  checkDigits(digits: number): void;
  /** Refuses a vector or string of this length if it is over the limit, and charges for its memory. */
  checkItems(items: number): void;
}

/** What an operator calculates with. Its arithmetic works on every type that a plug-in has taught it. */
export interface Context extends Meter {
  readonly modes: Modes;
  readonly limits: Limits;
  readonly host: Host;

  /** Charges for reading or copying all of a value: its parts, digits and characters, as often as they occur in it. */
  chargeFor(value: Value): void;
  /** The same context with other modes, such as guard digits. */
  with(modes: Partial<Modes>): Context;
  /** Runs an operator that has a `run` body and one result. */
  apply(operator: string, ...values: Value[]): Value;

  add(x: Value, y: Value): Value;
  sub(x: Value, y: Value): Value;
  mul(x: Value, y: Value): Value;
  div(x: Value, y: Value): Value;
  pow(x: Value, y: Value): Value;
  neg(x: Value): Value;
  abs(x: Value): Value;
  square(x: Value): Value;
  sqrt(x: Value): Value;
  /** -1, 0 or 1, by the operator `compare`; NaN if either is NaN. Values with no order are an error. */
  compare(x: Value, y: Value): number;
  /** Numbers by value, and everything else part by part. Never an error. */
  equal(x: Value, y: Value): boolean;
  /** A value as a condition, by the operator `bool`. */
  truth(value: Value): boolean;

  /** A value as it is written, in the display modes. `alone` is for a line of its own, where a string is bare. */
  format(value: Value, alone?: boolean): string;
  variable(name: string): Value | undefined;
  /** The next 32 bits of the state's random generator, unsigned. */
  random(): number;
}
