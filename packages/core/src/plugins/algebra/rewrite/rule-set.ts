// A vector of rules, with the markers that may stand among them: import, iterations, phase and schedule.
import { formula, isFormula, plainName } from "@calc/core/formula";
import { CalcError, type Calculator, clip, isFloat, isSymbol, isVector, type Value } from "@calc/core/kit";
import { mapWritten, operandOf, partsOf } from "../canonical/term";
import { callOf } from "../evaluation/higher-order";
import { marked, type Rule, readRule, sidesOf } from "./rule";

export interface RuleSet {
  readonly rules: readonly Rule[];
  /** The rules of a phase, in order. */
  rulesOf(phase: number): readonly Rule[];
  /** Phase numbers, names of functions, and vectors of those to repeat. */
  readonly schedule: readonly Value[];
  readonly iterations: number | undefined;
}

/** Changes each rule before it is read. */
type Adapt = (rule: Value) => Value;

const DEEPEST_IMPORT = 50;
const MARKERS = ["import", "iterations", "phase", "schedule"];

/** Whether it is a rule, a marker or a vector of them. A vector of other things is a rule `[old, new, condition]`. */
export function isRules(value: Value): boolean {
  if (isVector(value)) return value.items.length === 0 || value.items.some((item) => isRules(item));
  return sidesOf(value) !== undefined || (isFormula(value) && MARKERS.includes(plainName(value.operator)));
}

/** How many rewrites a number allows. Zero stands for no limit, and a minus sign for the top level only. */
export function countOf(math: Calculator, value: Value): number {
  const negated = operandOf(value, "neg");
  if (negated !== undefined) return -countOf(math, negated);
  if (typeof value === "number") return value || Infinity;
  if (isFloat(value) && !value.isFinite() && !value.isNaN()) return value.toNumber();
  throw new CalcError("type", `The number of rewrites must be an integer or inf, but is ${clip(math.format(value))}`);
}

/** The value of a variable that holds rules. */
function storedIn(math: Calculator, name: string): Value {
  const value = math.variable(name);
  if (value !== undefined) return value;
  throw new CalcError("domain", `No rules are stored in \`${clip(name)}\``, {
    suggestion: "Store a rule such as f(x) := x^2 in it first.",
  });
}

/** Replaces a name, both as a variable and as a function. */
function renamed(math: Calculator, value: Value, name: string, replacement: Value): Value {
  math.charge(10);
  if (isSymbol(value)) return value.name === name ? replacement : value;
  const inner = mapWritten(value, (part) => renamed(math, part, name, replacement));
  const args = marked(inner, name);
  if (!args) return inner;
  const call = callOf(math, replacement, args);
  if (call !== undefined) return call;
  throw new CalcError("type", `\`import\` needs a function for \`${name}\`, but got ${clip(math.format(replacement))}`);
}

class SetReader {
  readonly members: { readonly rule: Rule; readonly phases: readonly number[] | undefined }[] = [];
  readonly numbers = new Set<number>();
  schedule: readonly Value[] | undefined;
  iterations: number | undefined;
  /** The phases of the rules that follow, or nothing for all. */
  private phases: readonly number[] | undefined;

  constructor(private readonly math: Calculator) {}

  read(value: Value, adapt: Adapt, depth: number): void {
    const { math } = this;
    math.charge(20);
    if (depth > DEEPEST_IMPORT)
      throw new CalcError("limit-nesting", `Sets of rules import each other more than ${DEEPEST_IMPORT} deep`);
    if (isSymbol(value)) this.read(storedIn(math, value.name), adapt, depth + 1);
    else if (isVector(value)) for (const item of this.itemsOf(value.items)) this.read(item, adapt, depth);
    else if (sidesOf(value))
      for (const rule of readRule(math, adapt(value))) this.members.push({ rule, phases: this.phases });
    else this.readMarker(value, adapt, depth);
  }

  private itemsOf(items: readonly Value[]): readonly Value[] {
    const [old, replacement, condition = true] = items;
    const isSet = (item: Value): boolean =>
      isRules((isSymbol(item) ? this.math.variable(item.name) : undefined) ?? item);
    if (old === undefined || replacement === undefined || items.length > 3 || items.some(isSet)) return items;
    if (isVector(old) && items.every((item) => isVector(item) && item.items.length > 1)) return items;
    return [formula("condition", [formula("assign", [old, replacement]), condition])];
  }

  private readMarker(value: Value, adapt: Adapt, depth: number): void {
    const name = isFormula(value) ? plainName(value.operator) : "";
    const args = partsOf(value);
    const [first, ...others] = args;
    if (name === "phase") this.startPhases(args);
    else if (name === "schedule") this.schedule = args;
    else if (name === "iterations" && first !== undefined) this.iterations = countOf(this.math, first);
    else if (name === "import" && first !== undefined)
      this.read(first, (rule) => adapt(this.renameAll(rule, others)), depth + 1);
    else
      throw new CalcError("type", `A rule has the form old := new, but this is ${clip(this.math.format(value))}`, {
        suggestion: "Write one such as f(x) := x^2, a vector of them, or the name of a variable that holds them.",
      });
  }

  private renameAll(rule: Value, [name, replacement, ...others]: readonly Value[]): Value {
    if (name === undefined) return rule;
    if (!isSymbol(name) || replacement === undefined)
      throw new CalcError("type", "After the rules, `import` needs pairs of a name and its replacement");
    return this.renameAll(renamed(this.math, rule, name.name, replacement), others);
  }

  private startPhases(args: readonly Value[]): void {
    const numbers = args.filter((arg) => typeof arg === "number");
    const forAll = args.every((arg) => isSymbol(arg) && arg.name === "all");
    if (!forAll && numbers.length < args.length) throw new CalcError("type", "`phase` needs integers, or `all`");
    this.phases = forAll ? undefined : numbers;
    for (const number of numbers) this.numbers.add(number);
  }
}

/** Reads a rule, a vector of them, or the name of a variable that holds them. */
export function readRuleSet(math: Calculator, rules: Value, adapt: Adapt = (rule) => rule): RuleSet {
  const reader = new SetReader(math);
  reader.read(rules, adapt, 0);
  const { members, numbers, schedule, iterations } = reader;
  return {
    rules: members.map(({ rule }) => rule),
    rulesOf(phase) {
      math.charge(4 * members.length);
      return members.filter(({ phases }) => phases?.includes(phase) ?? true).map(({ rule }) => rule);
    },
    schedule: schedule ?? (numbers.size > 0 ? [...numbers].sort((x, y) => x - y) : [1]),
    iterations,
  };
}
