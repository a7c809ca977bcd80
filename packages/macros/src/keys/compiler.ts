// Keys to instructions.
import {
  Assembler,
  type Block,
  CalcError,
  describeValue,
  isFloat,
  isInteger,
  type Reader,
  type Source,
  type Span,
} from "@calc/core/kit";
import { SELECTING } from "@calc/core/selections";
import { readCallee } from "./callee";
import type { Callee, Command, Invocation, Situation } from "./command";
import { KeyInvocation, type Surroundings } from "./invocation";
import type { KeyMap } from "./key-map";
import { type Modifiers, readModifiers } from "./reader/modifiers";
import { Cancelled, KeyStream, Unfinished } from "./reader/stream";
import { surveyOf } from "./survey";

/** Thrown by a command that cannot be read until those before it have run. */
class Deferred {}

/** Thrown by a command that looks back, in a program that keeps nothing to look at. */
class LooksBack {}

interface Found {
  readonly modifiers: Modifiers;
  readonly keys: string;
  readonly start: number;
}

/** The steps for reading, compiling and linking one command. */
const COMMAND_COST = 400;

const LOCAL_SCOPES: Readonly<Record<string, number>> = { "Z `": 1, "Z '": -1 };

export class KeyCompiler implements Surroundings {
  code: Assembler;
  /** How many `Z` constructs are open. */
  private depth = 0;
  /** How many ``Z ` `` are open in the innermost loop. */
  locals = 0;
  readonly selecting: boolean;
  readonly holding: boolean;
  readonly separating: boolean;

  constructor(
    private readonly map: KeyMap,
    private readonly source: Source,
    readonly input: KeyStream,
    readonly reader: Reader,
    public known: Situation | undefined,
    public tracking: boolean,
  ) {
    this.code = new Assembler(source);
    const survey = surveyOf(source);
    // A macro may make a selection of its own, after which nothing is known.
    const selects = !known && survey.selects && reader.operators.find("selection:open");
    this.selecting = Boolean(selects || known?.variable(SELECTING));
    this.separating = survey.separates;
    this.holding = known?.modes.simplification === "none" || known?.variable("EvalRules") !== undefined || survey.holds;
  }

  /** Compiles all the keys. */
  program(end: number): void {
    for (let first = this.input.ahead(); first; first = this.input.ahead()) {
      try {
        this.command();
      } catch (signal) {
        if (signal instanceof Deferred) {
          this.defer({ start: first.start, end });
          return;
        }
        if (signal instanceof Unfinished) throw this.input.tooShort(signal.wanted);
        if (signal instanceof Cancelled) throw new CalcError("syntax", "A macro cannot hold C-g", { span: first });
        throw signal;
      }
    }
  }

  /** Compiles the next command. */
  command(): Command {
    return this.compile(this.find());
  }

  /** Compiles the keys that follow as if `keys` had been typed before them. */
  implied(keys: string): Command {
    const modifiers = { prefix: undefined, universal: false, inverse: false, hyperbolic: false };
    const start = this.input.ahead()?.start ?? this.input.at;
    return this.compile({ modifiers: { ...modifiers, keep: false, popped: false }, keys, start });
  }

  private find(): Found {
    const { input, map } = this;
    const start = input.ahead()?.start ?? input.at;
    const { modifiers, first } = readModifiers(input);
    const choices = (keys: string) => () => map.choices(keys, modifiers, this.reader.operators);
    // In total algebraic mode, commands are typed with the meta key.
    const plain = (key: string): string => (/^M-[a-z]$/i.test(key) && !map.find(key, modifiers) ? key.slice(2) : key);
    let keys = plain(first);
    while (map.isPrefix(keys)) {
      const label = input.text.slice(start, input.at);
      keys += ` ${plain(input.take({ kind: "command", label, choices: choices(keys) }).name)}`;
    }
    return { modifiers, keys, start };
  }

  private compile({ modifiers, keys, start }: Found): Command {
    const span = { start, end: this.input.at };
    const command = this.map.find(keys, modifiers);
    if (!command) throw new CalcError("unknown-name", `The key \`${keys}\` is not bound to a command`, { span });
    if (command.looksBack && !this.tracking) throw new LooksBack();
    this.reader.charge(COMMAND_COST);
    this.locals = Math.max(0, this.locals + (LOCAL_SCOPES[keys] ?? 0));
    if (modifiers.popped && !this.known) return this.deferPrefixed(command, { modifiers, keys, start });

    const prefix = modifiers.popped ? this.popPrefix(span) : modifiers.prefix;
    if (prefix !== undefined && !Number.isSafeInteger(prefix))
      throw new CalcError("domain", "The numeric prefix is too large", { span });
    const key = new KeyInvocation(this, { ...modifiers, prefix }, keys, start);
    command.compile(key);
    key.finish();
    if (this.tracking && key.hasResult && !command.quiet) {
      if (key.known?.modes.simplification === "binary") key.apply("keys:word");
      key.push(command.operator ?? "");
      if (key.known) key.push(key.known.depth - key.removed);
      key.apply("keys:trail", key.known ? 2 : 1);
    }
    this.known = undefined;
    return command;
  }

