import { bitOf } from "../registry/kinds";
import type { Operator } from "../registry/operator";
import type { Registered } from "../registry/registry";
import type { Block } from "../values/block";
import type { Value } from "../values/value";
import { execute, finishBlock } from "./execute";
import type { Path } from "./link";
import type { Run } from "./run";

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
  let plain = isPlain(run);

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
      case 1 satisfies Paths["push"]:
        if (top >= stack.room) break;
        items[top++] = step.value;
        step = step.next;
        continue;
      case 2 satisfies Paths["variable"]: {
        const { value } = step.cell;
        if (
          value === undefined ||
          top >= stack.room ||
          (typeof value === "object" && (value as Block).type === "block")
        )
          break;
        items[top++] = value;
        step = step.next;
        continue;
      }
      case 3 satisfies Paths["store"]:
        if (top < 1) break;
        step.cell.value = items[--top];
        step = step.next;
        continue;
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
      case 7 satisfies Paths["unary"]: {
        if (top < 1 || !plain || step.cell.value !== undefined) break;
        const entry = step.entry as Registered;
        const x = items[top - 1] as Value;
        if (!((entry.direct[0] as number) & bitOf(x))) break;
        run.site = step;
        items[top - 1] = run.accept(entry, (entry.operator.run as Body)(run, x));
        step = step.next;
        continue;
      }
      case 8 satisfies Paths["binary"]:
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
        if (top < 2 || step.cell.value !== undefined) break;
        const x = items[top - 2] as Value;
        const y = items[top - 1] as Value;
        let result: Value | undefined =
          typeof x === "number" && typeof y === "number" ? primitive(path, x, y) : undefined;
        if (result === undefined) {
          const entry = step.entry as Registered;
          const { direct } = entry;
          if (
            !plain ||
            !((direct[0] as number) & bitOf(x)) ||
            !((direct[direct.length > 1 ? 1 : 0] as number) & bitOf(y))
          )
            break;
          run.site = step;
          result = run.accept(entry, (entry.operator.run as Body)(run, x, y));
        }
        items[--top - 1] = result;
        step = step.next;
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
    plain = isPlain(run);
  }
}

/** Whether a body may be called without dispatch. */
function isPlain(run: Run): boolean {
  return run.intercepts.length === 0 && !run.modes.disabled;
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
