import { CalcError, type Span } from "../../errors/calc-error";
import { clip } from "../../errors/suggest";
import type { Reader } from "../../registry/plugin";
import { syntaxError } from "../errors";
import { BINARY } from "./grammar";
import { type InfixToken, tokenizeInfix } from "./lexer";

/** The tokens that count, and a place among them. Line ends count only outside brackets. */
export class Cursor {
  protected readonly tokens: InfixToken[] = [];
  protected at = 0;

  constructor(
    protected readonly text: string,
    protected readonly reader: Reader,
    private readonly span: Span,
  ) {
    let open = 0;
    for (const token of tokenizeInfix(text, reader, span)) {
      if (token.error) throw token.error;
      if (token.kind === "bracket") open += token.text === "(" || token.text === "[" ? 1 : -1;
      if (token.kind !== "comment" && (token.text !== "\n" || open <= 0)) this.tokens.push(token);
    }
    if (text.includes(" in ")) this.readConversions();
  }

  /** Between names, as in `5 km in mi`, `in` means `to`. Elsewhere it is a name, such as the inch. */
  private readConversions(): void {
    const isName = (token: InfixToken | undefined): boolean => token?.kind === "word" && !BINARY.has(token.text);
    for (const [at, token] of this.tokens.entries()) {
      const before = this.tokens[at - 1];
      if (token.text === "in" && (isName(before) || before?.text === ")") && isName(this.tokens[at + 1]))
        this.tokens[at] = { ...token, text: "to" };
    }
  }

  protected sees(text: string, ahead = 0): boolean {
    return this.tokens[this.at + ahead]?.text === text;
  }

  protected accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.at++;
    return seen;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`\`${text}\``);
  }

  protected get previousEnd(): number {
    return this.tokens[this.at - 1]?.end ?? this.span.start;
  }

  protected unexpected(expected: string): CalcError {
    const token = this.tokens[this.at];
    const span = { start: this.previousEnd, end: this.previousEnd + 1 };
    if (!token) return new CalcError("incomplete", `Expected ${expected}, but the text ends here`, { span });
    if (token.text === "," && /^\d,\d/.test(this.text.slice(token.start - 1, token.end + 1)))
      return ambiguousComma(token);
    const found = token.text === "\n" ? "the end of the line" : `\`${clip(this.text.slice(token.start, token.end))}\``;
    const previous = this.tokens[this.at - 1];
    const isFunction = previous?.kind === "word" && Boolean(this.reader.operators.find(previous.text)?.least);
    const suggestion = isFunction ? `A function needs parentheses: \`${previous.text}(…)\`.` : undefined;
    return syntaxError(`Expected ${expected}, but found ${found}`, token, suggestion);
  }
}

export function ambiguousComma(comma: Span): CalcError {
  return syntaxError(
    "This comma may be a decimal comma or a thousands separator",
    comma,
    "Write 1.5 for a fraction, and 1500 or 1_500 for thousands.",
  );
}
