// Keys as a person types them: one command at a time, each read in the situation that the last one left.
import {
  Assembler,
  type Block,
  CalcError,
  defineOperator,
  isBlock,
  locate,
  type Machine,
  type Operator,
  type Source,
  textOf,
  type Value,
} from "@calc/core/kit";
import type { Command } from "./command";
import { compileKeys, KeyCompiler } from "./compiler";
import type { KeyMap } from "./key-map";
import { PENDING, packPending, unpackPending } from "./pending";
import { isCharacter, keyAt, withKey } from "./reader/spelling";
import { Cancelled, KeyStream, Unfinished } from "./reader/stream";

/** The syntax of keys that are pressed one by one, where an unfinished command waits for the rest. */
export const LIVE_KEYS = "keys:live";

/**
 * An entry that types some keys. Its own span is empty, which leaves a recording nothing to collect: `keys:type` adds
 * each whole command itself.
 */
export function typingBlock(source: Source, live: boolean): Block {
  const [code, nowhere] = [new Assembler(source), { start: 0, end: 0 }];
  code.push(new Assembler(source).finish({ start: 0, end: source.text.length }), nowhere);
  code.push(live, nowhere);
  code.operator("keys:type", nowhere);
  return code.finish(nowhere);
}

/** The keys of an unfinished command, and then the new ones. */
function withPending(machine: Machine, source: Source, live: boolean): Source {
  const pending = unpackPending(machine.memo(PENDING));
  machine.setMemo(PENDING, undefined);
  if (!pending) return source;
  const touching = live && (pending.kind === "number" || Boolean(pending.text));
  return { ...source, text: withKey(pending.keys, source.text, touching) };
}

/** Which keys start a formula, by algebraic mode. */
const FORMULA_STARTS: Readonly<Record<string, RegExp>> = { brackets: /[[(]/, on: /[\d._e#@[(]/, total: /[^'~]/ };

function startsFormula(machine: Machine, input: KeyStream): boolean {
  const name = input.ahead()?.name ?? "";
  return isCharacter(name) && FORMULA_STARTS[String(machine.modes.algebraic)]?.test(name) === true;
}

/** Errors of a compilation that the machine did not start have their place in the keys, not at the running operator. */
function placing<T>(source: Source, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    if (error instanceof CalcError && error.span) error.position ??= locate(source, error.span);
    throw error;
  }
}

interface Typed {
  readonly code: Block;
  /** What a recording gets. */
  readonly text: string;
}

function readCommand(map: KeyMap, machine: Machine, source: Source, input: KeyStream, start: number): Typed {
  const compiler = new KeyCompiler(map, source, input, machine.reader, machine, true);
  const implied = startsFormula(machine, input);
  let command: Command | undefined;
  try {
    command = implied ? compiler.implied("'") : compiler.command();
  } catch (signal) {
    if (signal instanceof Unfinished) {
      if (!input.live) throw input.tooShort(signal.wanted);
      machine.setMemo(PENDING, packPending(source.text.slice(start), signal.wanted));
      input.at = source.text.length;
    } else if (!(signal instanceof Cancelled)) throw signal;
  }
  const span = { start, end: input.at };
  if (!command) return { code: new Assembler(source).finish(span), text: "" };
  const text = (implied ? "' " : "") + source.text.slice(start, input.at) + (input.unterminated ? " RET" : "");
  return { code: compiler.code.finish(span), text: command.unrecorded ? "" : text };
}

function typeNext(map: KeyMap, machine: Machine, slots: Value[]): void {
  const [keys, at, live, finished] = slots;
  if (finished && machine.recording) machine.addToRecording({ text: String(finished), syntax: "keys" });
  machine.checkpoint();
  const first = isBlock(keys) ? keyAt(keys.source.text, Number(at)) : undefined;
  if (!isBlock(keys) || !first) return;
  const { source } = keys;
  const input = new KeyStream(source.text, { start: first.start, end: keys.end }, machine, live === true);
  const { code, text } = placing(source, () => readCommand(map, machine, source, input, first.start));
  slots[1] = input.at;
  slots[3] = text;
  machine.call(code);
}

export function typingOperators(map: () => KeyMap): Operator[] {
  return [
    defineOperator({
      name: "keys:type",
      effect: "keys:block live --",
      summary: "Types keys. If they are live, an unfinished command waits for more.",
      control(machine, keys, live) {
        const source = withPending(machine, keys.source, live === true);
        machine.enter([new Assembler(source).finish({ start: 0, end: source.text.length }), 0, live, ""]);
      },
      resume: (machine, slots) => typeNext(map(), machine, slots),
    }),
    defineOperator({
      name: "keys:continue",
      effect: "keys:block locals:small -- values...",
      summary: "Compiles and runs keys whose meaning depends on the stack or the modes.",
      control: (machine, keys, locals) =>
        machine.call(
          placing(keys.source, () => compileKeys(map(), keys.source, keys, machine.reader, machine, locals)),
        ),
    }),
    defineOperator({
      name: "keys:extend",
      effect: "macro:block --",
      summary: "Starts a recording that begins with a macro.",
      control(machine, macro) {
        machine.record();
        machine.addToRecording({ text: textOf(macro), syntax: macro.source.syntax });
      },
    }),
  ];
}
