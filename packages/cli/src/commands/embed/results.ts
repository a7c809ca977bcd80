// Runs the blocks of a document, and works out what belongs after each `=>`.
import type { Engine, State, Value } from "@calc/core";
import { Failure } from "../../failure";
import { calcBlocks, type Line } from "./blocks";

/** A result that differs from the one in the document. */
export interface Change {
  readonly line: number;
  readonly start: number;
  /** Both start right after the arrow. */
  readonly old: string;
  readonly text: string;
}

const ARROW = "=>";
/** A comment may follow a result. Its `#` stands alone, unlike the one in `16#FF`, and is not inside a string. */
const RESULT = /^(?:"(?:[^"\\]|\\.)*"|(?![ \t]+#(?:\s|$)).)*/;

export function changesIn(document: string, file: string, engine: Engine, initial: State): Change[] {
  const changes: Change[] = [];
  let state = initial;
  for (const { syntax, lines } of calcBlocks(document)) {
    let entry: string[] = [];
    for (const line of lines) {
      const arrow = arrowIn(engine, [...entry, line.text].join("\n"), line.text, syntax);
      entry.push(line.text.slice(0, arrow));
      const text = entry.join("\n");
      if (arrow === undefined && line !== lines.at(-1) && !engine.isComplete(text, syntax)) continue;
      const before = state;
      const result = engine.run(state, text, { syntax, file, line: line.number - entry.length + 1 });
      if (result.status === "error") throw result.error;
      if (result.status !== "done") throw new Failure(`${file}:${line.number}: a document cannot ask for input`);
      [state, entry] = [result.state, []];
      if (arrow === undefined) continue;
      const value = syntax === "infix" ? infixValue(engine, before, state, text) : engine.stack(state, 1)[0];
      if (value === undefined) throw new Failure(`${file}:${line.number}: there is no value to write after ${ARROW}`);
      const change = changeOf(line, arrow + ARROW.length, written(engine, state, value));
      if (change.old.trim() !== change.text.trim()) changes.push(change);
    }
  }
  return changes;
}

export function withChanges(document: string, changes: readonly Change[]): string {
  let end = 0;
  const pieces = changes.map(({ start, old, text }) => {
    const kept = document.slice(end, start);
    end = start + old.length;
    return kept + text;
  });
  return pieces.join("") + document.slice(end);
}

/** The column of the first arrow in an entry's last line that is not in a string or a comment. */
function arrowIn(engine: Engine, entry: string, line: string, syntax: string): number | undefined {
  const offset = entry.length - line.length;
  for (let at = line.indexOf(ARROW); at >= 0; at = line.indexOf(ARROW, at + 1)) {
    const token = engine.tokenize(entry, syntax).find(({ start, end }) => start <= offset + at && offset + at < end);
    if (token?.kind !== "string" && token?.kind !== "comment") return at;
  }
  return undefined;
}

/** An assignment leaves nothing on the stack, so its value is the variable's. */
function infixValue(engine: Engine, before: State, after: State, text: string): Value | undefined {
  if (text.trim() === "" || engine.depth(after) > engine.depth(before)) return engine.stack(after, 1)[0];
  const name = [...text.matchAll(/(?:^|;)\s*([\p{L}_][\p{L}\p{N}_]*)\s*[-+*/:]?=/gu)].at(-1)?.[1];
  return name === undefined ? undefined : engine.variables(after).get(name);
}

/** On one line, and quoted if the next run could take part of it for something else. */
function written(engine: Engine, state: State, value: Value): string {
  const shown = engine.format(value, state);
  const isAwkward = shown.includes("\n") || (typeof value === "string" && /^$|^\s|\s$|["#\p{Cc}]/u.test(value));
  return isAwkward
    ? engine
        .context(state)
        .format(value)
        .replace(/(\s+#\s.*)?\s*[\r\n]\s*/g, " ")
    : shown;
}

function changeOf({ number, offset, text }: Line, column: number, result: string): Change {
  const old = RESULT.exec(text.slice(column))?.[0].trimEnd() ?? "";
  // Blanks after a bare arrow give way to the result, and those that align a result stay.
  const blanks = text.slice(column).trim() === "" ? text.slice(column) : "";
  const gap = /^[ \t]+/.exec(old)?.[0] ?? " ";
  return { line: number, start: offset + column, old: old || blanks, text: gap + result };
}
