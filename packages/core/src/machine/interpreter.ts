import { isBlock } from "../values/block";
import type { Value } from "../values/value";
import { execute, finishBlock } from "./execute";
import { Frame } from "./frame";
import { operate } from "./operate";
import type { Run } from "./run";
import { operandOf, type Path, type Step } from "./step";
import type { Cell } from "./variables";

type Paths = typeof Path;

export type Outcome = "done" | "paused" | "waiting" | "quit";

/** Runs until the entry ends, waits or has to pause. */
export function interpret(run: Run): Outcome {
  // V8 makes better code for a function that is called again and again than for one that never returns.
  for (;;) {
    const outcome = burst(run);
    if (outcome) return outcome;
  }
}

/**
 * As `interpret`, but only until the fuel is used up. This function is long for speed: the hot registers are 32-bit
 * locals, and the cases are literal numbers so that they become a jump table. Tests are against `undefined`, which is quicker than
 * truthiness. A fast path either does its whole work and continues, or changes nothing and breaks to the code below.
 */
function burst(run: Run): Outcome | undefined {
  const { stack, budget } = run;
  const { items } = stack;
  const mostCalls = run.limits.calls;
  let step = run.next;
  let { frame } = run;
  let top = stack.top | 0;
  let fuel = budget.fuel | 0;
  // A run that pauses after every step is being watched, and must show each instruction by itself.
  const isStepping = fuel === 1;

  for (;;) {
    if (fuel <= 0) {
      stack.top = top;
      budget.fuel = fuel;
      run.frame = frame;
      run.next = step;
      if (step.instruction) run.site = step;
      else if (!frame) return "done";
      return budget.refuel() ? undefined : "paused";
    }
    fuel = (fuel - 1) | 0;

    const path = isStepping ? (0 satisfies Paths["general"]) : step.path;
    if (path >= (15 satisfies Paths["add"])) {
      const { left, right, guard } = step;
      const rest = top - step.popped;
      if (rest >= 0 && rest < stack.room && (guard === undefined || guard.watched.value === guard.seen)) {
        const x = left === undefined ? items[rest] : left.value;
        const y = right === undefined ? items[rest + 1] : right.value;
        if (typeof x === "number" && typeof y === "number") {
          let result: number | boolean | undefined;
          if (path < (21 satisfies Paths["less"])) result = arithmetic(step, x, y);
          else {
            result = (step.outcomes & (x < y ? 1 : x > y ? 4 : 2)) !== 0;
            if (step.otherwise !== undefined) {
              top = rest;
              step = result ? step.after : step.otherwise;
              continue;
            }
          }
          if (result !== undefined) {
            top = rest;
            if (step.sink === undefined) items[top++] = result;
            else step.sink.value = result;
            step = step.after;
            continue;
          }
        }
      }
    }
    switch (path) {
      case 1 satisfies Paths["operand"]:
      case 2 satisfies Paths["word"]: {
        const value = operandOf(step);
        if (value === undefined || top >= stack.room || (path === 2 && isBlock(value))) break;
        items[top++] = value;
        step = step.next;
        continue;
      }
      case 3 satisfies Paths["store"]:
        if (top < 1) break;
        step.cell.value = items[--top];
        step = step.next;
        continue;
      case 4 satisfies Paths["local"]: {
        const scope = frame?.scope;
        if (top < 1 || scope === undefined) break;
        fuel -= 8;
        scope.bind(step.cell, items[--top]);
        step = step.next;
        continue;
      }
      case 5 satisfies Paths["jump"]:
        step = step.target;
        continue;
      case 6 satisfies Paths["unless"]: {
        if (top < 1) break;
        const condition = items[top - 1];
        if (typeof condition !== "boolean" && typeof condition !== "number") break;
        top--;
        step = condition ? step.next : step.target;
        continue;
      }
      case 9 satisfies Paths["dup"]:
      case 12 satisfies Paths["over"]: {
        const from = top - (path === 9 ? 1 : 2);
        if (from < 0 || top >= stack.room || step.cell.value !== undefined) break;
        items[top++] = items[from] as Value;
        step = step.next;
        continue;
      }
      case 10 satisfies Paths["drop"]:
        if (top < 1 || step.cell.value !== undefined) break;
        top--;
        step = step.next;
        continue;
      case 11 satisfies Paths["swap"]: {
        if (top < 2 || step.cell.value !== undefined) break;
        const value = items[top - 1] as Value;
        items[top - 1] = items[top - 2] as Value;
        items[top - 2] = value;
        step = step.next;
        continue;
      }
      case 13 satisfies Paths["keep"]:
        if (top < 1 || step.cell.value !== undefined) break;
        step.next.cell.value = items[top - 1];
        step = step.next.next;
        continue;
      case 8 satisfies Paths["call"]: {
        const { callee } = step;
        if (callee === undefined || callee.arity !== step.count || callee.block !== step.cell.value) break;
        if (top < step.count || (frame?.depth ?? 0) >= mostCalls) break;
        fuel -= 8 * step.count;
        frame = new Frame(frame, step, step.next, true);
        for (let at = step.count - 1; at >= 0; at--) frame.bind(callee.parameters[at] as Cell, items[--top]);
        step = callee;
        continue;
      }
      case 7 satisfies Paths["end"]: {
        if (frame === undefined || frame.entry !== undefined) break;
        frame.unbind();
        step = frame.next;
        frame = frame.parent;
        continue;
      }
    }

    stack.top = top;
    budget.fuel = fuel;
    if (run.frame !== frame) run.frame = frame;
    if (isStepping || step.operation === undefined || !operate(run, step, step.operation)) {
      if (step.instruction !== undefined) {
        run.site = step;
        run.next = step.next;
        execute(run, step, step.instruction);
      } else if (frame) finishBlock(run, frame);
      else return "done";
    }
    if (run.stop !== undefined) return run.stop;
    step = run.next;
    frame = run.frame;
    top = stack.top | 0;
    fuel = budget.fuel | 0;
  }
}

function small(result: number): number | undefined {
  return Math.abs(result) <= Number.MAX_SAFE_INTEGER ? result : undefined;
}

/**
 * The result of a primitive on small integers, if that is small too. Each has its own check, so that V8 can keep sums
 * in integer registers even after a product has not fitted.
 */
function arithmetic(step: Step, x: number, y: number): number | undefined {
  const { path } = step;
  if (path === (15 satisfies Paths["add"])) {
    const sum = x + y;
    return sum <= Number.MAX_SAFE_INTEGER && sum >= Number.MIN_SAFE_INTEGER ? sum : undefined;
  }
  if (path === (16 satisfies Paths["subtract"])) {
    const difference = x - y;
    return difference <= Number.MAX_SAFE_INTEGER && difference >= Number.MIN_SAFE_INTEGER ? difference : undefined;
  }
  // Adding zero turns -0 into 0.
  if (path === (17 satisfies Paths["multiply"])) return small(x * y + 0);
  if (
    path === (18 satisfies Paths["modulo"]) ? x < 0 || y < 0 : step.third === undefined || operandOf(step.third) !== 0
  )
    return undefined;
  // The quotient of safe integers never rounds up to the next integer, and this is far quicker than `%` on doubles.
  const quotient = Math.trunc(x / y);
  return small(path === (19 satisfies Paths["quotient"]) ? quotient + 0 : x - quotient * y);
}
