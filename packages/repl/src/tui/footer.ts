// The parts of the screen below the panels that only show things.
import type { State } from "@calc/core";
import type { Pending } from "@calc/macros";
import type { Session } from "../session/session";
import type { Line } from "../terminal/theme";
import { BORDER, type Pane, type Spots } from "./frame";
import { summaryOf } from "./notices";

const NARROWEST_CHOICE = 38;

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

/** The keys that may follow a prefix, in as many rows as they need and `tallest` allows. */
export function choicesPane(
  { label, choices }: Pending,
  width: number,
  tallest: number,
  press: (key: string) => void,
): Pane {
  const room = width - BORDER.width;
  const mostRows = Math.max(1, tallest - BORDER.height);
  const columns = Math.max(1, Math.floor(room / NARROWEST_CHOICE), Math.ceil(choices.length / mostRows));
  const rows = Math.ceil(choices.length / columns);
  const cell = Math.floor(room / columns);
  const lines = Array.from(
    { length: rows },
    (_, row): Spots =>
      choices
        .filter((_, index) => index % rows === row)
        .flatMap(({ key, summary }) => {
          const click = (): void => press(key);
          const free = Math.max(1, cell - key.length - 2);
          const text = summary.length > free ? `${summary.slice(0, free - 1)}…` : summary;
          return [
            { text: key, style: "title", click },
            { text: ` ${text}`.padEnd(cell - key.length), click },
          ];
        }),
  );
  return { width, height: rows + BORDER.height, title: [{ text: ` ${label} `, style: "title" }], lines };
}

export function candidatesPane(candidates: readonly string[], width: number, height: number): Pane {
  const title: Spots = [
    { text: candidates.length === 1 ? " 1 word " : ` ${candidates.length} words `, style: "title" },
  ];
  return { width, height, title, lines: candidates.slice(0, height).map((text) => [{ text }]) };
}
