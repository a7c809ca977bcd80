import { CalcError, type Span } from "@calc/core/kit";

export type Token = Span &
  (
    | { readonly kind: "number"; readonly text: string; readonly negative: boolean }
    | { readonly kind: "string"; readonly text: string }
    | { readonly kind: "command"; readonly name: string }
    | { readonly kind: "register"; readonly name: string; readonly register: string }
    | {
        readonly kind: "branch";
        readonly name: string;
        readonly register: string;
        readonly otherwise: string | undefined;
      }
    | { readonly kind: "newline" }
  );

/** A zero byte is blank, so that what `0a` makes runs as an empty macro. */
const BLANKS = /[ \t\r\f\v\ufeff\0]+|#[^\n]*/y;
const NUMBER_START = /_?(?=\.?[0-9A-F])/y;
const DIGITS = /[0-9A-F]+|\\\r?\n[ \t]*/y;
const EXPONENT = /e_?(?=[0-9A-F])/y;
const BRANCH = /!?[<=>]/y;
const ELSE = /[ \t]*e/y;
const SPACES = /[ \t\r\f\v]+/y;
const LONG_NAME = /[a-z][a-z0-9_]*/y;
const TAKE_REGISTER = "sSlLy:;Y";

/** A fault with no length stands at the end of the text, where more text could mend it. */
export function syntaxError(message: string, start: number, end: number, suggestion?: string): CalcError {
  return new CalcError(start === end ? "incomplete" : "syntax", message, { span: { start, end }, suggestion });
}

export class Tokens {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly extendedRegisters: boolean,
  ) {}

  next(): Token | undefined {
    while (this.match(BLANKS) !== undefined);
    const start = this.at;
    if (start >= this.text.length) return undefined;
    const sign = this.match(NUMBER_START);
    if (sign !== undefined) return { kind: "number", text: this.numeral(), negative: sign !== "", start, end: this.at };
    const relation = this.match(BRANCH);
    if (relation) {
      const register = this.register();
      const otherwise = this.match(ELSE) ? this.register() : undefined;
      return { kind: "branch", name: relation, register, otherwise, start, end: this.at };
    }
    const name = this.character();
    if (name === "\n") return { kind: "newline", start, end: this.at };
    if (name === "[") return { kind: "string", text: this.string(), start, end: this.at };
    if (TAKE_REGISTER.includes(name)) return { kind: "register", name, register: this.register(), start, end: this.at };
    return { kind: "command", name: name === "g" ? name + (this.match(/\S/uy) ?? "") : name, start, end: this.at };
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private character(): string {
    return this.match(/./suy) ?? "";
  }

  private numeral(): string {
    return this.digits() + (this.match(/\./y) ?? "") + this.digits() + (this.match(EXPONENT) ?? "") + this.digits();
  }

  /** A backslash joins a number to the next line. */
  private digits(): string {
    let digits = "";
    for (let part = this.match(DIGITS); part; part = this.match(DIGITS)) if (part[0] !== "\\") digits += part;
    return digits;
  }

  private string(): string {
    const { text } = this;
    const start = this.at;
    for (let depth = 1; this.at < text.length; ) {
      const character = text[this.at++];
      if (character === "\\") this.at++;
      else if (character === "[") depth++;
      else if (character === "]" && --depth === 0) return text.slice(start, this.at - 1).replace(/\\(.)/gs, "$1");
    }
    throw syntaxError("A string is not closed", text.length, text.length, "End it with ].");
  }

  private register(): string {
    const isLong = this.extendedRegisters && this.match(SPACES) !== undefined;
    const start = this.at;
    const name = isLong ? this.match(LONG_NAME) : this.character();
    if (name && name !== "\n") return name;
    throw syntaxError("Expected the name of a register", start - 1, start);
  }
}
