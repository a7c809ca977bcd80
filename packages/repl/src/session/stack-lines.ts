import { type State, typeOf } from "@calc/core";
import type { Room, StackRow } from "@calc/core/assist";
import { selectedSpans } from "@calc/core/selections";
import { type Line, marking } from "../terminal/theme";
import type { Session } from "./session";

/** The numbered stack, top last, in at most `room.height` lines. The first says how many items are left out. */
export function stackLines(session: Session, state: State, room: Room): Line[] {
  const { assistant } = session;
  const gutter = String(room.height + (room.skip ?? 0)).length + 2;
  const width = room.width - gutter;
  const whole = assistant.stackView(state, { ...room, width });
  const isCut = whole.hidden > 0 && room.height > 1;
  const { rows, hidden } = isCut ? assistant.stackView(state, { ...room, width, height: room.height - 1 }) : whole;
  const margin = String(rows[0]?.level ?? 0).length + 2;
  const isNumbered = session.engine.modes(state)["line-numbering"] !== false;
  const lines = rows.flatMap((row) =>
    styled(session, state, row).map(
      (line, index): Line => [
        { text: (index === 0 && isNumbered ? `${row.level}: ` : "").padStart(margin), style: "faint" },
        ...line,
      ],
    ),
  );
  return isCut ? [[{ text: `… ${hidden} more ("show" lists all)`, style: "faint" }], ...lines] : lines;
}

/** The lines of an item, with its selected part marked unless they were shortened. */
function styled({ engine }: Session, state: State, { value, lines }: StackRow): Line[] {
  const isSelection = typeOf(value) === "selection" && !lines.some((line) => /…|^<.*here>$/.test(line));
  const spans = isSelection ? selectedSpans(value, engine.context(state)) : [];
  const marksRest = engine.modes(state)["show-selections"] === false;
  let next = 0;
  return lines.map((text): Line => {
    const offset = next;
    next += text.length + 1;
    const span = spans.find(({ start }) => start >= offset && start < next);
    if (spans.length > 0 && marksRest)
      return markingRest(text, span ? span.start - offset : 0, span ? span.end - offset : 0);
    if (span) return marking(text, span.start - offset, span.end - offset);
    return [{ text, style: typeof value === "string" ? "string" : undefined }];
  });
}

function markingRest(text: string, start: number, end: number): Line {
  return marking(text, start, end).map((piece) => ({ text: piece.text, style: piece.style ? undefined : "selected" }));
}
