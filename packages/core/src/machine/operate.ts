// Calls an operator's body straight from a step, where dispatch would only come to the same.
import { bitOf } from "../registry/kinds";
import type { Operator, Results } from "../registry/operator";
import type { Registered } from "../registry/registry";
import { isBlock } from "../values/block";
import type { Value } from "../values/value";
import { recovered } from "./dispatch";
import type { Run } from "./run";
import { operandOf, type Step } from "./step";

type Body = NonNullable<Operator["control"]>;

/** Whether the body takes this value as it is, as its argument number `at`. */
function admits({ direct }: Registered, count: number, at: number, value: Value): boolean {
  return at >= count || ((direct[Math.min(at, direct.length - 1)] as number) & bitOf(value)) !== 0;
}

/** An argument from its step, if that can give it at once. A word may turn out to name something that has to run. */
function given(step: Step): Value | undefined {
  const value = operandOf(step);
  return step.isWord && isBlock(value) ? undefined : value;
}

/** Does the work of the steps from `step` to `operation`, or changes nothing and returns false. */
export function operate(run: Run, step: Step, operation: Step): boolean {
  const { stack } = run;
  const { items } = stack;
  const { count } = operation;
  const entry = operation.entry as Registered;
  const rest = stack.top - step.popped;
  if (rest < 0 || rest >= stack.room || !run.isPlain || operation.cell.value !== undefined) return false;

  const w = count < 1 ? 0 : step.first === undefined ? items[rest] : given(step.first);
  const x = count < 2 ? 0 : step.second === undefined ? items[rest + 1] : given(step.second);
  const y = count < 3 ? 0 : step.third === undefined ? items[rest + 2] : given(step.third);
  const z = count < 4 ? 0 : step.fourth === undefined ? items[rest + 3] : given(step.fourth);
  if (w === undefined || x === undefined || y === undefined || z === undefined) return false;
  if (!entry.takesAll) {
    if (!admits(entry, count, 0, w) || !admits(entry, count, 1, x)) return false;
    if (!admits(entry, count, 2, y) || !admits(entry, count, 3, z)) return false;
  }

  const body = operation.body as Body;
  let results: Results;
  stack.top = rest;
  run.site = operation;
  run.next = operation.next;
  run.running = entry;
  try {
    if (count === 2) results = body(run, w, x);
    else if (count < 2) results = count === 1 ? body(run, w) : body(run);
    else results = count === 3 ? body(run, w, x, y) : body(run, w, x, y, z);
  } catch (thrown) {
    results = recovered(run, entry, [w, x, y, z].slice(0, count), thrown);
  }

  if (step.sink !== undefined) {
    step.sink.value = run.accept(entry, results);
    run.next = step.after;
  } else if (results !== undefined || entry.results !== 0) run.deliver(entry, results);
  return true;
}
