import { bitOf } from "../registry/kinds";
import type { Operator } from "../registry/operator";
import type { Registered } from "../registry/registry";
import { isBlock } from "../values/block";
import type { Value } from "../values/value";
import { execute, finishBlock } from "./execute";
import type { Run } from "./run";
import type { Path, Step } from "./step";
import type { Cell } from "./variables";

type Paths = typeof Path;
type Body = NonNullable<Operator["run"]>;

export type Outcome = "done" | "paused" | "waiting" | "quit";

const SAFE = Number.MAX_SAFE_INTEGER;

/**
 * Runs until the entry ends, waits or has to pause. This function is long for speed: the hot registers are locals, and
 * the cases are literal numbers so that they become a jump table. A fast path either does the whole instruction and
 * continues, or changes nothing and breaks to the general one below.
 */
export function interpret(run: Run): Outcome {
  const { stack, budget } = run;
  const { items } = stack;
  let step = run.next;
  let top = stack.top;

  for (;;) {
    if (budget.fuel <= 0) {
      stack.top = top;
      run.next = step;
      if (step.instruction) run.site = step;
      else if (!run.frame) return "done";
      if (!budget.refuel()) return "paused";
    }
    budget.fuel--;

    const { path } = step;
    switch (path) {
      case 1 satisfies Paths["operand"]:
      case 2 satisfies Paths["word"]: {
        const value = step.operand;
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
        if (top < 1 || !scope || budget.fuel < 8) break;
        budget.fuel -= 8;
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
      case 7 satisfies Paths["calculate"]:
      case 9 satisfies Paths["add"]:
      case 10 satisfies Paths["subtract"]:
      case 11 satisfies Paths["multiply"]:
      case 12 satisfies Paths["modulo"]:
      case 13 satisfies Paths["less"]:
      case 14 satisfies Paths["at-most"]:
      case 15 satisfies Paths["greater"]:
      case 16 satisfies Paths["at-least"]:
      case 17 satisfies Paths["equal"]:
      case 18 satisfies Paths["unequal"]: {
        const { operation, last, secondLast, thirdLast } = step;
        const { count } = operation;
        let rest = top;
        const z = last ? last.operand : rest > 0 ? items[--rest] : undefined;
        const y = count < 2 ? 0 : secondLast ? secondLast.operand : rest > 0 ? items[--rest] : undefined;
        if (operation.cell.value !== undefined || rest >= stack.room) break;
        let result: Value | undefined =
          path !== 7 && typeof y === "number" && typeof z === "number" ? primitive(path, y, z) : undefined;
        if (result === undefined) {
          const x = count < 3 ? 0 : thirdLast ? thirdLast.operand : rest > 0 ? items[--rest] : undefined;
          if (x === undefined || y === undefined || z === undefined) break;
          result = calculate(run, step, x, y, z);
          if (result === undefined) break;
        }
        top = rest;
        if (step.otherwise) {
          if (typeof result === "boolean") step = result ? step.after : step.otherwise;
          else {
            items[top++] = result;
            step = operation.next;
          }
          continue;
        }
        if (step.sink) step.sink.value = result;
        else items[top++] = result;
        step = step.after;
        continue;
      }
      case 8 satisfies Paths["direct"]:
        if (top < step.count || budget.fuel < 1 || !run.isPlain || step.cell.value !== undefined) break;
        budget.fuel--;
        stack.top = top;
        run.performDirectly(step);
        if (run.stop) return run.stop;
        step = run.next;
        top = stack.top;
        continue;
      case 23 satisfies Paths["call"]: {
        const { callee } = step;
        if (!callee || callee.block !== step.cell.value || top < step.count || budget.fuel < 8 * step.count) break;
        if (callee.block?.kind !== "function" || callee.parameters.length !== step.count) break;
        budget.fuel -= 8 * step.count;
        run.site = step;
        run.next = step.next;
        const frame = run.open(true);
        for (let at = step.count - 1; at >= 0; at--) frame.bind(callee.parameters[at] as Cell, items[--top]);
        step = callee;
        continue;
      }
      case 6 satisfies Paths["end"]: {
        const { frame } = run;
        if (!frame || frame.entry) break;
        run.close(frame);
        step = frame.next;
        continue;
      }
    }

    stack.top = top;
    if (step.instruction) {
      run.site = step;
      run.next = step.next;
      execute(run, step, step.instruction);
    } else if (run.frame) finishBlock(run, run.frame);
    else return "done";
    if (run.stop) return run.stop;
    step = run.next;
    top = stack.top;
  }
}

/** Whether the body takes this value as it is, as its argument number `at`. */
function admits({ direct }: Registered, at: number, value: Value): boolean {
  return at < 0 || ((direct[Math.min(at, direct.length - 1)] as number) & bitOf(value)) !== 0;
}

/** Runs the operation of `step` on the last one, two or three of these values, if that needs no dispatch. */
function calculate(run: Run, { operation }: Step, x: Value, y: Value, z: Value): Value | undefined {
  const { count, takesAll } = operation;
  const entry = operation.entry as Registered;
  // A block may have come from a word, which would have run it.
  if (!run.isPlain || isBlock(x) || isBlock(y) || isBlock(z)) return undefined;
  if (!takesAll && !(admits(entry, count - 1, z) && admits(entry, count - 2, y) && admits(entry, count - 3, x)))
    return undefined;
  const body = entry.operator.run as Body;
  run.site = operation;
  return run.accept(entry, count === 2 ? body(run, y, z) : count === 1 ? body(run, z) : body(run, x, y, z));
}

/** The result of a primitive on small integers, if that is small too. */
function primitive(path: number, x: number, y: number): number | boolean | undefined {
  let result: number;
  switch (path) {
    case 9 satisfies Paths["add"]:
      result = x + y;
      break;
    case 10 satisfies Paths["subtract"]:
      result = x - y;
      break;
    case 11 satisfies Paths["multiply"]:
      // Adding zero turns -0 into 0.
      result = x * y + 0;
      break;
    case 12 satisfies Paths["modulo"]:
      // The quotient of safe integers never rounds up to the next integer, and this is far quicker than `%` on doubles.
      return x >= 0 && y > 0 ? x - Math.floor(x / y) * y : undefined;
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
    case 18 satisfies Paths["unequal"]:
      return x !== y;
    default:
      return undefined;
  }
  return result <= SAFE && result >= -SAFE ? result : undefined;
}
