// The usual shapes of a command, so that a binding is one line.
import type { ModeValue, Value } from "@calc/core/kit";
import { type Command, command, type Invocation } from "./command";

/** A prefix of n applies it to the top n values, -n to the nth value, and 0 to the whole stack. */
export function unary(operator: string): Command {
  return {
    operator,
    arity: 1,
    compile: (key) => (key.prefix === undefined ? applyTo(key, operator, 1) : spread(key, "keys:each", operator)),
  };
}

/**
 * A prefix of n folds the top n values, and -n combines the top with each of the next n. A prefix of 1 applies the
 * operator `single`, and 0 pushes the `identity` or, without one, folds the whole stack.
 */
export function binary(operator: string, single?: string, identity?: Value): Command {
  return {
    operator,
    arity: 2,
    compile(key) {
      if (key.prefix === undefined) applyTo(key, operator, 2);
      else if (key.prefix === 1 && single) applyTo(key, single, 1);
      else if (key.prefix === 0 && identity !== undefined) key.push(identity);
      else spread(key, "keys:fold", operator);
    },
  };
}

/** Takes one vector or, with a prefix of n, a vector made of the top n values. */
export function statistic(operator: string): Command {
  return {
    operator,
    arity: 1,
    compile: (key) => (key.prefix === undefined ? applyTo(key, operator, 1) : spread(key, "keys:gather", operator)),
  };
}

function applyTo(key: Invocation, operator: string, count: number): void {
  key.takes(count);
  key.apply(operator, count);
}

function spread(key: Invocation, how: string, operator: string): void {
  const { prefix = 1 } = key;
  const entry = key.reader.operators.find(operator, "calc");
  if (!entry) {
    key.apply(operator);
    return;
  }
  key.takes(prefix < 0 && how === "keys:fold" ? 1 - prefix : Math.abs(prefix));
  key.push(entry.operator.name);
  key.push(prefix);
  key.apply(how);
}

/** How an argument arrives: by code that pushes it, from the stack above the other arguments, or not at all. */
export type Supply = (() => void) | "stack" | "omitted";

/** Reads an argument. `blank` says that an earlier prompt was left blank. */
export type Answer = (key: Invocation, blank: boolean) => Supply;

/** That many values from the stack, the value at one level of the stack, or an answer. */
export type Argument = number | { readonly level: number } | Answer;

/** Runs an operator on arguments, which are listed in the operator's order: `call("root", 1, formula("For"), 1)`. */
export function call(operator: string, ...parameters: Argument[]): Command {
  const arity = parameters.reduce<number>((sum, each) => sum + stackCount(each), 0);
  return { operator, arity, compile: (key) => compileCall(key, operator, parameters, arity) };
}

/** A command whose prefix or answer is a second operand when it is mapped, as in `V M t I`. */
export function mappedOverTwo(command: Command): Command {
  return { ...command, arity: 2 };
}

function stackCount(parameter: Argument): number {
  if (typeof parameter === "number") return parameter;
  return typeof parameter === "object" ? 1 : 0;
}

function compileCall(key: Invocation, operator: string, parameters: readonly Argument[], arity: number): void {
  const supplies: Supply[] = [];
  for (const parameter of parameters)
    supplies.push(typeof parameter === "function" ? parameter(key, supplies.includes("stack")) : "omitted");
  const taken = arity + supplies.filter((supply) => supply === "stack").length;
  key.takes(taken);

  // Places count from the deepest argument: first the operands, then blank answers, then what is pushed here.
  const places: number[] = [];
  let [operand, blank, pushed] = [0, arity, taken];
  parameters.forEach((parameter, index) => {
    const supply = supplies[index];
    if (typeof parameter === "number") for (let i = 0; i < parameter; i++) places.push(operand++);
    else if (typeof parameter === "object") places.push(arity - parameter.level);
    else if (supply === "stack") places.push(blank++);
    else if (typeof supply === "function") {
      supply();
      places.push(pushed++);
    }
  });
  key.arrange(...places.map((place) => places.length - place));
  key.apply(operator, places.length);
}

/** The value at this level of the stack, for operators whose order is not the stack's. */
export function level(level: number): Argument {
  return { level };
}

export function constant(value: Value): Answer {
  return (key) => () => key.push(value);
}

/** The numeric prefix. Without one the argument is `fallback`, or is left out. */
export function prefix(fallback?: Value): Answer {
  return (key) => {
    const value = key.prefix ?? fallback;
    return value === undefined ? "omitted" : () => key.push(value);
  };
}

/** The numeric prefix, or else a prompt. A bare `C-u` takes it from the stack; a blank answer is `fallback`. */
export function integer(label: string, fallback?: number): Answer {
  return (key) => {
    if (key.universal) return "stack";
    const value = key.prefix ?? key.readInteger(label) ?? fallback;
    return value === undefined ? "stack" : () => key.push(value);
  };
}

/** A prompt for a formula. A blank answer, or `$`, takes this and all later ones from the stack. */
export function formula(label: string, options?: { readonly simplify?: boolean }): Answer {
  return (key, blank) => {
    const answer = blank ? "" : key.readText(label);
    return answer === "" || answer === "$" ? "stack" : () => key.pushFormula(answer, options);
  };
}

/** A prompt for text, which the operator gets as a string. */
export function text(label: string): Answer {
  return (key) => constant(key.readText(label))(key, false);
}

/** Runs an operator that is behind a key, on constants. What it leaves stays off the trail. */
export function act(summary: string, operator: string, constants: (key: Invocation) => Value[] = () => []): Command {
  return { summary, quiet: true, compile: (key) => applyWith(key, operator, ...constants(key)) };
}

export function applyWith(key: Invocation, operator: string, ...constants: Value[]): void {
  for (const value of constants) key.push(value);
  key.apply(operator);
}

/** The commands for the keys `0` to `9` after a prefix key. */
export function digits(prefix: string, make: (digit: number) => Command): Record<string, Command> {
  return Object.fromEntries(Array.from({ length: 10 }, (_, digit) => [`${prefix} ${digit}`.trim(), make(digit)]));
}

/** Gives modes fixed values. */
export function setModes(summary: string, modes: Readonly<Record<string, ModeValue>>): Command {
  return command(summary, (key) => {
    for (const [name, value] of Object.entries(modes)) key.setMode(name, value);
  });
}

/** With `I`, a command that sets display modes shows the top value in them once, and leaves them as they were. */
export function previewing(command: Command): Command {
  return {
    ...command,
    compile(key) {
      if (!key.inverse) return command.compile(key);
      key.enclose(() => command.compile(key));
      key.apply("keys:preview");
    },
  };
}

/** Switches a mode between two values. A positive prefix always sets it, and any other clears it. */
export function toggle(summary: string, mode: string, on: ModeValue = true, off: ModeValue = false): Command {
  return command(summary, (key) => {
    if (key.prefix !== undefined) return key.setMode(mode, key.prefix > 0 ? on : off);
    applyWith(key, "keys:toggle", mode, on, off);
  });
}
