import type { CalcError } from "../../errors/calc-error";
import { asCalcError } from "../../machine/failure";
import type { Reader, Token } from "../../registry/plugin";
import { isListed } from "../../registry/registry";
import { stringEnd, unquote } from "../../values/string";
import { symbol, type Value } from "../../values/value";
import { endOfFailure, unclosed } from "../errors";

export interface RpnToken extends Token {
  /** Of a literal, string or symbol. */
  readonly value?: Value;
  /** Of a word: the text before any modifiers. */
  readonly name?: string;
  /** The letters after a colon. They may follow any token, or stand alone. */
  readonly modifiers?: string;
  /** Why it is invalid. */
  readonly error?: CalcError;
}

const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;
const NOT_SPACE = /\S*/y;
const MODIFIERS = /:[!*=cDinpPrs\d]+(?=$|[\s{}[\],;])/y;

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** Splits RPN text at white space and brackets. Commas and semicolons separate only inside a vector. */
class Lexer {
  readonly tokens: RpnToken[] = [];
  private readonly open: string[] = [];

  constructor(
    private readonly text: string,
    private readonly reader: Reader,
  ) {
    for (let at = skip(SPACE, text, 0); at < text.length; ) {
      const token = this.next(at);
      this.tokens.push(token);
      at = skip(SPACE, text, token.end);
    }
  }

  private next(start: number): RpnToken {
    const { text } = this;
    const first = text.charAt(start);
    const previous = this.tokens.at(-1);
    if (isMacroLine(previous) && first !== "#" && !text.slice(previous.end, start).includes("\n")) {
      const end = skip(NOT_SPACE, text, start);
      return { kind: "symbol", start, end, value: symbol(text.slice(start, end)) };
    }
    try {
      const literal = this.reader.literal(text, start, "rpn");
      if (literal && this.endsAt(literal.end))
        return { kind: "literal", start, end: literal.end, value: literal.value };
    } catch (thrown) {
      const error = asCalcError(thrown);
      return { kind: "invalid", start, end: endOfFailure(error, text, start), error };
    }
    if (first === "#") return { kind: "comment", start, end: skip(REST_OF_LINE, text, start) };
    if (first === '"' || first === "'") return this.string(start);
    if (this.isBreak(first)) {
      if (first === "{" || first === "[") this.open.push(first);
      else if (first === "}" || first === "]") this.open.pop();
      return { kind: first === "," || first === ";" ? "sign" : "bracket", start, end: start + 1 };
    }
    const end = skip(MODIFIERS, text, start);
    if (end > start && this.endsAt(end)) return { kind: "sign", start, end, modifiers: text.slice(start + 1, end) };
    return this.word(start);
  }

  private isBreak(character: string): boolean {
    return "{}[]".includes(character) || ((character === "," || character === ";") && this.open.at(-1) === "[");
  }

  private endsAt(at: number): boolean {
    const character = this.text.charAt(at);
    if (character === " " || character === "" || this.isBreak(character)) return true;
    return character === ":" ? skip(MODIFIERS, this.text, at) > at : /\s/.test(character);
  }

  private string(start: number): RpnToken {
    const { text } = this;
    const end = stringEnd(text, start);
    if (end < 0) return { kind: "invalid", start, end: text.length, error: unclosed('"', start) };
    return { kind: "string", start, end, value: unquote(text.slice(start, end)) };
  }

  /** A word runs on through parentheses, and through what follows `name=`, since those hold infix text. */
  private word(start: number): RpnToken {
    const { text } = this;
    const open: number[] = [];
    let assigns = false;
    let at = start;
    for (; at < text.length; at++) {
      const character = text.charAt(at);
      const inside = open.length > 0 || assigns;
      if (character === "(" || (inside && character === "[")) open.push(at);
      else if (open.length > 0 && (character === ")" || character === "]")) open.pop();
      else if (character === '"' || character === "'") {
        if (!inside && this.reader.hasSyntax(text.slice(start, at))) break;
        const end = inside ? stringEnd(text, at) : at + 1;
        if (end < 0) return { kind: "invalid", start, end: text.length, error: unclosed('"', at) };
        at = end - 1;
      } else if (open.length === 0 && at > start && this.endsAt(at)) break;
      else if (character === "=" && !inside)
        assigns = ASSIGNMENT.test(text.slice(start, Math.min(at + 2, start + 200)));
    }
    const [opening] = open;
    if (opening !== undefined)
      return { kind: "invalid", start, end: at, error: unclosed(text.charAt(opening), opening) };
    const name = text.slice(start, at);
    if (/^\$[^\s(:]+$/.test(name)) return { kind: "symbol", start, end: at, value: symbol(name.slice(1)) };
    return { kind: "word", start, end: at, name };
  }
}

const ASSIGNMENT = /^[\p{L}_][\p{L}\p{N}_]*(\([^()]*\))?=[^=\s]/u;

/** Whether a word is infix text: `(1 + 2)`, `abs(-50)` or `a=4`. */
export function isInfix(name: string): boolean {
  return name.includes("(") || (name.includes("=") && ASSIGNMENT.test(name));
}

export function isMacroLine(token: RpnToken | undefined): token is RpnToken {
  return token?.name?.length === 5 && token.name.toLowerCase() === "macro";
}

/** Whether writing `name` calls it, and is not a number, say, or a word with modifiers. */
export function isCallable(name: string, reader: Reader): boolean {
  const [token] = tokenizeRpn(name, reader);
  return token?.name === name && isListed(name) && !isInfix(name) && !isMacroLine(token) && !/^@./.test(name);
}

export function tokenizeRpn(text: string, reader: Reader): RpnToken[] {
  return new Lexer(text, reader).tokens;
}
