import { CalcError } from "../errors/calc-error";
import { limitError } from "../errors/limit";
import { clip } from "../errors/suggest";
import type { Machine, Results } from "../registry/operator";
import { isListed, type Registered } from "../registry/registry";
import type { Block, Source } from "../values/block";
import type { Value } from "../values/value";
import { checkCount, dispatch, nameOf, plural, recovered } from "./dispatch";
import { Frame } from "./frame";
import { Linker } from "./link";
import { TextReader } from "./reader";
import type { Mark } from "./state";
import { Path, RETURN } from "./step";
import { setGlobal } from "./variables";
import { WorkingState } from "./working-state";

const MOST_COMPILED = 1000;

/** The machine while it runs one entry: a working state, and the flow of control. Operators see it as `Machine`. */
export class Run extends WorkingState implements Machine {
  readonly linker = new Linker(this.operators, this.cells, this.block);
  frame: Frame | undefined = undefined;
  /** The instruction that is running, and the one to run after it. */
  site = RETURN;
  next = RETURN;
  /** The operator whose body is running. */
  running: Registered | undefined = undefined;
  /** Whether that body has handed on to something that it wants to resume after. */
  handedOn = false;
  /** Why the interpreter has to stop now. */
  stop: "waiting" | "quit" | undefined = undefined;
  prompt: string | undefined = undefined;
  /** The texts that it has compiled lately. */
  private compiled: Map<string, Block> | undefined = undefined;

  get depth(): number {
    return this.stack.depth;
  }

  push(value: Value): void {
    this.stack.push(typeof value === "object" && this.running ? this.accept(this.running, value) : value);
  }

  pop(): Value {
    this.need(1);
    return this.stack.pop();
  }

  take(count: number): Value[] {
    this.need(count);
    if (count > 4) this.charge(count);
    return this.stack.take(count);
  }

  peek(offset = 0): Value {
    this.need(offset < 0 ? offset : offset + 1);
    if (offset > 32 && offset >= this.stack.top) this.charge(offset / 32);
    return this.stack.peek(offset) as Value;
  }

  clear(): void {
    this.stack.reset(undefined);
  }

  private need(count: number): void {
    const { depth } = this.stack;
    if (count >= 0 && count <= depth) return;
    const who = this.running ? nameOf(this.running) : this.site.cell.name ? `\`${clip(this.site.cell.name)}\`` : "This";
    if (!(count >= 0)) throw new CalcError("domain", `${who} needs a count or position that is on the stack`);
    const found = depth === 0 ? "is empty" : `has only ${depth}`;
    throw new CalcError("stack-underflow", `${who} needs ${plural(count, "value")}, but the stack ${found}`);
  }

  assign(name: string, value: Value | undefined, scope?: "local" | "global"): void {
    const cell = this.cells.cell(name);
    if (cell.value === undefined) this.charge(30);
    if (scope === "global") setGlobal(cell, value);
    else if (scope === "local" && this.frame?.scope) this.frame.scope.bind(cell, value);
    else cell.value = value;
  }

  override store(name: string, value: Value): void {
    this.assign(name, value, "global");
  }

  bind(name: string, value: Value | undefined): void {
    this.frame?.bind(this.cells.cell(name), value);
  }

  get source(): Source {
    return (this.site.block ?? this.block).source;
  }

  compile(source: Source): Block {
    const { text, syntax, file, line } = source;
    this.compiled ??= new Map();
    const known = this.compiled.get(text);
    if (text.length > 256) this.charge(text.length / 256);
    if (known?.source.syntax === syntax && known.source.file === file && known.source.line === line) return known;
    this.charge(100 + 60 * text.length);
    if (this.compiled.size >= MOST_COMPILED) this.compiled.clear();
    const block = this.reader.compile(source);
    this.compiled.set(text, block);
    return block;
  }

  get reader(): TextReader {
    return new TextReader(this.setup, this.budget);
  }

  call(block: Block): void {
    const isFunction = block.kind === "function";
    // An operator's own frame serves the blocks that it calls, so a round of a loop allocates nothing.
    if (isFunction || this.next !== RETURN) {
      const { parameters } = block;
      this.need(parameters.length);
      const frame = this.open(isFunction);
      this.charge(8 * parameters.length);
      for (let at = parameters.length - 1; at >= 0; at--)
        frame.bind(this.cells.cell(parameters[at] as string), this.stack.pop());
    }
    this.goTo(block);
  }

