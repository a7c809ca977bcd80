import type { Span } from "../errors/calc-error";
import type { Block, Source } from "../values/block";
import type { Mark, Place } from "./state";

function spanAt({ block, index }: Place): Span {
  return block.instructions[index] ?? { start: block.end, end: block.end };
}

/**
 * Collects the source text that runs. It records text and not instructions, so a loop is recorded as a loop, and a
 * macro can be shown and edited as it was typed, in any syntax.
 */
export class Recorder {
  constructor(
    public pieces: readonly Source[] | undefined,
    /** The text that is not yet collected starts after this, or else with the entry. */
    public mark: Mark | undefined,
  ) {}

  /** Collects the text of the entry up to an instruction, through it, or to the end. */
  collect(entry: Block, upTo?: Mark, edge: "start" | "end" = "start"): void {
    const { pieces, mark } = this;
    this.mark = upTo;
    if (!pieces) return;
    const together = mark && upTo && mark.innermost.block === upTo.innermost.block;
    const level = together ? "innermost" : "outermost";
    const { source } = together ? mark.innermost.block : entry;
    const start = mark ? spanAt(mark[level]).end : entry.start;
    const text = source.text.slice(start, upTo ? spanAt(upTo[level])[edge] : entry.end).trim();
    if (text) this.pieces = [...pieces, { text, syntax: source.syntax }];
  }
}
