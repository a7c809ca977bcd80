// What the worker tells the page. It is plain data, so the page needs no engine.
import type { Completion, Highlight, Word } from "@calc/core/assist";
import type { MathNode } from "@calc/core/languages";
import type { MacroFile, Pending } from "@calc/macros";

export interface Row {
  /** The top of the stack is level 1. */
  readonly level: number;
  readonly type: string;
  readonly text: string;
  readonly math?: MathNode | undefined;
  /** For a plot that is to be drawn, a number that no other plot has. */
  readonly plot?: number | undefined;
}

export interface Problem {
  readonly message: string;
  readonly suggestion: string | undefined;
  /** Where, if that is in the text that was entered. */
  readonly span: { readonly start: number; readonly end: number } | undefined;
  /** Where else, such as the place in a macro. */
  readonly detail: string | undefined;
}

export interface MacroView {
  /** Empty for the last recording. */
  readonly name: string;
  readonly file: MacroFile;
  readonly effect: string | undefined;
}

export interface ModeView {
  readonly name: string;
  readonly summary: string;
  readonly value: string | number | boolean;
  readonly choices: readonly string[] | undefined;
}

export interface TrailLine {
  readonly label: string;
  readonly text: string;
}

export interface View {
  readonly depth: number;
  /** The top of the stack, bottom first. */
  readonly rows: readonly Row[];
  readonly changedModes: readonly string[];
  readonly modes: readonly ModeView[];
  readonly variables: readonly Word[];
  readonly macros: readonly MacroView[];
  /** The steps so far, while a recording is under way. */
  readonly recording: readonly string[] | undefined;
  readonly run: "paused" | "waiting" | undefined;
  readonly prompt: string | undefined;
  readonly pending: Pending | undefined;
  /** The last entries, each with the top value that it left. */
  readonly entries: readonly TrailLine[];
  readonly keyTrail: readonly TrailLine[];
  readonly undoable: number;
  readonly redoable: number;
}

/** Help with the text that is being typed. */
export interface Advice {
  readonly text: string;
  readonly highlights: readonly Highlight[];
  readonly completion: Completion;
  readonly preview: string | undefined;
  readonly problem: Problem | undefined;
}

export interface StepView {
  readonly text: string;
  readonly stack: readonly string[];
}

/** How a command ended. */
export interface Outcome {
  readonly status: "done" | "error" | "paused" | "waiting" | "interrupted" | "incomplete";
  readonly problem?: Problem | undefined;
}

export type Notification =
  | { readonly kind: "view"; readonly view: View }
  | { readonly kind: "saved"; readonly json: string }
  | { readonly kind: "output"; readonly text: string };
