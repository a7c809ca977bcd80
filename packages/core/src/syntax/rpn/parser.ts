import type { Span } from "../../errors/calc-error";
import { limitError } from "../../errors/limit";
import { clip } from "../../errors/suggest";
import type { Reader } from "../../registry/plugin";
import type { Source } from "../../values/block";
import { isSymbol, type Value } from "../../values/value";
import { syntaxError, unclosed } from "../errors";
import { isCallable, isInfix, isMacroLine, type RpnToken, tokenizeRpn } from "./lexer";

export type Item = Span & { readonly modifiers?: string } & (
    | { readonly kind: "value"; readonly value: Value }
    | { readonly kind: "word"; readonly name: string }
    | { readonly kind: "infix"; readonly inner: Span }
    | { readonly kind: "block"; readonly items: readonly Item[]; readonly inner: Span }
    /** In a matrix, each item is a vector. */
    | { readonly kind: "vector"; readonly items: readonly Item[] }
    | { readonly kind: "macro"; readonly name: string; readonly items: readonly Item[]; readonly inner: Span }
    /** Modifiers with nothing before them. */
    | { readonly kind: "nothing" }
  );

class Parser {
  private readonly text: string;
  private readonly tokens: readonly RpnToken[];
  private at = 0;

  constructor(
    source: Source,
    private readonly reader: Reader,
  ) {
    this.text = source.text;
    this.tokens = tokenizeRpn(source.text, reader).filter(({ kind }) => kind !== "comment");
  }

  program(): Item[] {
    const items = this.sequence(0, false);
    const stray = this.tokens[this.at];
    if (stray) throw syntaxError(`This \`${this.text[stray.start]}\` closes nothing`, stray);
    return items;
  }

  /** The bracket or separator that comes next, if one does. */
  private mark(): string | undefined {
    const token = this.tokens[this.at];
    return token?.kind === "bracket" || (token?.kind === "sign" && !token.modifiers)
      ? this.text[token.start]
      : undefined;
  }

  private startsLine(): boolean {
    return this.text.slice(this.tokens[this.at - 1]?.end, this.tokens[this.at]?.start).includes("\n");
  }

  private sequence(depth: number, oneLine: boolean): Item[] {
    const items: Item[] = [];
    for (let token = this.tokens[this.at]; token && !(oneLine && this.startsLine()); token = this.tokens[this.at]) {
      const mark = this.mark();
      if (mark === "}" || mark === "]" || mark === ";") break;
      const attached = token.modifiers !== undefined && !this.startsLine() ? items.pop() : undefined;
      this.at++;
      if (token.modifiers !== undefined) {
        const item = attached ?? { kind: "nothing", start: token.start };
        items.push({ ...item, end: token.end, modifiers: (attached?.modifiers ?? "") + token.modifiers });
      } else if (mark !== ",") items.push(this.item(token, depth));
    }
    return items;
  }

  private item(token: RpnToken, depth: number): Item {
    const { start, end, value, name, error } = token;
    if (error) throw error;
    if (value !== undefined) return { kind: "value", value, start, end };
    if (depth >= this.reader.limits.nesting && (name === undefined || isMacroLine(token)))
      throw limitError("nesting", this.reader.limits, token);
    if (name === undefined)
      return this.text[start] === "{" ? this.block(start, depth + 1) : this.vector(start, depth + 1);
    if (isMacroLine(token)) return this.macro(token, depth + 1);
    const next = this.tokens[this.at];
    if (next?.kind === "string" && next.start === end) {
      this.at++;
      return {
        kind: "value",
        value: this.reader.compile({ text: String(next.value), syntax: name }),
        start,
        end: next.end,
      };
    }
    return isInfix(name) ? { kind: "infix", inner: { start, end }, start, end } : { kind: "word", name, start, end };
  }

  private close(start: number, closing: string): number {
    const token = this.tokens[this.at];
    if (!token) throw unclosed(this.text.charAt(start), start);
    if (this.mark() !== closing) throw syntaxError(`Expected \`${closing}\`, but found \`${this.mark()}\``, token);
    this.at++;
    return token.end;
  }

  private block(start: number, depth: number): Item {
    const items = this.sequence(depth, false);
    const end = this.close(start, "}");
    return { kind: "block", items, inner: { start: start + 1, end: end - 1 }, start, end };
  }

  private vector(start: number, depth: number): Item {
    const rows = [this.sequence(depth, false)];
    while (this.mark() === ";") {
      this.at++;
      rows.push(this.sequence(depth, false));
    }
    const end = this.close(start, "]");
    const [only = []] = rows;
    if (rows.length === 1) return { kind: "vector", items: only, start, end };
    const items = rows.filter((row) => row.length > 0).map((row): Item => ({ kind: "vector", items: row, start, end }));
    return { kind: "vector", items, start, end };
  }

  private macro(keyword: RpnToken, depth: number): Item {
    const named = this.tokens[this.at];
    if (!isSymbol(named?.value) || this.startsLine())
      throw syntaxError("`macro` needs a name", keyword, "Write: macro NAME WORDS…");
    if (!isCallable(named.value.name, this.reader))
      throw syntaxError(`"${clip(named.value.name)}" cannot be a name, since it is not read as one word`, named);
    this.at++;
    const items = this.sequence(depth, true);
    const end = items.at(-1)?.end ?? named.end;
    return {
      kind: "macro",
      name: named.value.name,
      items,
      inner: { start: items[0]?.start ?? end, end },
      start: keyword.start,
      end,
    };
  }
}

export function parseRpn(source: Source, reader: Reader): Item[] {
  return new Parser(source, reader).program();
}
