import { Decimal } from "decimal.js";
import { CalcError } from "../errors/calc-error";
import { limitError } from "../errors/limit";
import { clip } from "../errors/suggest";
import { equalNumbers } from "../numbers/compare";
import { bitLength } from "../numbers/digits";
import { float } from "../numbers/float";
import { formatNumber } from "../numbers/format";
import { bitOf } from "../registry/kinds";
import type { Calculator, Results } from "../registry/operator";
import type { Handler } from "../registry/plugin";
import type { Registered, Registry } from "../registry/registry";
import { isBlock } from "../values/block";
import type { Host, Limits, Modes } from "../values/context";
import { quote } from "../values/string";
import { type Boxed, integer, isFloat, isNumeric, typeOf, type Value } from "../values/value";
import type { Budget } from "./budget";
import { checkCount, type Dispatcher, dispatch, nameOf } from "./dispatch";
import { NO_MODES } from "./state";

/** What all the runs of an engine have in common. */
export interface Setup {
  readonly registry: Registry;
  readonly limits: Limits;
  readonly host: Host;
}

/** What a context can read of the state. */
export interface Surroundings {
  variable(name: string): Value | undefined;
  random?(): number;
  store?(name: string, value: Value): void;
}

/** What the smallest float or boxed value costs in memory. A body charges for what is more than that. */
const OBJECT_STEPS = 28;

/** What it costs to visit one value and to keep its place in a vector. */
const ITEM_STEPS = 4;

const NO_HANDLERS: readonly Handler[] = [];

/** The context that bodies calculate with. The machine extends it; showing and reading values use it alone. */
export class Arithmetic implements Dispatcher {
  readonly operators: Registry;
  readonly limits: Limits;
  readonly host: Host;
  modes: Modes;
  intercepts = NO_HANDLERS;
  /** Whether the modes let a body be called without dispatch. */
  isPlain = true;

  constructor(
    readonly setup: Setup,
    readonly budget: Budget,
    modes: Partial<Modes>,
    private readonly surroundings?: Surroundings,
  ) {
    this.operators = setup.registry;
    this.limits = setup.limits;
    this.host = setup.host;
    this.modes = this.useModes(modes);
  }

  /** The modes that were set are own properties, and the initial values stand behind them. */
  protected useModes(set: Partial<Modes>): Modes {
    this.intercepts = NO_HANDLERS;
    if (set === NO_MODES) {
      this.modes = this.operators.unsetModes;
      this.isPlain = true;
      return this.modes;
    }
    const modes: Modes = Object.assign(Object.create(this.operators.initialModes), set);
    this.modes = modes;
    for (const { name, initial, intercept } of this.operators.intercepting) {
      if (intercept && modes[name] !== initial) this.intercepts = [...this.intercepts, intercept];
    }
    this.isPlain = this.intercepts.length === 0 && !modes.disabled;
    return modes;
  }

  with(modes: Partial<Modes>): Calculator {
    this.charge(8);
    return new Arithmetic(this.setup, this.budget, { ...this.modes, ...modes }, this);
  }

  charge(steps: number): void {
    this.budget.charge(steps);
  }

  checkDigits(digits: number): void {
    if (!(digits <= this.limits.digits)) throw limitError("digits", this.limits);
  }

  checkItems(items: number): void {
    if (!(items <= this.limits.items)) throw limitError("items", this.limits);
    this.charge(2 * items);
  }

  chargeFor(value: Value): void {
    if (typeof value === "string") this.charge(ITEM_STEPS + value.length / 4);
    else if (typeof value === "bigint") this.charge(ITEM_STEPS + bitLength(value) / 32);
    else if (typeof value !== "object") this.charge(ITEM_STEPS);
    else if (isFloat(value)) this.charge(ITEM_STEPS + 2 * (value.d?.length ?? 0));
    else {
      this.charge(OBJECT_STEPS);
      if (isBlock(value)) this.charge((value.end - value.start) / 4);
      else for (const part of this.operators.types.get(value.type)?.declared.save(value) ?? []) this.chargeFor(part);
    }
  }

  variable(name: string): Value | undefined {
    return this.surroundings?.variable(name);
  }

  store(name: string, value: Value): void {
    this.surroundings?.store?.(name, value);
  }

  random(): number {
    if (!this.surroundings?.random) throw new CalcError("control", "Random numbers are not available here");
    return this.surroundings.random();
  }

  entry(name: string): Registered {
    const entry = this.operators.find(name);
    if (!entry)
      throw new CalcError("plugin-missing", `The operator \`${clip(name)}\` needs a plug-in that is not loaded`);
    return entry;
  }

