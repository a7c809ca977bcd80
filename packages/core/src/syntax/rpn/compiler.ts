import type { Span } from "../../errors/calc-error";
import { clip } from "../../errors/suggest";
import type { Reader, Syntax } from "../../registry/plugin";
import { isListed } from "../../registry/registry";
import { Assembler, block } from "../../values/assembler";
import type { Block, Source } from "../../values/block";
import { symbol, type Value } from "../../values/value";
import { vector } from "../../values/vector";
import { syntaxError } from "../errors";
import { emitInfix } from "../infix/compiler";
import { tokenizeRpn } from "./lexer";
import { type Item, parseRpn } from "./parser";

/** The count that stands for `:*`. */
export const WHOLE_STACK = -1;

const isWord = (item: Item | undefined): item is Item & { kind: "word" } => item?.kind === "word" && !item.modifiers;

class Compiler {
  constructor(
    private readonly source: Source,
    private readonly reader: Reader,
  ) {}

  block(items: readonly Item[], span: Span, kind: Block["kind"] = "block"): Block {
    const code = new Assembler(this.source);
    const quoted = this.quotedNames(items);
    for (const [index, item] of items.entries()) {
      const reader = quoted.get(index);
      if (reader !== undefined && item.kind === "word") code.emit({ op: "quote", name: item.name, reader }, item);
      else if (item.modifiers) this.modified(code, item, item.modifiers);
      else this.plain(code, this.asParameters(items, index) ?? item);
    }
    return code.finish(span, { kind });
  }

  /** The words that are names for an operator such as `set` or `do`, each with that operator. */
  private quotedNames(items: readonly Item[]): Map<number, string> {
    const quoted = new Map<number, string>();
    // From the right, since a word that is itself quoted reads no name.
    for (let index = items.length - 1; index > 0; index--) {
      const item = items[index];
      if (item?.kind !== "word" || quoted.has(index)) continue;
      const parameters = this.reader.operators.find(item.name)?.parameters ?? [];
      const place = parameters.findIndex(({ kind }) => kind === "name");
      if (place < 0) continue;
      let at = index - (parameters.length - place);
      if (!isWord(items[at])) at = items[index - 1]?.kind === "block" && at === index - 1 ? index - 2 : index - 1;
      const declared = items[index - (parameters.length - place)];
      const named =
        declared?.kind === "value" && (typeof declared.value === "string" || typeof declared.value === "object");
      if (isWord(items[at]) && !named) quoted.set(at, item.name);
    }
    return quoted;
  }

  /** Stacker also writes a function's parameters as `(x y)`. */
  private asParameters(items: readonly Item[], index: number): Item | undefined {
    const item = items[index];
    if (item?.kind !== "infix" || items[index + 1]?.kind !== "block") return undefined;
    const defines = items
      .slice(index + 2, index + 4)
      .some((later) => isWord(later) && /^(defun|lambda)$/i.test(later.name));
    if (!defines || !/^\([\p{L}\p{N}_\s]*\)$/u.test(this.source.text.slice(item.start, item.end))) return undefined;
    const inner = { start: item.start + 1, end: item.end - 1 };
    const names = this.source.text.slice(inner.start, inner.end).match(/\S+/g) ?? [];
    return { ...item, kind: "block", inner, items: names.map((name) => ({ kind: "word", name, ...inner })) };
  }

  private plain(code: Assembler, item: Item): void {
    const value = this.constant(item);
    if (value !== undefined) code.push(value, item);
    else if (item.kind === "infix") emitInfix(code, this.reader, item.inner);
    else if (item.kind === "word") {
      this.checkName(item.name, item);
      code.emit(
        /^@./.test(item.name) ? { op: "load", name: item.name.slice(1) } : { op: "word", name: item.name },
        item,
      );
    } else if (item.kind === "vector") {
      code.push(this.block(item.items, { start: item.start + 1, end: item.end - 1 }), item);
      code.operator("rpn:collect", item);
    } else if (item.kind === "macro") {
      code.push(this.block(item.items, item.inner, "macro"), item);
      code.push(symbol(item.name), item);
      code.operator("global", item);
    }
  }

  private checkName(name: string, span: Span): void {
    if (isListed(name)) return;
    const hint = "Modifiers are a count and the letters ! * = c D i n p P r s.";
    throw syntaxError(`\`${clip(name.slice(name.indexOf(":")))}\` is not a modifier`, span, hint);
  }

  private constant(item: Item): Value | undefined {
    if (item.kind === "value") return item.value;
    if (item.kind === "block") return this.block(item.items, item.inner);
    return item.kind === "vector" && isConstant(item)
      ? vector(item.items.map((part) => this.constant(part) as Value))
      : undefined;
  }

  /** rpnpy's modifiers, as in `round:2` or `+:=p`. */
  private modified(outer: Assembler, item: Item, letters: string): void {
    const has = (letter: string): boolean => letters.includes(letter);
    const [digits, second] = letters.match(/\d+/g) ?? [];
    if (second !== undefined || (digits ?? "").length > 15)
      throw syntaxError("Modifiers take one count, of at most 15 digits", item);
    const count = has("*") ? WHOLE_STACK : digits !== undefined && Number(digits);
    const code = has("=") ? new Assembler(this.source) : outer;
    const operator = (name: string, ...values: Value[]): void => {
      for (const value of values) code.push(value, item);
      code.operator(name, item);
    };

    if (item.kind === "word") this.checkName(item.name, item);
    if (item.kind === "word" && !has("!") && (count !== false || has("r") || has("c"))) {
      const word = block(
        [{ op: has("c") ? "operator" : "word", name: item.name, start: item.start, end: item.end }],
        this.source,
        item,
      );
      operator("rpn:counted", word, count, has("r"));
    } else {
      if (item.kind === "word" && has("!")) {
        const span = { start: item.start, end: item.start + item.name.length };
        operator("rpn:function", block([{ op: "word", name: item.name, ...span }], this.source, span));
      } else this.plain(code, item);
      if (count !== false && item.kind !== "nothing") operator("rpn:repeat", count);
    }
    if (has("i")) operator("rpn:iterate");
    if (has("p")) operator("rpn:result");
    if (has("D")) operator("stack");
    if (has("P")) operator("rpn:toggle", "show-answer");
    if (code !== outer) {
      outer.push(code.finish(item), item);
      outer.operator("rpn:keep", item);
    }
  }
}

const constantVectors = new WeakMap<Item, boolean>();

/** Remembered for each vector, so that deep nesting is not walked again at every level. */
function isConstant(item: Item): boolean {
  if (item.kind !== "vector") return item.kind === "value" || item.kind === "block";
  const constant = constantVectors.get(item) ?? item.items.every((part) => !part.modifiers && isConstant(part));
  constantVectors.set(item, constant);
  return constant;
}

export const rpn: Syntax = {
  name: "rpn",
  compile: (source, reader) =>
    new Compiler(source, reader).block(parseRpn(source, reader), { start: 0, end: source.text.length }),
  tokenize: tokenizeRpn,
};
