import { isBlock } from "../values/block";
import type { Value } from "../values/value";
import { execute, finishBlock } from "./execute";
import { operate } from "./operate";
import type { Run } from "./run";
import { operandOf, type Path } from "./step";
import type { Cell } from "./variables";

type Paths = typeof Path;

export type Outcome = "done" | "paused" | "waiting" | "quit";

/**
 * Runs until the entry ends, waits or has to pause. This function is long for speed: the hot registers are locals, and
 * the cases are literal numbers so that they become a jump table. Tests are against `undefined`, which is quicker than
 * truthiness. A fast path either does its whole work and continues, or changes nothing and breaks to the code below.
 */
export function interpret(run: Run): Outcome {
  const { stack, budget } = run;
  const { items } = stack;
  let step = run.next;
  let top = stack.top;
  let fuel = budget.fuel;

  for (;;) {
    if (fuel <= 0) {
      stack.top = top;
      budget.fuel = fuel;
      run.next = step;
      if (step.instruction) run.site = step;
      else if (!run.frame) return "done";
      if (!budget.refuel()) return "paused";
      fuel = budget.fuel;
    }
    fuel--;

    const { path } = step;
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
      case 24 satisfies Paths["local"]: {
        const scope = run.frame?.scope;
        if (top < 1 || scope === undefined || fuel < 8) break;
        fuel -= 8;
        scope.bind(step.cell, items[--top]);
        step = step.next;
        continue;
      }
      case 4 satisfies Paths["jump"]:
        step = step.target;
        continue;
      case 5 satisfies Paths["unless"]: {
        if (top < 1) break;
        const condition = items[top - 1];
        if (typeof condition !== "boolean" && typeof condition !== "number") break;
        top--;
        step = condition ? step.next : step.target;
        continue;
      }
      case 19 satisfies Paths["dup"]:
      case 22 satisfies Paths["over"]: {
        const from = top - (path === 19 ? 1 : 2);
        if (from < 0 || top >= stack.room || step.cell.value !== undefined) break;
        items[top++] = items[from] as Value;
        step = step.next;
        continue;
      }
      case 20 satisfies Paths["drop"]:
        if (top < 1 || step.cell.value !== undefined) break;
        top--;
        step = step.next;
        continue;
      case 21 satisfies Paths["swap"]: {
        if (top < 2 || step.cell.value !== undefined) break;
        const value = items[top - 1] as Value;
        items[top - 1] = items[top - 2] as Value;
        items[top - 2] = value;
        step = step.next;
        continue;
      }
      case 9 satisfies Paths["add"]:
      case 10 satisfies Paths["subtract"]:
      case 11 satisfies Paths["multiply"]:
      case 12 satisfies Paths["modulo"]:
      case 13 satisfies Paths["less"]:
      case 14 satisfies Paths["at-most"]:
      case 15 satisfies Paths["greater"]:
      case 16 satisfies Paths["at-least"]:
      case 17 satisfies Paths["equal"]:
      case 18 satisfies Paths["unequal"]:
      case 25 satisfies Paths["quotient"]:
      case 26 satisfies Paths["remainder"]: {
        const { first, second, third, sink, otherwise } = step;
        const rest = top - step.popped;
        if (rest < 0 || rest >= stack.room || step.shadow.value !== undefined) break;
        if (path >= 25 && (third === undefined || operandOf(third) !== 0)) break;
        const x = first === undefined ? items[rest] : operandOf(first);
        const y = second === undefined ? items[rest + 1] : operandOf(second);
        if (typeof x !== "number" || typeof y !== "number") break;
        if (path >= 13 && path <= 18) {
          const holds = relation(path, x, y);
          top = rest;
          if (otherwise !== undefined) {
            step = holds ? step.after : otherwise;
            continue;
          }
          if (sink === undefined) items[top++] = holds;
          else sink.value = holds;
        } else {
          const result = arithmetic(path, x, y);
          if (!(Math.abs(result) <= Number.MAX_SAFE_INTEGER)) break;
          items[rest] = result;
          top = sink === undefined ? rest + 1 : rest;
          if (sink !== undefined) sink.value = result;
        }
        step = step.after;
        continue;
      }
      case 23 satisfies Paths["call"]: {
        const { callee } = step;
        if (callee === undefined || callee.arity !== step.count || callee.block !== step.cell.value) break;
        if (top < step.count || fuel < 8 * step.count) break;
        fuel -= 8 * step.count;
        budget.fuel = fuel;
        const frame = run.open(true, step, step.next);
        for (let at = step.count - 1; at >= 0; at--) frame.bind(callee.parameters[at] as Cell, items[--top]);
        step = callee;
        continue;
      }
      case 6 satisfies Paths["end"]: {
        const { frame } = run;
        if (frame === undefined || frame.entry !== undefined) break;
        frame.unbind();
        run.frame = frame.parent;
        step = frame.next;
        continue;
      }
    }

    stack.top = top;
    budget.fuel = fuel;
    if (step.operation === undefined || !operate(run, step, step.operation)) {
      if (step.instruction !== undefined) {
        run.site = step;
        run.next = step.next;
        execute(run, step, step.instruction);
      } else if (run.frame) finishBlock(run, run.frame);
      else return "done";
    }
    if (run.stop !== undefined) return run.stop;
    step = run.next;
    top = stack.top;
    fuel = budget.fuel;
  }
}

/** The result of a primitive on small integers. It is exact if it is small too, and NaN where there is none. */
function arithmetic(path: number, x: number, y: number): number {
  // Adding zero turns -0 into 0. The quotient of safe integers never rounds up to the next integer, so a remainder can
  // be found from it, which is far quicker than `%` on doubles.
  switch (path) {
    case 9 satisfies Paths["add"]:
      return x + y;
    case 10 satisfies Paths["subtract"]:
      return x - y;
    case 11 satisfies Paths["multiply"]:
      return x * y + 0;
    case 12 satisfies Paths["modulo"]:
      return x >= 0 && y > 0 ? x - Math.floor(x / y) * y : Number.NaN;
    case 25 satisfies Paths["quotient"]:
      return Math.trunc(x / y) + 0;
    default:
      return x - Math.trunc(x / y) * y;
  }
}

function relation(path: number, x: number, y: number): boolean {
  switch (path) {
    case 13 satisfies Paths["less"]:
      return x < y;
    case 14 satisfies Paths["at-most"]:
      return x <= y;
    case 15 satisfies Paths["greater"]:
      return x > y;
    case 16 satisfies Paths["at-least"]:
      return x >= y;
    case 17 satisfies Paths["equal"]:
      return x === y;
    default:
      return x !== y;
  }
}
