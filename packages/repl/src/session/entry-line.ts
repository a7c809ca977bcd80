import { CalcError } from "@calc/core";
import { listWords } from "@calc/core/assist";
import { LineEditor } from "../editor/line-editor";
import { type Line, marking } from "../terminal/theme";
import { type Wrapped, widthOf, wrap } from "../terminal/wrap";
import type { Session } from "./session";

/** The input line of both front ends: an editor with the session's completion, highlighting and prompt. */
export class EntryLine {
  readonly editor: LineEditor;
  /** What the last Tab found, a line for each word. */
  candidates: readonly string[] = [];

  private fault: { readonly text: string; readonly start: number; readonly end: number } | undefined;

  constructor(private readonly session: Session) {
    this.editor = new LineEditor(session.history);
  }

  get text(): string {
    return this.editor.draft.text;
  }

  /** Returns true when the key ends a complete entry, which the caller then takes. */
  press(key: string): boolean {
    this.candidates = [];
    const isReturn = key === "RET" || key === "LFD";
    if (isReturn && this.session.isComplete(this.text)) return true;
    if (isReturn) this.editor.insert("\n");
    else if (key === "TAB") this.complete();
    else this.editor.press(key);
    return false;
  }

  paste(text: string): void {
    this.candidates = [];
    this.editor.insert(text.replace(/\n+$/, ""));
  }

  /** Puts back an entry that has failed, and marks the place of its error until it is edited. */
  restore(text: string, error: Error | undefined): void {
    const position = error instanceof CalcError && error.trace.length === 0 ? error.position : undefined;
    this.editor.insert(text);
    this.fault = position && { ...position, text };
  }

  /** The prompt and the text, in rows of `width` cells. Later lines of the text start under the first. */
  layout(usualPrompt: Line, width: number): Wrapped {
    const { text, cursor } = this.editor.draft;
    const prompt = this.specialPrompt() ?? usualPrompt;
    const continuation = { text: `\n${"… ".padStart(Math.min(widthOf(prompt), width >> 2))}`, style: "faint" } as const;
    const body = this.highlighted(text).flatMap(({ text, style }) =>
      text.split(/(\n)/).map((part) => (part === "\n" ? continuation : { text: part, style })),
    );
    const before =
      prompt.map((piece) => piece.text).join("") + text.slice(0, cursor).replaceAll("\n", continuation.text);
    return wrap([...prompt, ...body], width, before.length);
  }

  private specialPrompt(): Line | undefined {
    const { search } = this.editor;
    const { question } = this.session;
    if (search) return [{ text: `search '${search.query}': `, style: search.isFailing ? "error" : "faint" }];
    return question === undefined ? undefined : [{ text: `${question.trimEnd() || "?"} `, style: "warning" }];
  }

  private highlighted(text: string): Line {
    const { assistant, state, syntax, question } = this.session;
    if (question !== undefined || this.session.isCommand(text)) return [{ text }];
    if (this.fault?.text === text) return marking(text, this.fault.start, this.fault.end);
    return assistant.highlight(state, text, syntax).map(({ text, role }) => ({ text, style: role }));
  }

  private complete(): void {
    const { assistant, state, syntax, reporter } = this.session;
    const { start, end, words, common } = assistant.complete(
      state,
      this.text.slice(0, this.editor.draft.cursor),
      syntax,
    );
    const isChosen = words.length === 1;
    if (words.length > 0)
      this.editor.insert(isChosen && syntax === "rpn" && end === this.text.length ? `${common} ` : common, start);
    this.candidates = listWords(words, reporter.width);
  }
}