  chain(block: Block): void {
    const { frame } = this;
    const isSpent = frame && this.next.path === Path.end && !frame.entry && !frame.bindings && frame.scope !== frame;
    if (!isSpent || block.kind === "function") this.call(block);
    else {
      frame.calls++;
      this.goTo(block);
    }
  }

  private goTo(block: Block): void {
    const { site } = this;
    if (site.callee?.block !== block) site.callee = this.linker.step(block);
    this.next = site.callee;
    this.handedOn = true;
  }

  get calls(): number {
    return this.frame?.calls ?? 0;
  }

  leave(calls: number): void {
    const remaining = this.calls - calls;
    while (this.frame && this.frame.calls > remaining) this.close(this.frame);
  }

  invoke(operator: string, count?: number, body?: "counted"): void {
    const entry = this.entry(operator);
    this.running = entry;
    if (body && count !== undefined && entry.operator.counted) entry.operator.counted(this, count);
    else this.perform(entry, count);
    this.handedOn = true;
  }

  /** Whether the mode `disabled` names this operator or its plug-in, or is `*`. The first plug-in is the standard one. */
  isDisabled(name: string, plugin: string): boolean {
    const { disabled } = this.modes;
    if (!disabled || plugin === this.operators.plugins[0]?.name || !isListed(name)) return false;
    this.charge(String(disabled).length);
    return String(disabled)
      .split(" ")
      .some((word) => word === "*" || word === name || word === plugin);
  }

  /** Runs an operator on the stack. */
  perform(entry: Registered, count: number | undefined): void {
    this.running = entry;
    if (this.isDisabled(entry.operator.name, entry.plugin)) {
      const suggestion = "`enable_all_plugins` brings it back.";
      throw new CalcError("unknown-name", `${nameOf(entry)} of the plug-in \`${entry.plugin}\` is disabled`, {
        suggestion,
      });
    }
    if (count !== undefined) checkCount(entry, count);
    const values = this.take(count ?? entry.operator.takes?.(this.stack.peek(0), this.stack.peek(1)) ?? entry.least);
    this.charge(2);
    let results: Results;
    try {
      results = dispatch(this, entry, values);
    } catch (thrown) {
      results = recovered(this, entry, values, thrown);
    }
    this.deliver(entry, results);
  }

  deliver(entry: Registered, results: Results): void {
    if (Array.isArray(results)) {
      this.charge(results.length);
      for (const result of results) this.stack.push(this.accept(entry, result));
    } else if (results === undefined ? entry.operator.run && entry.results : entry.results !== 0) {
      this.stack.push(this.accept(entry, results));
    }
  }

  enter(slots: Value[]): void {
    const frame = this.open(false);
    frame.entry = this.running;
    frame.slots = slots;
    if (this.running?.operator.rescue) {
      this.charge(20 + 3 * this.stack.top);
      frame.guard = this.stack.freeze();
    }
    this.next = RETURN;
  }

  private open(isFunction: boolean): Frame {
    const frame = new Frame(this.frame, this.site, this.next, isFunction);
    if (frame.depth > this.limits.calls) throw limitError("calls", this.limits);
    this.frame = frame;
    return frame;
  }

  /** Ends the top frame, and goes on where it was made. */
  close(frame: Frame): void {
    frame.unbind();
    this.frame = frame.parent;
    this.next = frame.next;
    frame.entry?.operator.leave?.(this, frame.slots);
  }

  /** Ends every frame down to and including `last`. */
  unwind(last: Frame): void {
    while (this.frame && this.frame.depth >= last.depth) this.close(this.frame);
  }

  break(): void {
    let loop = this.frame;
    for (; loop && !loop.entry?.operator.loop; loop = loop.parent) this.charge(1);
    if (!loop) throw new CalcError("control", "There is no loop to break out of");
    this.unwind(loop);
  }

  ask(prompt: string): void {
    const answer = this.host.input?.(prompt);
    this.handedOn = true;
    if (answer !== undefined) this.stack.push(answer ?? false);
    else {
      this.stop = "waiting";
      this.prompt = prompt;
    }
  }

  quit(): void {
    this.stop = "quit";
  }

  protected here(): Mark | undefined {
    const [outermost, innermost] = [(this.frame?.origin ?? this.site).place, this.site.place];
    return outermost && innermost && { outermost, innermost };
  }
}
