// Joins neighbouring steps, so that `i 1 + store i` or `i n < unless` takes the interpreter one turn. Every instruction
// keeps its own step, so a run can still stop at any of them, jump to any, or take them one by one.
import { MOST_ARGUMENTS, Path, type Step } from "./step";

/** A chain of jumps is followed only so far, since it may be a loop. */
const MOST_JUMPS = 4;

function landing(step: Step): Step {
  let at = step;
  for (let jumps = 0; jumps < MOST_JUMPS && at.path === Path.jump; jumps++) at = at.target;
  return at;
}

const isCondition = ({ path }: Step): boolean => path >= Path.less && path <= Path.unequal;
const isOperand = ({ path }: Step): boolean => path === Path.operand || path === Path.word;

/** A constant, a variable and a pure operator become one operand. */
function derive(constant: Step): void {
  const variable = constant.next;
  const operator = variable.next;
  if (constant.instruction?.op !== "push" || variable.instruction?.op !== "load" || variable.value === undefined)
    return;
  if (operator.instruction?.op !== "operator" || !operator.entry?.operator.pure || operator.count !== 2) return;
  if (operator.path !== Path.operator) return;
  constant.derivation = { variable, operator };
  constant.watched = variable.cell;
  constant.value = undefined;
  constant.next = operator.next;
}

/** Lets `start` do the operation that it and the operands after it lead up to. */
function fuse(start: Step): void {
  const operands: Step[] = [];
  let operation = start;
  for (; operands.length < MOST_ARGUMENTS && isOperand(operation); operation = operation.next) operands.push(operation);
  if (!operation.body || operands.length > operation.count) return;
  start.path = operation.path;
  start.operation = operation;
  start.shadow = operation.cell;
  start.popped = operation.count - operands.length;
  [start.first, start.second, start.third, start.fourth] = [...new Array(start.popped), ...operands];

  const { next, entry } = operation;
  if (next.path === Path.store && entry?.operator.run && entry.results === 1) start.sink = next.cell;
  else if (next.path === Path.unless && isCondition(operation)) start.otherwise = next.target;
  start.after = start.sink || start.otherwise ? next.next : next;
}

export function fuseAll(steps: readonly Step[]): void {
  for (const step of steps) derive(step);
  for (const step of steps) {
    step.next = landing(step.next);
    step.target = landing(step.target);
  }
  for (const step of steps) fuse(step);
}
