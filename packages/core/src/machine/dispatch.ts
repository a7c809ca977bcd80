import { CalcError } from "../errors/calc-error";
import { clip } from "../errors/suggest";
import type { Parameter } from "../registry/effect";
import { admit, bitOf, describeKind } from "../registry/kinds";
import type { Calculator, Entry, Results } from "../registry/operator";
import type { Handler } from "../registry/plugin";
import type { Registered, Registry } from "../registry/registry";
import { wordBlock } from "../values/assembler";
import { type Boxed, isSymbol, typeOf, type Value } from "../values/value";

export interface Dispatcher extends Calculator {
  readonly operators: Registry;
  /** The handlers of the modes that are on. */
  readonly intercepts: readonly Handler[];
}

/** An operator's name for a message: its sign, if it has one. */
export function nameOf({ operator: { name, aliases, run } }: Entry): string {
  const sign = run && aliases?.find((alias) => !/\w/.test(alias));
  return `\`${sign ?? name.replace(/^\w+:(?=.)/, "")}\``;
}

/** A value for a message: `the string "a"`. */
export function describeValue(math: Calculator, value: Value): string {
  const long = typeof value === "bigint" || (typeof value === "object" && ((value as Boxed).size ?? 0) > 20);
  if (long) return `a large ${typeOf(value)}`;
  return `the ${typeOf(value)} ${clip(math.format(typeof value === "string" ? clip(value) : value))}`;
}

function parameterAt({ parameters }: Entry, index: number): Parameter {
  return parameters[Math.min(index, parameters.length - 1)] as Parameter;
}

function isDirect({ direct }: Registered, values: readonly Value[]): boolean {
  for (let at = 0; at < values.length; at++) {
    if (!((direct[Math.min(at, direct.length - 1)] ?? 0) & bitOf(values[at] as Value))) return false;
  }
  return true;
}

function rankedTypes({ types }: Registry, values: readonly Value[]): string[] {
  const names: string[] = [];
  for (const value of values) if (!names.includes(typeOf(value))) names.push(typeOf(value));
  const rank = (name: string): number => (types.has(name) ? (types.get(name)?.declared.rank ?? 50) : 0);
  return names.length > 1 ? names.sort((a, b) => rank(b) - rank(a)) : names;
}

function admitted(math: Calculator, entry: Entry, values: readonly Value[]): Value[] | undefined {
  const taken: Value[] = [];
  for (const value of values) {
    const argument = admit(math, parameterAt(entry, taken.length).kind, value);
    if (argument === undefined) return undefined;
    taken.push(argument);
  }
  return taken;
}

const floats = ({ kind }: Parameter): boolean => kind === "block" || kind === "name";

/** Blocks and names may stand anywhere among the arguments. The other values keep their order. */
function reordered(math: Calculator, entry: Entry, values: readonly Value[]): readonly Value[] {
  if (!entry.parameters.some(floats) || values.length > entry.parameters.length) return values;
  const rest = [...values];
  const placed = values.map((_, index) => {
    const parameter = parameterAt(entry, index);
    const at = floats(parameter) ? rest.findIndex((value) => admit(math, parameter.kind, value) !== undefined) : -1;
    return at < 0 ? undefined : rest.splice(at, 1)[0];
  });
  return placed.map((value) => value ?? (rest.shift() as Value));
}

function mismatch(math: Calculator, entry: Entry, values: readonly Value[]): CalcError {
  const at = values.findIndex((value, index) => admit(math, parameterAt(entry, index).kind, value) === undefined);
  const { name, kind } = parameterAt(entry, at);
  const role = values.length > 1 && name.length > 1 ? ` as its ${name}` : "";
  const found = describeValue(math, values[at] as Value);
  return new CalcError("type", `${nameOf(entry)} needs ${describeKind(kind)}${role}, but got ${found}`);
}

/** Runs an operator on values: a mode's handler, a method, its own body or a fallback, whichever takes them first. */
export function dispatch(math: Dispatcher, entry: Registered, values: readonly Value[]): Results {
  const { run, control } = entry.operator;
  // Only the machine itself dispatches a `control` operator.
  const body = (run ?? control) as NonNullable<typeof run>;
  if (run) {
    for (const intercept of math.intercepts) {
      const results = intercept(math, entry, values);
      if (results !== undefined) return results;
    }
  }
  if (isDirect(entry, values)) return body(math, ...values);

  math.charge(4);
  const types = run || entry.methods.size > 0 ? rankedTypes(math.operators, values) : [];
  for (const type of types) {
    for (const method of entry.methods.get(type) ?? []) {
      const results = method(math, ...values);
      if (results !== undefined) return results;
    }
  }
  const taken = admitted(math, entry, values) ?? admitted(math, entry, reordered(math, entry, values));
  if (taken) return body(math, ...taken);
  for (const type of run ? types : []) {
    for (const fallback of math.operators.fallbacks(type)) {
      const results = fallback(math, entry, values);
      if (results !== undefined) return results;
    }
  }
  // `$f` names a function where an operator wants a block and takes no names.
  const kinds = entry.parameters.map(({ kind }) => kind);
  if (kinds.includes("block") && !kinds.includes("name") && values.some(isSymbol)) {
    const blocks = values.map((value) => (isSymbol(value) ? wordBlock(value.name) : value));
    const named = admitted(math, entry, reordered(math, entry, blocks));
    if (named) return body(math, ...named);
  }
  throw mismatch(math, entry, reordered(math, entry, values));
}

/** What a plug-in makes of an operator's failure. If none makes anything of it, it is thrown again. */
export function recovered(math: Dispatcher, entry: Registered, values: readonly Value[], thrown: unknown): Value {
  if (thrown instanceof CalcError && entry.operator.run && entry.results === 1) {
    for (const { recover } of math.operators.plugins) {
      const result = recover?.(math, entry, values, thrown);
      if (result !== undefined) return result;
    }
  }
  throw thrown;
}

/** Arguments travel on the JavaScript stack, which has room for only so many. */
const MOST_ARGUMENTS = 20_000;

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function checkCount(entry: Entry, count: number): void {
  const { least } = entry;
  const most = Math.min(entry.most, MOST_ARGUMENTS);
  if (count >= least && count <= most) return;
  const bound = least === most ? "" : count < least ? "at least " : "at most ";
  throw new CalcError(
    "arity",
    `${nameOf(entry)} takes ${bound}${plural(count < least ? least : most, "argument")}, not ${count}`,
    {
      suggestion: `Its stack effect is: ${entry.operator.effect}`,
    },
  );
}
