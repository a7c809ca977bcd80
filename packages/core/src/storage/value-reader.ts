import { CalcError } from "../errors/calc-error";
import { limitError } from "../errors/limit";
import { clip } from "../errors/suggest";
import type { Arithmetic } from "../machine/arithmetic";
import { float } from "../numbers/float";
import { block } from "../values/assembler";
import type { Action, Block, Instruction, Source } from "../values/block";
import { type Boxed, integer, type Value } from "../values/value";
import { damaged, type Fields, fields, list, natural, text } from "./format";

const INTEGER = /^-?(\d+|0x[\da-f]+)$/;
const FLOAT = /^(-?(\d+(\.\d+)?(e[-+]\d+)?|Infinity)|NaN)$/;

/** Builds values from JSON that may be anything. It runs no code of the state, and copies no key onto an object. */
export class ValueReader {
  private readonly shared: Value[] = [];
  private readonly sources: readonly Source[];

  constructor(
    private readonly math: Arithmetic,
    saved: Fields,
  ) {
    this.sources = list(saved.sources ?? [], "`sources`").map(readSource);
    for (const data of list(saved.shared ?? [], "`shared`")) this.shared.push(this.value(data));
  }

  value(data: unknown, depth = 0): Value {
    const { math } = this;
    if (depth > math.limits.nesting) throw limitError("nesting", math.limits);
    if (typeof data === "boolean") return data;
    if (typeof data === "string") {
      math.checkItems(data.length);
      return data;
    }
    if (typeof data === "number") {
      if (!Number.isSafeInteger(data)) throw damaged(`${data} is not a small integer`);
      return data + 0;
    }
    const value = fields(data, "a value");
    if ("shared" in value) return this.shared[natural(value.shared, "a reference", this.shared.length - 1)] as Value;
    if ("integer" in value) {
      const digits = this.digits(value.integer, INTEGER);
      return integer(digits.startsWith("-") ? -BigInt(digits.slice(1)) : BigInt(digits));
    }
    if ("float" in value) return float(this.digits(value.float, FLOAT));
    const boxed =
      "block" in value ? this.block(fields(value.block, "a block"), depth + 1) : this.boxed(value, depth + 1);
    if ((boxed.size ?? 0) > math.limits.items) throw limitError("items", math.limits);
    if ((boxed.depth ?? 0) > math.limits.nesting + 1) throw limitError("nesting", math.limits);
    return boxed;
  }

  values(data: unknown, what: string, depth = 0): Value[] {
    const items = list(data, what);
    this.math.checkItems(items.length);
    return items.map((item) => this.value(item, depth));
  }

  named(data: unknown, what: string): [string, Value | undefined][] {
    return list(data ?? [], what).map((pair) => {
      const [name, value] = list(pair, `an item of ${what}`);
      return [text(name, `a name in ${what}`), value === null ? undefined : this.value(value)];
    });
  }

  source(data: unknown): Source {
    return this.sources[natural(data, "a source", this.sources.length - 1)] as Source;
  }

  private digits(data: unknown, pattern: RegExp): string {
    const digits = text(data, "a number");
    // The point, the sign and the exponent are not digits.
    this.math.checkDigits(digits.length - 24);
    if (!pattern.test(digits)) throw damaged(`"${clip(digits)}" is not a number`);
    return digits;
  }

  private boxed(data: Fields, depth: number): Boxed {
    const name = text(data.type, "the type of a value");
    const type = this.math.operators.types.get(name)?.declared;
    if (!type) throw new CalcError("plugin-missing", `The saved state needs a plug-in with the type \`${clip(name)}\``);
    const value = type.load(this.values(data.parts, `the parts of a ${name}`, depth), this.math);
    if (value === undefined) throw damaged(`it has a ${name} that is not valid`);
    return value;
  }

  private block(data: Fields, depth: number): Block {
    const { kind } = data;
    if (kind !== "block" && kind !== "macro" && kind !== "function") throw damaged("a block is of an unknown kind");
    const parameters = list(data.parameters, "a block's parameters").map((name) => text(name, "a parameter"));
    const code = list(data.code, "a block's code");
    const instructions = code.map((item): Instruction => {
      const [op, start, end, first, second] = list(item, "an instruction");
      return {
        ...this.action(op, first, second, code.length, depth),
        start: natural(start, "a position"),
        end: natural(end, "a position"),
      };
    });
    const span = { start: natural(data.start, "a position"), end: natural(data.end, "a position") };
    return block(instructions, this.source(data.source), span, { kind, parameters });
  }

  private action(op: unknown, first: unknown, second: unknown, length: number, depth: number): Action {
    if (op === "push") return { op, value: this.value(first, depth) };
    if (op === "jump" || op === "unless") return { op, target: natural(first, "a jump", length) };
    const name = text(first, "the name in an instruction");
    switch (op) {
      case "operator":
        return second === undefined ? { op, name } : { op, name, count: natural(second, "a count") };
      case "call":
        return { op, name, count: natural(second, "a count") };
      case "quote":
        return { op, name, reader: text(second, "the name in an instruction") };
      case "load":
        return second === undefined ? { op, name } : { op, name, fallback: this.value(second, depth) };
      case "word":
      case "store":
      case "local":
        return { op, name };
      default:
        throw damaged("it has an unknown instruction");
    }
  }
}

function readSource(data: unknown): Source {
  const source = fields(data, "a source");
  return {
    text: text(source.text, "a source's text"),
    syntax: text(source.syntax, "a source's syntax"),
    file: source.file === undefined ? undefined : text(source.file, "a file name"),
    line: source.line === undefined ? undefined : natural(source.line, "a line number"),
  };
}
