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
