// @calc/core/assist: completion, highlighting, help, the stack view and previews, for any front end.
export { type DecimalMark, markOf, type Readings, readAmount } from "../assist/amounts";
export { type Assistant, createAssistant, type Preview } from "../assist/assistant";
export type { Completion } from "../assist/completion";
export { drawingOf } from "../assist/drawing";
export { describeHelp, type Help, listWords, type Topic } from "../assist/help";
export type { Highlight, Role } from "../assist/highlight";
export type { ModeLine } from "../assist/mode-line";
export { pastedMatrix } from "../assist/pasted-cells";
export { printable } from "../assist/printable";
export type { Room, StackRow, StackView } from "../assist/stack-view";
export type { Word } from "../assist/words";
