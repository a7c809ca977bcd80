import type { Registered } from "../registry/registry";
import type { Value } from "../values/value";
import type { Pile } from "./pile";
import type { Step } from "./step";
import type { Binding, Cell } from "./variables";

const NO_SLOTS: Value[] = [];

/** A call that is under way, or an operator that waits for the blocks that it calls. */
export class Frame {
  readonly depth: number;
  /** As `depth`, with the calls that have taken over the frame of their caller. */
  calls: number;
  /** The frame of the function that is running, which owns new local variables. */
  readonly scope: Frame | undefined;
  /** The step in the entry's own block that all this started from. */
  readonly origin: Step;
  /** The last binding that it made. */
  bindings: Binding | undefined = undefined;
  entry: Registered | undefined = undefined;
  slots = NO_SLOTS;
  guard: Pile = undefined;

  constructor(
    readonly parent: Frame | undefined,
    readonly site: Step,
    /** Where the run goes on when this frame is gone. */
    readonly next: Step,
    isFunction: boolean,
  ) {
    this.depth = parent === undefined ? 1 : parent.depth + 1;
    this.calls = parent === undefined ? 1 : parent.calls + 1;
    this.scope = isFunction ? this : parent?.scope;
    this.origin = parent === undefined ? site : parent.origin;
  }

  /** Sets a variable for as long as this frame lasts, unless a frame within it has bound that name already. */
  bind(cell: Cell, value: Value | undefined): void {
    const outer = cell.binding;
    if (outer === undefined || outer.depth < this.depth) {
      const outermost = outer === undefined ? undefined : (outer.outermost ?? outer);
      cell.binding = { cell, hidden: cell.value, outer, outermost, depth: this.depth, sibling: this.bindings };
      this.bindings = cell.binding;
    }
    cell.value = value;
  }

  unbind(): void {
    for (let binding = this.bindings; binding !== undefined; binding = binding.sibling) {
      binding.cell.value = binding.hidden;
      binding.cell.binding = binding.outer;
    }
  }
}
