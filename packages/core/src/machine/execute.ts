// What each instruction does. The interpreter's fast paths must agree with this.
import { CalcError } from "../errors/calc-error";
import { clip, suggestName } from "../errors/suggest";
import type { Use } from "../registry/plugin";
import { isListed, type Registered } from "../registry/registry";
import { wordBlock } from "../values/assembler";
import { type Instruction, isBlock, isRunnable } from "../values/block";
import { symbol, type Value } from "../values/value";
import { describeValue, plural } from "./dispatch";
import type { Frame } from "./frame";
import type { Run } from "./run";
import { operandOf, RETURN, type Step } from "./step";

/** What a plug-in makes of a name that nothing else defines. */
function resolved(run: Run, name: string, use: Use): Value | undefined {
  run.charge(10);
  for (const plugin of run.operators.plugins) {
    const value = plugin.resolve && !run.isDisabled(name, plugin.name) ? plugin.resolve(run, name, use) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Numbers as they are written elsewhere. */
const SPELLINGS = [
  [/^[ij]$|\di$/, "The imaginary unit is written 1j."],
  [/^-?\d[\d.]*,\d/, "A decimal comma is written as a point, and a thousands separator as _."],
] as const;

function unknown(run: Run, name: string, what: string): CalcError {
  // Looking for a near name is slow, and nobody reads the suggestion of an error that is caught.
  let caught = run.frame;
  while (caught && !caught.entry?.operator.rescue) caught = caught.parent;
  const names = caught ? [] : [...[...run.cells.visible().keys()].filter(isListed), ...run.operators.names()];
  const suggestion = SPELLINGS.find(([pattern]) => pattern.test(name))?.[1] ?? suggestName(name, names);
  return new CalcError("unknown-name", `Unknown ${what} \`${clip(name)}\``, { suggestion });
}

function word(run: Run, { cell, entry }: Step): void {
  if (cell.value === undefined && entry) {
    run.perform(entry, undefined);
    return;
  }
  const value = cell.value ?? resolved(run, cell.name, { as: "word" });
  if (value === undefined) throw unknown(run, cell.name, "word");
  if (isRunnable(value)) run.call(value);
  else run.stack.push(value);
}

function isConstant(entry: Registered | undefined): entry is Registered {
  return entry?.operator.run !== undefined && entry.least === 0 && entry.results === 1;
}

function callValue(run: Run, name: string, value: Value, count: number): void {
  if (!isBlock(value)) {
    const suggestion = `To multiply, write \`${clip(name)} * (…)\`.`;
    throw new CalcError("type", `\`${clip(name)}\` is ${describeValue(run, value)}, not a function`, { suggestion });
  }
  const { kind, parameters } = value;
  if (kind === "function" && parameters.length !== count) {
    throw new CalcError(
      "arity",
      `\`${clip(name.replace(/^\w+:/, ""))}\` takes ${plural(parameters.length, "argument")}, not ${count}`,
    );
  }
  run.call(value);
}

function call(run: Run, { cell: { name, value }, entry }: Step, count: number): void {
  // A variable does not hide a function of the same name from a call: `max = max(a, b)`.
  if (value !== undefined && (isBlock(value) || !entry?.most)) callValue(run, name, value, count);
  else if (entry?.operator.associative && count > 2) for (let left = count; left > 1; left--) run.perform(entry, 2);
  else if (entry && (entry.most > 0 || count === 0)) run.perform(entry, count);
  else {
    const values = run.take(count);
    const result = resolved(run, name, { as: "call", values });
    if (result === undefined) {
      if (!entry) throw unknown(run, name, "function");
      run.perform(entry, count);
    } else if (isRunnable(result)) {
      for (const argument of values) run.stack.push(argument);
      callValue(run, name, result, count);
    } else run.stack.push(result);
  }
}

/** A variable, else a constant, else what a plug-in resolves it to, else a function as a value. */
function load(run: Run, { cell }: Step, fallback: Value | undefined): void {
  const { name } = cell;
  const entry = cell.value === undefined ? run.operators.find(name) : undefined;
  // A plug-in goes before a constant of another case, since units tell `e` from `E`.
  const exact = isConstant(entry) && name === name.toLowerCase();
  const value = cell.value ?? fallback ?? (exact ? undefined : resolved(run, name, { as: "variable" }));
  if (value !== undefined) run.stack.push(value);
  else if (entry && entry.least > 0 && entry.operator.run) run.stack.push(wordBlock(name));
  else if (isConstant(entry)) run.perform(entry, 0);
  else throw unknown(run, name, "name");
}

/** A constant, or what a pure operator makes of it and a variable. That is kept until the variable changes. */
function derived(run: Run, step: Step, constant: Value): Value {
  if (!step.derivation) return constant;
  const { variable, operator } = step.derivation;
  run.site = operator;
  step.cell.value = run.apply((operator.entry as Registered).operator.name, constant, operandOf(variable) as Value);
  step.seen = variable.cell.value;
  return step.cell.value;
}

/** The end of a block: a call returns, or the operator that made it goes on. */
export function finishBlock(run: Run, frame: Frame): void {
  const { entry } = frame;
  if (entry?.operator.resume) {
    run.site = frame.site;
    run.next = RETURN;
    run.running = entry;
    run.handedOn = false;
    entry.operator.resume(run, frame.slots);
    if (run.handedOn || run.frame !== frame) return;
  }
  run.close(frame);
}

export function execute(run: Run, step: Step, instruction: Instruction): void {
  run.running = undefined;
  switch (instruction.op) {
    case "push":
      run.stack.push(derived(run, step, instruction.value));
      break;
    case "operator":
      run.perform(step.entry ?? run.entry(instruction.name), instruction.count);
      break;
    case "word":
      word(run, step);
      break;
    case "call":
      call(run, step, instruction.count);
      break;
    case "quote":
      if (isRunnable(run.variable(instruction.reader))) word(run, step);
      else run.stack.push(symbol(instruction.name));
      break;
    case "load":
      load(run, step, instruction.fallback);
      break;
    case "store":
      step.cell.value = run.pop();
      break;
    case "local":
      run.assign(instruction.name, run.pop(), "local");
      break;
    case "jump":
      run.next = step.target;
      break;
    case "unless":
      if (!run.truth(run.pop())) run.next = step.target;
      break;
  }
}
