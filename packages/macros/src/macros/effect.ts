// How many values a macro takes and leaves, worked out without running it.
import { type Block, type Catalog, type Instruction, isBlock, type Value } from "@calc/core/kit";

export interface StackEffect {
  readonly takes: number;
  readonly leaves: number;
}

/** Where names are looked up. */
export interface Definitions {
  readonly operators: Catalog;
  variable(name: string): Value | undefined;
}

const effect = (takes: number, leaves: number): StackEffect => ({ takes, leaves });
const NOTHING = effect(0, 0);

function then(first: StackEffect, second: StackEffect): StackEffect {
  const lacking = Math.max(0, second.takes - first.leaves);
  return effect(first.takes + lacking, first.leaves + lacking - second.takes + second.leaves);
}

/** The effect of doing one or the other, if they change the depth alike. */
function either(one: StackEffect | undefined, other: StackEffect | undefined): StackEffect | undefined {
  if (!one || !other || one.leaves - one.takes !== other.leaves - other.takes) return undefined;
  return one.takes > other.takes ? one : other;
}

/** A block's effect, or a constant, among the last values that were pushed. */
type Operand = StackEffect | Value | undefined;
type Rule = (...operands: Operand[]) => StackEffect | undefined;

const isEffect = (operand: Operand): operand is StackEffect => typeof operand === "object" && "takes" in operand;

/** After the operator has taken its `count` arguments, `inner` happens. */
function after(count: number, inner: StackEffect | undefined): StackEffect | undefined {
  return inner && then(effect(count, 0), inner);
}

const optional = (count: number) => (body: Operand) => after(count, isEffect(body) ? either(body, NOTHING) : undefined);
const prefixed = (count: number, of: (n: number) => StackEffect) => (n: Operand) =>
  typeof n === "number" && n !== 0 ? after(count, of(n)) : undefined;

/** Operators whose effect depends on the constants and blocks before them. Operands come top first. */
const RULES: Readonly<Record<string, Rule>> = {
  if: optional(2),
  ifelse: (no, yes) => (isEffect(yes) && isEffect(no) ? after(3, either(yes, no)) : undefined),
  times: (top, under) => optional(2)(isEffect(top) ? top : under),
  eval: (body) => (isEffect(body) ? after(1, body) : undefined),
  "macro:under": (body) => (isEffect(body) ? after(2, body) : undefined),
  "keys:repeat": optional(2),
  "keys:loop": optional(1),
  "keys:for": (_, body) => optional(4)(isEffect(body) ? then(then(effect(0, 1), body), effect(1, 0)) : undefined),
  "keys:delete": () => effect(1, 0),
  "keys:query": () => effect(1, 1),
  "keys:keep": (_, n) => prefixed(2, (n) => effect(n, 2 * n))(n),
  "keys:copy": prefixed(1, (n) => (n > 0 ? effect(n, 2 * n) : effect(-n, 1 - n))),
  "keys:remove": prefixed(1, (n) => (n > 0 ? effect(n, 0) : effect(-n, -n - 1))),
  "keys:roll": (_, n) => (typeof n === "number" && n > 0 ? effect(2 + n, n) : undefined),
  "keys:each": prefixed(2, (n) => effect(Math.abs(n), Math.abs(n))),
  "keys:fold": prefixed(2, (n) => (n > 0 ? effect(n, 1) : effect(1 - n, -n))),
  "calc:enter": (_normal, _quoted, text) => (typeof text === "string" ? after(3, entryEffect(text)) : undefined),
};

/** An algebraic entry of one formula replaces the values that its longest run of `$` names. */
function entryEffect(text: string): StackEffect | undefined {
  if (/\$\d/.test(text) || /^[^([<]*,|,[^)\]>]*$/.test(text)) return undefined;
  return effect(Math.max(0, ...new Set(text.match(/\$+/g)?.map((dollars) => dollars.length))), 1);
}

class Inference {
  /** A macro that is still being looked at counts as unknown, which ends recursion. */
  private readonly seen = new Map<Block, StackEffect | undefined>();
  private depth = 0;

  constructor(private readonly definitions: Definitions) {}

  block(block: Block): StackEffect | undefined {
    if (this.seen.has(block) || this.depth > DEEPEST) return this.seen.get(block);
    this.seen.set(block, undefined);
    this.depth++;
    const body = this.walk(block.instructions);
    this.depth--;
    this.seen.set(block, after(block.parameters.length, body));
    return this.seen.get(block);
  }

  /** Follows every path. Where paths meet, they must agree on the depth. */
  private walk(instructions: readonly Instruction[]): StackEffect | undefined {
    const reached = new Map<number, StackEffect>([[0, NOTHING]]);
    const reach = (index: number, arriving: StackEffect | undefined): boolean => {
      const merged = either(arriving, reached.get(index) ?? arriving);
      if (merged) reached.set(index, merged);
      return merged !== undefined;
    };
    for (const [index, instruction] of instructions.entries()) {
      const before = reached.get(index);
      if (!before) continue;
      const own = this.instruction(instruction, instructions.slice(Math.max(0, index - 3), index));
      const next = own && then(before, own);
      const isBreak = "name" in instruction && instruction.name === "break";
      if (isBreak && !reach(instructions.length, before)) return undefined;
      if ("target" in instruction && !reach(instruction.target, next)) return undefined;
      if (instruction.op !== "jump" && !isBreak && !reach(index + 1, next)) return undefined;
    }
    return reached.get(instructions.length);
  }

  private instruction(instruction: Instruction, previous: readonly Instruction[]): StackEffect | undefined {
    switch (instruction.op) {
      case "push":
      case "load":
      case "quote":
        return effect(0, 1);
      case "store":
      case "local":
      case "unless":
        return effect(1, 0);
      case "jump":
        return NOTHING;
      case "call":
        return effect(instruction.count, 1);
      case "operator":
        return this.operator(instruction.name, instruction.count, previous);
      case "word": {
        const value = this.definitions.variable(instruction.name);
        if (value === undefined) return this.operator(instruction.name, undefined, previous);
        return isBlock(value) && value.kind !== "block" ? this.block(value) : effect(0, 1);
      }
    }
  }

  private operator(name: string, count: number | undefined, previous: readonly Instruction[]): StackEffect | undefined {
    const entry = this.definitions.operators.find(name);
    if (!entry) return undefined;
    const { operator, least, results } = entry;
    if (operator.name === "keys:arrange") return effect(2 * (count ?? 0), count ?? 0);
    if (Object.hasOwn(RULES, operator.name)) return RULES[operator.name]?.(...this.operands(previous));
    const runsBlocks = operator.control && (operator.resume || name === "play") && results === 0;
    if (results === undefined || runsBlocks || (count !== undefined && operator.counted)) return undefined;
    return effect(count ?? operator.takes?.(undefined) ?? least, results);
  }

  private operands(previous: readonly Instruction[]): Operand[] {
    const operands: Operand[] = [];
    for (const instruction of previous.toReversed()) {
      if (instruction.op !== "push") break;
      operands.push(isBlock(instruction.value) ? this.block(instruction.value) : instruction.value);
    }
    return operands;
  }
}

const DEEPEST = 200;

/** The effect of a macro on the stack, unless that depends on the values that it meets. */
export function effectOf(macro: Block, definitions: Definitions): StackEffect | undefined {
  return new Inference(definitions).block(macro);
}
