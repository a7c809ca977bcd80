import { CalcError } from "../errors/calc-error";
import type { Registry } from "../registry/registry";
import { type Block, type Instruction, isBlock, type Source } from "../values/block";
import { isFloat, type Value } from "../values/value";
import type { Json } from "./format";

/** A value that takes more than about this many JSON nodes is written once, however often it occurs. */
const INLINE_WEIGHT = 12;
/** After this many, even small values are written once: a vector may hold one of them millions of times. */
const MOST_INLINE = 100_000;
/** Hexadecimal converts in linear time. Decimal is kept for what a person might read. */
const HEXADECIMAL_FROM = 2n ** 4096n;

/** Turns values into JSON, and notes what they share and which plug-ins they need. */
export class ValueWriter {
  /** Each refers only to earlier ones. */
  readonly shared: Json[] = [];
  readonly sources: Json[] = [];
  readonly plugins = new Set<string>();
  private readonly references = new Map<Value, Json>();
  private readonly sourceAt = new Map<Source, number>();
  private weight = 0;
  private inlined = 0;

  constructor(private readonly registry: Registry) {}

  value(value: Value): Json {
    const before = this.weight++;
    if (typeof value === "number" || typeof value === "boolean") return value;
    let reference = this.references.get(value);
    if (reference === undefined) {
      const json = this.inline(value);
      if (this.weight - before <= INLINE_WEIGHT && !isBlock(value) && this.inlined++ < MOST_INLINE) return json;
      reference = { shared: this.shared.push(json) - 1 };
      this.references.set(value, reference);
    }
    this.weight = before + 1;
    return reference;
  }

  values(values: readonly Value[]): Json[] {
    return values.map((value) => this.value(value));
  }

  /** Pairs, so that no user's name becomes a key of an object. Null stands for no value. */
  named(entries: Iterable<readonly [string, Value | undefined]>): Json[] {
    return [...entries].map(([name, value]) => [name, value === undefined ? null : this.value(value)]);
  }

  source(source: Source): number {
    let index = this.sourceAt.get(source);
    if (index === undefined) {
      const { text, syntax, file, line } = source;
      this.needs(this.registry.syntaxes.get(syntax));
      index =
        this.sources.push({ text, syntax, ...(file !== undefined && { file }), ...(line !== undefined && { line }) }) -
        1;
      this.sourceAt.set(source, index);
    }
    return index;
  }

  needs(owned: { readonly plugin: string } | undefined): void {
    if (owned && owned.plugin !== this.registry.plugins[0]?.name) this.plugins.add(owned.plugin);
  }

  private text(text: string): string {
    this.weight += text.length / 8;
    return text;
  }

  private inline(value: Exclude<Value, number | boolean>): Json {
    if (typeof value === "string") return this.text(value);
    if (typeof value === "bigint") {
      const size = value < 0n ? -value : value;
      return {
        integer: this.text((value < 0n ? "-" : "") + (size < HEXADECIMAL_FROM ? size : `0x${size.toString(16)}`)),
      };
    }
    if (isFloat(value))
      return { float: this.text(value.e > -8 && value.e < 21 ? value.toFixed() : value.toExponential()) };
    if (isBlock(value)) return { block: this.block(value) };
    const type = this.registry.types.get(value.type);
    if (!type)
      throw new CalcError("plugin-missing", `No loaded plug-in can save a value of the type \`${value.type}\``);
    this.needs(type);
    return { type: value.type, parts: this.values(type.declared.save(value)) };
  }

  private block({ kind, parameters, source, start, end, instructions }: Block): Json {
    const code = instructions.map((instruction) => this.instruction(instruction));
    return { kind, parameters: [...parameters], source: this.source(source), start, end, code };
  }

  private instruction(instruction: Instruction): Json {
    const { op, start, end } = instruction;
    if ("target" in instruction) return [op, start, end, instruction.target];
    if (instruction.op === "push") return [op, start, end, this.value(instruction.value)];
    if (op === "operator" || op === "word" || op === "call") this.needs(this.registry.find(instruction.name));
    const extra =
      "count" in instruction
        ? instruction.count
        : "reader" in instruction
          ? instruction.reader
          : "fallback" in instruction
            ? instruction.fallback
            : undefined;
    return extra === undefined
      ? [op, start, end, instruction.name]
      : [op, start, end, instruction.name, op === "load" ? this.value(extra) : (extra as Json)];
  }
}