  private popPrefix(span: Span): number {
    const { known } = this;
    const top = known?.depth ? known.peek() : undefined;
    if (known === undefined || top === undefined)
      throw new CalcError("stack-underflow", "`~` needs an integer on the stack, which is empty", { span });
    if (!isInteger(top) && typeof top !== "boolean" && !(isFloat(top) && top.isInteger()))
      throw new CalcError("type", `\`~\` needs an integer, but got ${describeValue(known, top)}`, { span });
    this.code.operator("drop", span);
    const peek = (offset = 0) => known.peek(offset + 1);
    this.known = Object.create(known, { depth: { value: known.depth - 1 }, peek: { value: peek } });
    return Number(top);
  }

  /** A prefix from the stack changes a command's code but not its extent, which any prefix will tell. */
  private deferPrefixed(command: Command, { modifiers, keys, start }: Found): Command {
    this.within(new Assembler(this.source), () =>
      command.compile(new KeyInvocation(this, { ...modifiers, prefix: 1 }, keys, start)),
    );
    this.defer({ start, end: this.input.at });
    return command;
  }

  /** Leaves some keys to be compiled when the run gets there. */
  private defer(span: Span): void {
    this.code.push(new Assembler(this.source).finish(span), span);
    this.code.push(this.locals, span);
    this.code.operator("keys:continue", span);
  }

  situation(): Situation | undefined {
    if (!this.known && this.depth === 0) throw new Deferred();
    return this.known;
  }

  callee(key: Invocation, label: string, arity: number | undefined): Callee {
    return readCallee(key, this.map, label, arity);
  }

  private within<T>(code: Assembler, compile: () => T): T {
    const { code: outer, locals } = this;
    if (++this.depth > Math.min(this.reader.limits.nesting, DEEPEST)) {
      const message = `These Z constructs are nested too deeply: the limit is ${this.depth - 1}`;
      throw new CalcError("limit-nesting", message, { span: { start: this.input.at, end: this.input.at + 1 } });
    }
    this.code = code;
    this.known = undefined;
    if (code !== outer) this.locals = 0;
    const result = compile();
    [this.code, this.locals] = [outer, locals];
    this.depth--;
    return result;
  }

  commandsUpTo(closers: readonly string[], opener: Span): string {
    return this.within(this.code, () => this.body(closers, opener)).keys;
  }

  blockUpTo(closer: string, opener: Span): Block {
    const code = new Assembler(this.source);
    const { start } = this.within(code, () => this.body([closer], opener));
    return code.finish({ start: opener.end, end: start });
  }

  enclosed(compile: () => void, span: Span): Block {
    const code = new Assembler(this.source);
    this.within(code, compile);
    return code.finish(span);
  }

  private body(closers: readonly string[], opener: Span): Found {
    const due = closers.at(-1) ?? "";
    for (;;) {
      if (!this.input.ahead()) {
        if (this.input.live) throw new Unfinished({ kind: "command", label: `… ${due}` });
        const opened = this.source.text.slice(opener.start, opener.end);
        throw new CalcError("incomplete", `\`${opened}\` has no \`${due}\` after it`, { span: opener });
      }
      const found = this.find();
      if (closers.includes(found.keys)) return found;
      this.compile(found);
    }
  }
}

/** Each level of nesting takes several JavaScript frames. */
const DEEPEST = 500;

/** Compiles a macro, or the rest of one. It keeps no trail or last arguments, unless one of its own keys needs them. */
export function compileKeys(
  map: KeyMap,
  source: Source,
  span: Span,
  reader: Reader,
  known?: Situation,
  locals = 0,
): Block {
  const attempt = (tracking: boolean): Block => {
    const compiler = new KeyCompiler(map, source, new KeyStream(source.text, span, reader), reader, known, tracking);
    compiler.locals = locals;
    compiler.program(span.end);
    return compiler.code.finish(span);
  };
  try {
    return attempt(false);
  } catch (signal) {
    if (signal instanceof LooksBack) return attempt(true);
    throw signal;
  }
}
