// Joins neighbouring steps, so that `i 1 + store i` or `i n < unless` takes the interpreter one turn. Every instruction
// keeps its own step, so a run can still stop at any of them, jump to any, or take them one by one.
import { Path, type Step } from "./step";

/** A chain of jumps is followed only so far, since it may be a loop. */
const MOST_JUMPS = 4;

function landing(step: Step): Step {
  let at = step;
  for (let jumps = 0; jumps < MOST_JUMPS && at.path === Path.jump; jumps++) at = at.target;
  return at;
}

const isCalculation = ({ path }: Step): boolean =>
  path === Path.calculate || (path >= Path.add && path <= Path.unequal);
const isCondition = ({ path }: Step): boolean => path >= Path.less && path <= Path.unequal;
const isOperand = ({ path }: Step): boolean => path === Path.operand || path === Path.word;

/** A constant, a variable and a pure operator become one operand. */
function derive(constant: Step): void {
  const variable = constant.next;
  const operator = variable.next;
  if (constant.instruction?.op !== "push" || variable.instruction?.op !== "load" || variable.value === undefined)
    return;
  if (operator.instruction?.op !== "operator" || !operator.entry?.operator.pure || operator.count !== 2) return;
  if (operator.path !== Path.calculate) return;
  constant.derivation = { variable, operator };
  constant.watched = variable.cell;
  constant.value = undefined;
  constant.next = operator.next;
}

/** Lets `first` do the calculation that it and the operands after it lead up to. */
function fuse(first: Step): void {
  const operands: Step[] = [];
  let operation = first;
  for (; operands.length < 3 && isOperand(operation); operation = operation.next) operands.unshift(operation);
  if (!isCalculation(operation) || operation.operation !== operation || operands.length > operation.count) return;
  const { next } = operation;
  [first.last, first.secondLast, first.thirdLast] = operands;
  first.operation = operation;
  first.path = operation.path;
  if (next.path === Path.store) first.sink = next.cell;
  else if (next.path === Path.unless && isCondition(operation)) first.otherwise = next.target;
  first.after = first.sink || first.otherwise ? next.next : next;
}

export function fuseAll(steps: readonly Step[]): void {
  for (const step of steps) derive(step);
  for (const step of steps) {
    step.next = landing(step.next);
    step.target = landing(step.target);
  }
  for (const step of steps) fuse(step);
}
