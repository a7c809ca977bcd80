import { CalcError, type Span } from "../errors/calc-error";

export function syntaxError(message: string, { start, end }: Span, suggestion?: string): CalcError {
  return new CalcError("syntax", message, { span: { start, end }, suggestion });
}

export function unclosed(opening: string, start: number): CalcError {
  const what = /["']/.test(opening)
    ? "This string has no closing quote"
    : `This \`${opening}\` is not closed before the end`;
  return new CalcError("incomplete", what, { span: { start, end: start + 1 } });
}

const WORD = /\S*/y;

/** Where to read on after a literal has failed: after its word, or nowhere if each try would reach a limit again. */
export function endOfFailure({ code }: CalcError, text: string, start: number): number {
  WORD.lastIndex = start + 1;
  return !code.startsWith("limit-") && WORD.test(text) ? WORD.lastIndex : text.length;
}
