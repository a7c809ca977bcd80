import type { CalcError, Span } from "../../errors/calc-error";
import { asCalcError } from "../../machine/failure";
import type { Reader, Token } from "../../registry/plugin";
import { stringEnd, unquote } from "../../values/string";
import { symbol, type Value } from "../../values/value";
import { endOfFailure, syntaxError, unclosed } from "../errors";

export interface InfixToken extends Token {
  /** A word, or a sign in its ASCII spelling. Empty for a value. */
  readonly text: string;
  readonly value: Value | undefined;
  readonly error: CalcError | undefined;
}

/** Signs as they are pasted from documents. */
const SPELLINGS = new Map(
  Object.entries({
    "−": "-",
    "–": "-",
    "×": "*",
    "·": "*",
    "⋅": "*",
    "∙": "*",
    "÷": "/",
    "∕": "/",
    "**": "^",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "&&": "and",
    "||": "or",
    π: "pi",
    τ: "tau",
    "∞": "inf",
  }),
);

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const NAME = /[πτ∞]|[\p{L}_°](?:(?!π)[\p{L}\p{Nd}_₀-₉])*/uy;
const SIGN = /\*\*|\/\/|[=!<>]=|<<|>>|&&|\|\||->|[-+*/^%!<>=?:,;&|~\n−–×·⋅∙÷∕≤≥≠√∛]/y;
const POWER = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,15}/y;
const BLANK = /[^\S\n]/;

function match(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : undefined;
}

function token(
  kind: Token["kind"],
  start: number,
  end: number,
  text: string,
  value?: Value,
  error?: CalcError,
): InfixToken {
  return { kind, start, end, text, value, error };
}

const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

/** A bracket, an ASCII name or a sign before a space: most tokens, and read without a regular expression. */
function plainToken(text: string, start: number): InfixToken | undefined {
  const first = text.charAt(start);
  if (first === "(" || first === ")" || first === "[" || first === "]")
    return token("bracket", start, start + 1, first);
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > 127) return undefined;
    if (!isLetter(code) && (end === start || code < 48 || code > 57)) break;
  }
  if (end > start) return token("word", start, end, text.slice(start, end));
  const isSign = first === "+" || first === "-" || first === "*" || first === "/" || first === ",";
  return isSign && text[start + 1] === " " ? token("sign", start, start + 1, first) : undefined;
}

function next(text: string, start: number, reader: Reader): InfixToken {
  const first = text.charAt(start);
  try {
    const literal = reader.literal(text, start, "infix");
    if (literal) return token("literal", start, literal.end, "", literal.value);
  } catch (thrown) {
    const error = asCalcError(thrown);
    return token("invalid", start, endOfFailure(error, text, start), "", undefined, error);
  }
  const plain = plainToken(text, start);
  if (plain) return plain;
  const sign = match(SIGN, text, start);
  if (sign) return token("sign", start, start + sign.length, SPELLINGS.get(sign) ?? sign);
  const name = match(NAME, text, first === "$" ? start + 1 : start);
  if (name && first === "$") return token("symbol", start, start + 1 + name.length, "", symbol(name));
  if (name) return token("word", start, start + name.length, SPELLINGS.get(name) ?? name);
  if (first === "#") return token("comment", start, start + (match(/.*/y, text, start) ?? "").length, "");
  if (first === '"' || first === "'") {
    const end = stringEnd(text, start);
    if (end < 0) return token("invalid", start, text.length, "", undefined, unclosed(first, start));
    return token("string", start, end, "", unquote(text.slice(start, end)));
  }
  const power = match(POWER, text, start);
  if (power) {
    const digits = [...power].map((digit) => (digit === "⁻" ? "-" : SUPERSCRIPTS.indexOf(digit))).join("");
    return token("sign", start, start + power.length, "²", Number(digits) + 0);
  }
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  const end = start + character.length;
  return token("invalid", start, end, "", undefined, syntaxError(`Unexpected \`${character}\``, { start, end }));
}

/** A parser gives a span, and gets no tokens after the first invalid one. */
export function tokenizeInfix(text: string, reader: Reader, parsed?: Span): InfixToken[] {
  const span = parsed ?? { start: 0, end: text.length };
  const tokens: InfixToken[] = [];
  const bounded = text.slice(0, span.end);
  for (let at = span.start; at < span.end; ) {
    const code = text.charCodeAt(at);
    if (code === 32 || ((code < 32 || code > 126) && BLANK.test(text.charAt(at)))) at++;
    else {
      const found = next(bounded, at, reader);
      tokens.push(found);
      at = parsed && found.error ? span.end : found.end;
    }
  }
  return tokens;
}
