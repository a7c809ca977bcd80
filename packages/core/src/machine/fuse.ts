// Joins neighbouring steps, so that `i 1 + store i` or `i n < unless` takes the interpreter one turn. Every instruction
// keeps its own step, so a run can still stop at any of them, jump to any, or take them one by one.
import type { Registered } from "../registry/registry";
import { isSymbol } from "../values/value";
import { MOST_ARGUMENTS, NO_CELL, Path, Step } from "./step";
import { Cell } from "./variables";

/** A chain of jumps is followed only so far, since it may be a loop. */
const MOST_JUMPS = 4;

function landing(step: Step): Step {
  let at = step;
  for (let jumps = 0; jumps < MOST_JUMPS && at.path === Path.jump; jumps++) at = at.target;
  return at;
}

const OUTCOMES: Readonly<Record<number, number>> = {
  [Path.less]: 0b001,
  [Path["at-most"]]: 0b011,
  [Path.equal]: 0b010,
  [Path["at-least"]]: 0b110,
  [Path.greater]: 0b100,
  [Path.unequal]: 0b101,
};

const isOperand = ({ path, instruction }: Step): boolean =>
  path === Path.operand || path === Path.word || instruction?.op === "quote";

/** The name that a step quotes, with `$` or by standing before an operator such as `set`. */
function quotedBy({ instruction, derivation }: Step): string | undefined {
  if (instruction?.op === "quote") return instruction.name;
  return instruction?.op === "push" && !derivation && isSymbol(instruction.value) ? instruction.value.name : undefined;
}

/** The operand that gives an operation its argument `at`. A quoted name becomes the string that the body would get. */
function argument(operand: Step, operation: Step, at: number): Step | undefined {
  const { instruction } = operand;
  const name = quotedBy(operand);
  const entry = operation.entry as Registered;
  if (name === undefined || entry.parameters[at]?.kind !== "name" || entry.methods.has("symbol"))
    return instruction?.op === "quote" ? undefined : operand;
  // Only this operation's own word is watched for being redefined.
  if (instruction?.op === "quote" && instruction.reader !== operation.cell.name) return undefined;
  const constant = new Step(operand.block, operand.index, instruction);
  constant.cell = new Cell("", name);
  return constant;
}

/** A constant, a variable and a pure operator become one operand. */
function derive(constant: Step): void {
  const variable = constant.next;
  const operator = variable.next;
  if (constant.instruction?.op !== "push" || variable.instruction?.op !== "load" || variable.fallback === undefined)
    return;
  if (operator.instruction?.op !== "operator" || !operator.entry?.operator.pure || operator.count !== 2) return;
  if (operator.path !== Path.operator) return;
  constant.derivation = { variable, operator };
  constant.watched = variable.cell;
  constant.cell.value = undefined;
  constant.next = operator.next;
}

/** A primitive checks only one step before it trusts its operands' cells. With more to check, it gets empty ones. */
function preparePrimitive(start: Step, operation: Step): void {
  const { first, second } = start;
  const [guard, another] = [first, second, operation].filter((step) => step && step.watched !== NO_CELL);
  start.left = another ? NO_CELL : first?.cell;
  start.right = second?.cell;
  start.guard = guard;
  start.outcomes = OUTCOMES[start.path] ?? 0;
}

/** Lets `start` do the operation that it and the operands after it lead up to. */
function fuse(start: Step): void {
  const operands: Step[] = [];
  let operation = start;
  for (; operands.length < MOST_ARGUMENTS && isOperand(operation); operation = operation.next) operands.push(operation);
  if (!operation.body || operands.length > operation.count) return;
  const popped = operation.count - operands.length;
  const given = operands.map((operand, at) => argument(operand, operation, popped + at));
  if (given.includes(undefined)) return;
  start.path = operation.path;
  start.operation = operation;
  start.popped = popped;
  [start.first, start.second, start.third, start.fourth] = [...new Array(popped), ...given];
  if (start.path >= Path.add) preparePrimitive(start, operation);

  const { next, entry } = operation;
  if (next.path === Path.store && entry?.operator.run && entry.results === 1) start.sink = next.cell;
  else if (next.path === Path.unless && start.outcomes !== 0) start.otherwise = next.target;
  start.after = start.sink || start.otherwise ? next.next : next;
}

export function fuseAll(steps: readonly Step[]): void {
  for (const step of steps) derive(step);
  for (const step of steps) {
    step.next = landing(step.next);
    step.target = landing(step.target);
  }
  for (const step of steps) {
    if (step.path === Path.dup && step.next.path === Path.store) step.path = Path.keep;
    else fuse(step);
  }
}

/** Readies an operator's step to run by itself, on the stack. */
export function standAlone(step: Step): void {
  if (step.path >= Path.add) step.path = Path.operator;
  step.operation = step;
  step.popped = step.count;
  step.after = step.next;
}
