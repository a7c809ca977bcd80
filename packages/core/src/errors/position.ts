import type { Position, Span } from "./calc-error";

interface Text {
  readonly text: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export function locate(source: Text, span: Span): Position {
  const { text, file } = source;
  const start = Math.min(span.start, text.length);
  let line = source.line ?? 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  while (lineEnd >= 0 && lineEnd < start) {
    line++;
    lineStart = lineEnd + 1;
    lineEnd = text.indexOf("\n", lineStart);
  }
  const excerpt = text.slice(lineStart, lineEnd < 0 ? undefined : lineEnd).replace(/\r$/, "");
  const position = { line, column: start - lineStart + 1, start, end: span.end, excerpt };
  return file === undefined ? position : { file, ...position };
}
