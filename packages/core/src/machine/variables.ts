import type { Value } from "../values/value";

/** A variable during a run. Instructions hold their cells, so reading one needs no look-up. */
export class Cell {
  /** The innermost local binding, if `value` is not the global one. */
  binding: Binding | undefined = undefined;

  constructor(
    readonly name: string,
    public value: Value | undefined,
  ) {}
}

/** Shallow binding: the cell has the local value, and this keeps the one that it hides. */
export interface Binding {
  readonly cell: Cell;
  hidden: Value | undefined;
  readonly outer: Binding | undefined;
  /** The binding that hides the global value; absent in that one itself. */
  readonly outermost: Binding | undefined;
  /** The depth of the frame that owns it. */
  readonly depth: number;
  /** The one that the same frame made before. */
  readonly sibling: Binding | undefined;
}

function globalValue({ binding, value }: Cell): Value | undefined {
  return binding ? (binding.outermost ?? binding).hidden : value;
}

export function setGlobal(cell: Cell, value: Value | undefined): void {
  if (cell.binding) (cell.binding.outermost ?? cell.binding).hidden = value;
  else cell.value = value;
}

/** The cells of a run, over the variables of its state. */
export class Variables {
  private readonly cells = new Map<string, Cell>();

  constructor(private base: ReadonlyMap<string, Value>) {}

  /** What a pass over all of them costs. */
  get size(): number {
    return this.base.size + this.cells.size;
  }

  cell(name: string): Cell {
    let cell = this.cells.get(name);
    if (!cell) {
      cell = new Cell(name, this.base.get(name));
      this.cells.set(name, cell);
    }
    return cell;
  }

  get(name: string): Value | undefined {
    const cell = this.cells.get(name);
    return cell ? cell.value : this.base.get(name);
  }

  /** What each name means here and now. */
  visible(): ReadonlyMap<string, Value> {
    return this.merged((cell) => cell.value);
  }

  /** The global variables. It is the same map as before if none has changed. */
  freeze(): ReadonlyMap<string, Value> {
    this.base = this.merged(globalValue);
    return this.base;
  }

  reset(globals: ReadonlyMap<string, Value>): void {
    this.base = globals;
    for (const cell of this.cells.values()) setGlobal(cell, globals.get(cell.name));
  }

  private merged(read: typeof globalValue): ReadonlyMap<string, Value> {
    let changed: Map<string, Value> | undefined;
    for (const cell of this.cells.values()) {
      const value = read(cell);
      if (value === this.base.get(cell.name)) continue;
      changed ??= new Map(this.base);
      if (value === undefined) changed.delete(cell.name);
      else changed.set(cell.name, value);
    }
    return changed ?? this.base;
  }
}
