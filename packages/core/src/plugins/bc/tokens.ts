import { CalcError, type Span } from "@calc/core/kit";

export interface Token extends Span {
  /** For a keyword or a sign, its own text. */
  readonly kind: string;
  readonly text: string;
}

/** How strictly a text is read. */
export interface Dialect {
  /** Keywords that are read as ordinary names. */
  readonly redefined?: readonly string[] | undefined;
  /** Is told of each use of something that POSIX lacks. It may throw. */
  readonly onExtension?: ((what: string, span: Span) => void) | undefined;
}

const POSIX_KEYWORDS = "auto break define for ibase if length obase quit return scale sqrt while".split(" ");

/** The keywords that POSIX lacks, which a script may need as names. */
export const EXTENDED_KEYWORDS: readonly string[] = (
  "abs asciify continue divmod else global_stacks halt irand is_number is_string last leading_zero limits " +
  "line_length maxibase maxobase maxrand maxscale modexp print rand read seed stream"
).split(" ");

const EXTENDED_SIGNS = ["!", "&&", "||", "$", "@", "@=", "<<", ">>", "<<=", ">>=", "."];
const CONTINUATION = /\\\r?\n[ \t]*/g;
const BLANK_STARTS = "/#\\\t\r\f\v\ufeff";
const NAME = /[a-z][a-z0-9_]*/y;
const SIGN = /\+\+|--|&&|\|\||(?:<<|>>|[-+*/%^@=<>!])=?|[$()[\]{},;.\n]/y;
const DIGITS = /[0-9A-Z]*/y;
const EXPONENT = /e-?(?=[0-9A-Z])/y;

/** A fault with no length stands at the end of the text, where more text could mend it. */
export function syntaxError(message: string, { start, end }: Span, suggestion?: string): CalcError {
  return new CalcError(start === end ? "incomplete" : "syntax", message, { span: { start, end }, suggestion });
}

/** Reads tokens on demand, so that a fault further on does not hide the statements before it. */
export class Tokens {
  /** Where the last token that was taken ends. */
  end: number;
  private at: number;
  private ahead: Token | undefined;

  constructor(
    readonly text: string,
    from: number,
    private readonly dialect: Dialect,
  ) {
    this.at = from;
    this.end = from;
  }

  peek(): Token {
    this.ahead ??= this.scan();
    return this.ahead;
  }

  next(): Token {
    const token = this.peek();
    this.ahead = undefined;
    this.end = token.end;
    return token;
  }

  accept(kind: string): Token | undefined {
    return this.peek().kind === kind ? this.next() : undefined;
  }

  expect(kind: string, wanted = `"${kind}"`): Token {
    if (this.peek().kind !== kind) throw this.unexpected(wanted);
    return this.next();
  }

  skipNewlines(): void {
    while (this.accept("\n"));
  }

  /** Reads on without a word about extensions, and from a copy, so this one stays where it is. */
  lookAhead(): Tokens {
    return new Tokens(this.text, this.end, { redefined: this.dialect.redefined });
  }

  unexpected(wanted: string): CalcError {
    const token = this.peek();
    const names: Record<string, string> = {
      end: "the end of the input",
      "\n": "the end of the line",
      string: "a string",
    };
    return syntaxError(`Expected ${wanted}, but found ${names[token.kind] ?? `"${token.text.slice(0, 40)}"`}`, token);
  }

  extension(what: string, span: Span): void {
    this.dialect.onExtension?.(what, span);
  }

  private match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const found = pattern.test(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past the next `closer`. Without one, the error stands at the end of the text: more may follow. */
  private skipTo(closer: string, from: number, what: string): void {
    const found = this.text.indexOf(closer, from);
    const end = this.text.length;
    if (found < 0) throw syntaxError(`A ${what} is not closed`, { start: end, end }, `End it with ${closer}.`);
    this.at = found + closer.length;
  }

  private skipBlanks(): void {
    for (;;) {
      while (this.text[this.at] === " ") this.at++;
      const start = this.at;
      if (!BLANK_STARTS.includes(this.text[start] ?? "")) return;
      if (this.text.startsWith("/*", start)) this.skipTo("*/", start + 2, "comment");
      else if (this.match(/#[^\n]*/y)) this.extension("comments that start with #", { start, end: start + 1 });
      else if (!this.match(/[ \t\r\f\v\ufeff]+|\\\r?\n/y)) return;
    }
  }

  private scan(): Token {
    this.skipBlanks();
    const start = this.at;
    const kind = this.scanKind();
    const text = this.text.slice(start, this.at);
    const token = { kind: kind ?? text, text, start, end: this.at };
    if (kind === "name") return this.classify(token);
    if (kind === "number") return { ...token, text: text.replace(CONTINUATION, "") };
    if (this.dialect.onExtension && EXTENDED_SIGNS.includes(token.kind)) this.extension(`"${text}"`, token);
    return token;
  }

  /** Moves past a token. A sign has no kind but its text. */
  private scanKind(): string | undefined {
    const start = this.at;
    if (start >= this.text.length) return "end";
    if (this.match(NAME)) return "name";
    if (this.match(/(?=\.?[0-9A-Z])/y)) return this.scanNumber();
    if (this.match(SIGN)) return undefined;
    if (this.text[start] === '"') {
      this.skipTo('"', start + 1, "string");
      return "string";
    }
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    throw syntaxError(`bc has no use for ${JSON.stringify(character)}`, { start, end: start + character.length });
  }

  private scanNumber(): string {
    const start = this.at;
    this.scanDigits();
    if (this.match(/\./y)) this.scanDigits();
    if (this.match(EXPONENT)) {
      this.scanDigits();
      this.extension("exponents", { start, end: this.at });
    }
    return "number";
  }

  private scanDigits(): void {
    do this.match(DIGITS);
    while (this.match(/\\\r?\n[ \t]*/y));
  }

  private classify(token: Token): Token {
    const { text } = token;
    if (text.length === 1) return token;
    if (POSIX_KEYWORDS.includes(text)) return { ...token, kind: text };
    const isKeyword = EXTENDED_KEYWORDS.includes(text) && !this.dialect.redefined?.includes(text);
    this.extension(isKeyword ? `"${text}"` : "names of more than one letter", token);
    return isKeyword ? { ...token, kind: text } : token;
  }
}
