import { CalcError, type Token } from "@calc/core/kit";

/** Completes a lexer's tokens for highlighting: what it skips is blank or a comment, and from a fault on all is invalid. */
export function highlighted(text: string, tokens: Iterable<Token>): Token[] {
  const found: Token[] = [];
  const skipTo = (end: number, kind: Token["kind"]): void => {
    const start = found.at(-1)?.end ?? 0;
    if (text.slice(start, end).trim()) found.push({ kind, start, end });
  };
  try {
    for (const token of tokens) {
      skipTo(token.start, "comment");
      found.push(token);
    }
    skipTo(text.length, "comment");
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    skipTo(text.length, "invalid");
  }
  return found;
}
