import {
  type Action,
  type Assembler,
  type Block,
  CalcError,
  clip,
  type ModeValue,
  type Reader,
  type Span,
  type Value,
} from "@calc/core/kit";
import type { Callee, Invocation, Situation } from "./command";
import { isIncomplete } from "./operators/incomplete";
import { readLine } from "./reader/line";
import type { Modifiers } from "./reader/modifiers";
import type { KeyStream } from "./reader/stream";

/** What one command needs of the compiler that found it. */
export interface Surroundings {
  readonly input: KeyStream;
  readonly reader: Reader;
  readonly code: Assembler;
  readonly known: Situation | undefined;
  /** Whether the trail and the last arguments are kept. */
  readonly tracking: boolean;
  /** Whether values on the stack may have selected parts. */
  readonly selecting: boolean;
  /** Whether simplification may be off when the code runs, so that even `2 RET 3 +` gives a formula. */
  readonly holding: boolean;
  /** Whether an incomplete object on the stack may have items. */
  readonly separating: boolean;
  /** How many ``Z ` `` are open in the innermost loop. */
  readonly locals: number;
  situation(): Situation | undefined;
  commandsUpTo(closers: readonly string[], opener: Span): string;
  blockUpTo(closer: string, opener: Span): Block;
  enclosed(compile: () => void, span: Span): Block;
  callee(key: Invocation, label: string, arity: number | undefined): Callee;
}

const VARIABLE = /^[\p{L}_][\p{L}\d_']*$/u;

/** One use of a command: reads its prompts from the keys, and emits its code with those keys as the place. */
export class KeyInvocation implements Invocation {
  readonly prefix: number | undefined;
  readonly universal: boolean;
  readonly inverse: boolean;
  readonly hyperbolic: boolean;
  readonly input: KeyStream;
  readonly reader: Reader;
  readonly known: Situation | undefined;
  /** Whether the last thing that it emitted leaves a value. */
  hasResult = false;
  /** How many values it removes from the stack. */
  removed = 0;
  /** Whether it works on the selected parts of its arguments, which `finish` has to put back. */
  private opened = false;
  /** The command's own keys, without what it goes on to read. */
  private readonly opener: Span;

  constructor(
    private readonly around: Surroundings,
    private readonly modifiers: Modifiers,
    readonly keys: string,
    private readonly start: number,
  ) {
    this.prefix = modifiers.prefix;
    this.universal = modifiers.universal;
    this.inverse = modifiers.inverse;
    this.hyperbolic = modifiers.hyperbolic;
    this.input = around.input;
    this.reader = around.reader;
    this.known = around.known;
    this.opener = this.span;
  }

  private get span(): Span {
    return { start: this.start, end: this.input.at };
  }

  situation(): Situation | undefined {
    return this.around.situation();
  }

  fail(message: string, suggestion?: string): never {
    throw new CalcError("syntax", message, { span: this.span, suggestion });
  }

  readText(label: string, initial?: string): string {
    return readLine(this.input, label, initial).text;
  }

  readKey(label: string): string {
    return this.input.take({ kind: "key", label }).name;
  }

  acceptKey(label: string, keys: readonly string[]): string | undefined {
    return keys.includes(this.input.peek({ kind: "key", label }).name) ? this.readKey(label) : undefined;
  }

  readInteger(label: string): number | undefined {
    const answer = this.readText(label);
    if (answer === "") return undefined;
    if (!/^[-+_]?\d{1,15}$/.test(answer)) this.fail(`\`${this.keys}\` needs an integer, not "${clip(answer)}"`);
    return Number(answer.replace("_", "-")) || 0;
  }

  readVariable(label: string): string {
    const digit = this.acceptKey(label, [..."0123456789"]);
    if (digit) return `q${digit}`;
    const answer = this.readText(label).replace(/^var-/, "");
    if (answer === "" || VARIABLE.test(answer) || answer.includes("=")) return answer;
    return this.fail(`\`${this.keys}\` needs the name of a variable, not "${clip(answer)}"`);
  }

  readOperator(label: string, arity?: number): Callee {
    return this.around.callee(this, label, arity);
  }

  readCommands(...closers: string[]): string {
    return this.around.commandsUpTo(closers, this.opener);
  }

  readBlock(closer: string): void {
    this.push(this.around.blockUpTo(closer, this.opener));
  }

  enclose(compile: () => void): void {
    this.push(this.around.enclosed(compile, this.opener));
  }

  forward(op: "jump" | "unless"): () => void {
    return this.around.code.forward(op, this.span);
  }

  leave(): void {
    for (let open = this.around.locals; open > 0; open--) this.apply("keys:restore-locals");
    this.apply("break");
  }

  drop(): void {
    const { known, separating } = this.around;
    const mayHaveItems = known ? known.depth > 0 && isIncomplete(known.peek()) : separating;
    this.emit({ op: "operator", name: mayHaveItems ? "keys:delete" : "drop" });
  }

  emit(action: Action): void {
    this.around.code.emit(action, this.span);
    this.hasResult = action.op === "push" || action.op === "load";
  }

  push(value: Value): void {
    this.emit({ op: "push", value });
  }

  takes(count: number): void {
    if (!this.modifiers.keep) this.removed = count;
    if (count > 0 && (this.modifiers.keep || this.around.tracking)) {
      this.push(count);
      this.push(this.keys);
      this.apply(this.modifiers.keep ? "keys:keep" : "keys:remember");
    }
    if (!this.around.selecting || this.opened) return;
    this.opened = true;
    this.push(count);
    this.apply("selection:open");
  }

  /** Ends the command's code. */
  finish(): void {
    if (this.opened) this.around.code.operator("selection:close", this.span);
  }

  pushFormula(text: string, { simplify = true } = {}): void {
    this.push(text);
    this.push(!simplify);
    this.apply("keys:formula");
  }

  apply(operator: string, count?: number): void {
    const entry = this.reader.operators.find(operator, "calc");
    if (!entry) {
      const message = `\`${this.keys}\` needs the operator \`${operator}\`, which none of this engine's plug-ins has`;
      throw new CalcError("plugin-missing", message, { span: this.span });
    }
    const { name, elementwise, primitive } = entry.operator;
    if (this.around.holding && count && entry.results === 1 && (elementwise || primitive)) {
      this.push(name);
      this.apply("algebra:apply", count + 1);
      return;
    }
    // Without a count the machine takes its fastest path.
    const usual = count === entry.least && count === entry.most;
    this.around.code.operator(entry.operator.name, this.span, usual ? undefined : count);
    this.hasResult = entry.results !== 0;
  }

  arrange(...levels: number[]): void {
    if (levels.every((level, index) => level === levels.length - index)) return;
    if (levels.join() === "1,2") {
      this.apply("swap");
      return;
    }
    for (const level of levels) this.push(level);
    this.apply("keys:arrange", levels.length);
  }

  setMode(name: string, value: ModeValue): void {
    this.push(name);
    this.push(value);
    this.apply("keys:set-mode");
  }
}
