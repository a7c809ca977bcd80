import type { Span } from "../errors/calc-error";
import type { Action, Block, Instruction, Source } from "./block";
import { measure, type Value } from "./value";

type Shape = Partial<Pick<Block, "kind" | "parameters">>;

/** Makes a block of finished instructions. */
export function block(instructions: readonly Instruction[], source: Source, span: Span, shape: Shape = {}): Block {
  const constants: Value[] = [];
  for (const instruction of instructions) if (instruction.op === "push") constants.push(instruction.value);
  const { size, depth } = measure(constants);
  const { kind = "block", parameters = [] } = shape;
  return { type: "block", kind, parameters, instructions, source, start: span.start, end: span.end, size, depth };
}

/** Collects the instructions of one block while a syntax compiles it. */
export class Assembler {
  private readonly instructions: Instruction[] = [];

  constructor(readonly source: Source) {}

  /** The index of the next instruction, as the target of a jump backwards. */
  get here(): number {
    return this.instructions.length;
  }

  /** Takes ownership of `action`. */
  emit(action: Action, span: Span): void {
    const instruction = action as Action & { start: number; end: number };
    instruction.start = span.start;
    instruction.end = span.end;
    this.instructions.push(instruction);
  }

  push(value: Value, { start, end }: Span): void {
    this.instructions.push({ op: "push", value, start, end });
  }

  operator(name: string, { start, end }: Span, count?: number): void {
    this.instructions.push(
      count === undefined ? { op: "operator", name, start, end } : { op: "operator", name, count, start, end },
    );
  }

  /** Emits a jump forwards, and returns the function to call where it should land. */
  forward(op: "jump" | "unless", span: Span): () => void {
    const jump = { op, target: 0 };
    this.emit(jump, span);
    return () => {
      jump.target = this.here;
    };
  }

  finish(span: Span = { start: 0, end: this.source.text.length }, shape?: Shape): Block {
    return block(this.instructions, this.source, span, shape);
  }
}

/** A block of one word, which is how a function is passed by name. */
export function wordBlock(name: string, syntax = "rpn"): Block {
  const span = { start: 0, end: name.length };
  return block([{ op: "word", name, ...span }], { text: name, syntax }, span);
}
