// What the stack keys and the numeric prefixes of operators compile to.
import { CalcError, defineOperator, isVector, type Machine, type Operator, type Value, vector } from "@calc/core/kit";

const ARGUMENTS = "keys:arguments";
/** How many commands `M-RET` can look back over. */
const REMEMBERED = 20;

function pushAll(machine: Machine, values: readonly Value[]): void {
  for (const value of values) machine.push(value);
}

/** Checks the depth of the stack, so that the error names the keys and not the operators behind them. */
function need(machine: Machine, count: number, keys = "This command"): void {
  const { depth } = machine;
  if (count <= depth) return;
  const found = depth === 0 ? "is empty" : `has only ${depth}`;
  throw new CalcError(
    "stack-underflow",
    `${keys} needs ${count} value${count === 1 ? "" : "s"}, but the stack ${found}`,
  );
}

function take(machine: Machine, count: number): Value[] {
  need(machine, count);
  return machine.take(count);
}

function top(machine: Machine, count: number, keys: string): Value[] {
  need(machine, count, `\`${keys}\``);
  const values = machine.take(count);
  pushAll(machine, values);
  return values;
}

function remembered(machine: Machine): readonly Value[] {
  const earlier = machine.variable(ARGUMENTS);
  return isVector(earlier) ? earlier.items : [];
}

/** An operator that replaces the values that a numeric prefix names: the top n, or for 0 all of them. */
function rearranging(name: string, summary: string, change: (values: Value[], n: number) => Value[]): Operator {
  return defineOperator({
    name,
    effect: "n:small -- values...",
    summary,
    control: (machine, n) => change(take(machine, n === 0 ? machine.depth : Math.abs(n)), n),
  });
}

function rotated(values: Value[], places: number): Value[] {
  const cut = values.length - (((places % values.length) + values.length) % values.length);
  return [...values.slice(cut), ...values.slice(0, cut)];
}

/** Applies an operator in turn to rows of arguments, which may call the user's functions. */
function applying(name: string, summary: string, rows: (machine: Machine, n: number) => Plan): Operator {
  return defineOperator({
    name,
    effect: "operator:string n:small -- values...",
    summary,
    control(machine, operator, n) {
      const { calls, count, after = [] } = rows(machine, n);
      machine.enter([operator, count, vector(calls.map(vector)), vector(after), 0]);
    },
    resume(machine, slots) {
      const [operator, count, calls, after, done] = slots;
      if (!isVector(calls) || !isVector(after)) return;
      const next = calls.items[Number(done)];
      if (!isVector(next)) return pushAll(machine, after.items);
      slots[4] = Number(done) + 1;
      pushAll(machine, next.items);
      machine.invoke(String(operator), Number(count));
    },
  });
}

interface Plan {
  /** What to push before each call. */
  readonly calls: Value[][];
  readonly count: number;
  /** What goes back on the stack at the end. */
  readonly after?: Value[];
}

export const stackOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:remember",
    effect: "count:small keys:string --",
    summary: "Notes the arguments of a command.",
    control(machine, count, keys) {
      const values = vector(top(machine, count, keys));
      machine.assign(ARGUMENTS, vector([values, ...remembered(machine).slice(0, REMEMBERED - 1)]), "global");
    },
  }),
  defineOperator({
    name: "keys:keep",
    effect: "count:small keys:string -- copies...",
    summary: "Copies the arguments of a command.",
    control: top,
  }),
  defineOperator({
    name: "keys:last-arguments",
    effect: "n:small -- values...",
    summary: "Pushes the arguments of the nth last command that took any.",
    control(machine, n) {
      const values = remembered(machine)[Math.max(n, 1) - 1];
      if (isVector(values)) return values.items;
      throw new CalcError("control", `There are no last arguments${n > 1 ? ` from ${n} commands ago` : ""}`);
    },
  }),
  defineOperator({
    name: "keys:arrange",
    effect: "levels:small... -- values...",
    summary: "Reorders the top values.",
    control(machine, ...levels) {
      const values = take(machine, levels.length);
      return levels.flatMap((level) => values.slice(values.length - level).slice(0, 1));
    },
  }),
  rearranging("keys:copy", "Copies the top n values, or the -nth.", (values, n) => [
    ...values,
    ...(n < 0 ? values.slice(0, 1) : values),
  ]),
  rearranging("keys:remove", "Drops the top n values, or the -nth.", (values, n) => (n < 0 ? values.slice(1) : [])),
  defineOperator({
    name: "keys:roll",
    effect: "n:small direction:small -- values...",
    summary: "Rotates the top n values by one place or all of them by -n places, or for 0 reverses them.",
    control(machine, n, direction) {
      const values = take(machine, n > 0 ? n : machine.depth);
      return n === 0 ? values.reverse() : rotated(values, direction * (n > 0 ? 1 : -n));
    },
  }),
  applying("keys:each", "Applies an operator to each of the top n values, or to the -nth.", (machine, n) => {
    const values = take(machine, n === 0 ? machine.depth : Math.abs(n));
    const chosen = n < 0 ? 1 : values.length;
    return { calls: values.slice(0, chosen).map((value) => [value]), count: 1, after: values.slice(chosen) };
  }),
  applying("keys:fold", "Folds the top n values, or combines the top one with each of the next -n.", (machine, n) => {
    if (n < 0) {
      const values = take(machine, 1 - n);
      const last = values.splice(-1);
      return { calls: values.map((value) => [value, ...last]), count: 2 };
    }
    const values = take(machine, n === 0 ? machine.depth : n);
    pushAll(machine, values.splice(0, 1));
    return { calls: values.map((value) => [value]), count: 2 };
  }),
  applying("keys:gather", "Applies an operator to a vector of the top n values, or to the -nth.", (machine, n) => {
    const values = take(machine, n === 0 ? machine.depth : Math.abs(n));
    if (n < 0) return { calls: [values.slice(0, 1)], count: 1, after: values.slice(1) };
    return { calls: [[vector(values.flatMap((value) => (isVector(value) ? value.items : [value])))]], count: 1 };
  }),
];
