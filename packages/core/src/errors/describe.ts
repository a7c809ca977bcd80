import type { CalcError, Position } from "./calc-error";

const EXCERPT_WIDTH = 100;

function place({ file = "<input>", line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** The line and a caret under the span. A long line is cut down to the part around it. */
function pointer({ excerpt, column, start, end }: Position): string[] {
  const skipped = excerpt.length > EXCERPT_WIDTH ? Math.max(0, column - 1 - EXCERPT_WIDTH / 2) : 0;
  const before = (skipped > 0 ? "…" : "") + excerpt.slice(skipped, column - 1);
  const rest = excerpt.slice(column - 1, skipped + EXCERPT_WIDTH);
  const cut = skipped + EXCERPT_WIDTH < excerpt.length ? "…" : "";
  const width = Math.max(1, [...rest.slice(0, end - start)].length);
  return [`  ${before}${rest}${cut}`, `  ${before.replace(/[^\t]/gu, " ")}${"^".repeat(width)}`];
}

/** An error as lines for a person: the place, the message, the line with a caret, a suggestion and the calls. */
export function describeError(error: CalcError): string {
  const { position, message, suggestion } = error;
  const lines = position ? [`${place(position)}: ${message}`, ...pointer(position)] : [message];
  if (suggestion) lines.push(suggestion);
  const calls = error.trace.map((call) => `  in ${call.name}, called at ${place(call.position)}`);
  lines.push(...calls.filter((call, index) => call !== calls[index - 1]));
  // Users' text must not reach a terminal as control sequences.
  return lines.join("\n").replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}
