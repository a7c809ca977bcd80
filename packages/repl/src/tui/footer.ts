// The parts of the screen below the panels that only show things.
import type { State } from "@calc/core";
import type { Session } from "../session/session";
import type { Line } from "../terminal/theme";
import type { Pane, Spots } from "./frame";
import { summaryOf } from "./notices";

export function modeLine({ engine, assistant, syntax }: Session, state: State, usual: State, warning?: string): Line {
  const { modes, isRecording } = assistant.modeLine(state, usual);
  const { precision, degrees } = engine.modes(state);
  const others = modes.filter((mode) => !/^(precision|degrees)\b/.test(mode));
  return [
    { text: ` ${syntax} `, style: "selected" },
    { text: isRecording ? " ● recording" : "", style: "error" },
    { text: ` ${[`${precision} digits`, degrees ? "degrees" : "radians", ...others].join(" · ")}`, style: "faint" },
    { text: warning === undefined ? "" : `  ${warning}`, style: "warning" },
  ];
}

/** What the text being typed would leave on top of the stack, or why it would fail. */
export function previewLine(session: Session, text: string, width: number): Line {
  if (text.trim() === "" || session.question !== undefined || session.isCommand(text)) return [];
  const preview = session.preview(text);
  if (preview.status === "error") return [{ text: summaryOf(preview.error), style: "faint" }];
  if (preview.status !== "done") return [];
  const [top] = session.assistant.stackView(preview.state, { height: 1, width: width - 2 }).rows;
  return [
    { text: "= ", style: "faint" },
    top ? { text: top.lines.join(" ") } : { text: "an empty stack", style: "faint" },
  ];
}

export function candidatesPane(candidates: readonly string[], width: number, height: number): Pane {
  const title: Spots = [
    { text: candidates.length === 1 ? " 1 word " : ` ${candidates.length} words `, style: "title" },
  ];
  return { width, height, title, lines: candidates.slice(0, height).map((text) => [{ text }]) };
}