  /** Checks a body's result against the limits, and gives a JavaScript number or bigint its one representation. */
  accept(entry: Registered, result: Results): Value {
    if (typeof result === "number") return Number.isSafeInteger(result) ? result + 0 : float(String(result));
    if (typeof result === "bigint") return integer(result);
    if (typeof result === "boolean") return result;
    if (typeof result === "string") {
      if (result.length > this.limits.items) throw limitError("items", this.limits);
      return result;
    }
    this.budget.charge(OBJECT_STEPS);
    const boxed = result as Partial<Boxed> | undefined;
    if (boxed?.type === undefined) {
      if (boxed instanceof Decimal) return boxed;
      if (Decimal.isDecimal(boxed)) return float(String(boxed));
      throw new CalcError("operator-failed", `${nameOf(entry)} did not return a value`);
    }
    if ((boxed.size ?? 0) > this.limits.items) throw limitError("items", this.limits);
    if ((boxed.depth ?? 0) > this.limits.nesting) throw limitError("nesting", this.limits);
    return boxed as Boxed;
  }

  apply(operator: string, ...values: Value[]): Value {
    const entry = this.entry(operator);
    if (!entry.operator.run)
      throw new CalcError("type", `${nameOf(entry)} is a command, and cannot be used as a function here`);
    checkCount(entry, values.length);
    this.charge(3);
    return this.accept(entry, dispatch(this, entry, values));
  }

  private binary(operator: string, x: Value, y: Value): Value {
    const entry = this.entry(operator);
    const { direct } = entry;
    const { run } = entry.operator;
    this.charge(2);
    const plain = run && (direct[0] ?? 0) & bitOf(x) && (direct[1] ?? 0) & bitOf(y) && this.intercepts.length === 0;
    return this.accept(entry, plain ? run(this, x, y) : dispatch(this, entry, [x, y]));
  }

  add(x: Value, y: Value): Value {
    return this.binary("add", x, y);
  }

  sub(x: Value, y: Value): Value {
    return this.binary("sub", x, y);
  }

  mul(x: Value, y: Value): Value {
    return this.binary("mul", x, y);
  }

  div(x: Value, y: Value): Value {
    return this.binary("div", x, y);
  }

  pow(x: Value, y: Value): Value {
    return this.binary("pow", x, y);
  }

  neg(x: Value): Value {
    return this.apply("neg", x);
  }

  abs(x: Value): Value {
    return this.apply("abs", x);
  }

  square(x: Value): Value {
    return this.apply("square", x);
  }

  sqrt(x: Value): Value {
    return this.apply("sqrt", x);
  }

  compare(x: Value, y: Value): number {
    if (typeof x === "number" && typeof y === "number") return Math.sign(x - y);
    const order = this.binary("compare", x, y);
    if (typeof order === "number") return order;
    if (isFloat(order)) return Number.NaN;
    throw new CalcError("type", `There is no order between values of the types ${typeOf(x)} and ${typeOf(y)}`);
  }

  equal(x: Value, y: Value): boolean {
    this.charge(1);
    const a = typeof x === "boolean" ? Number(x) : x;
    const b = typeof y === "boolean" ? Number(y) : y;
    if (typeof a === "number" && typeof b === "number") return a === b;
    if (isNumeric(a) || isNumeric(b)) return isNumeric(a) && isNumeric(b) && equalNumbers(this, a, b);
    if (typeof a === "string" || typeof b === "string") {
      if (typeof a === "string") this.charge(a.length / 64);
      return a === b;
    }
    const type = a.type === b.type ? this.operators.types.get(a.type)?.declared : undefined;
    if (!type) return a === b;
    const [left, right] = [type.save(a), type.save(b)];
    return left.length === right.length && left.every((part, at) => this.equal(part, right[at] as Value));
  }

  truth(value: Value): boolean {
    if (typeof value === "boolean") return value;
    if (typeof value === "number") return value !== 0;
    const truth = this.apply("bool", value);
    if (typeof truth !== "boolean") throw new CalcError("type", `A ${typeOf(value)} is neither true nor false`);
    return truth;
  }

  format(value: Value, alone = false): string {
    const text = this.written(value, alone);
    // A value that holds others has paid for their text already, and only copies it.
    this.charge(typeof value === "object" && (value as Boxed).size ? text.length / 4 : 4 + 2 * text.length);
    return text;
  }

  private written(value: Value, alone: boolean): string {
    for (const format of this.operators.formats) {
      const text = format(value, this, alone);
      if (text !== undefined) return text;
    }
    if (typeof value === "string") return alone ? value : quote(value);
    if (typeof value === "boolean") return String(value);
    if (isNumeric(value)) return formatNumber(this, value);
    const type = this.operators.types.get(value.type)?.declared;
    return (alone ? type?.alone?.(value, this) : undefined) ?? type?.format(value, this) ?? `<${value.type}>`;
  }
}
