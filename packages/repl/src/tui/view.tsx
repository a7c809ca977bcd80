import { Box, renderToString, Text } from "ink";
import type { ReactElement } from "react";
import { type Line, paint, type Theme } from "../terminal/theme";
import { widthOf, wrap } from "../terminal/wrap";
import { BORDER, type Frame, type Pane } from "./frame";

/** A line in `width` printable cells, cut with an ellipsis if it is longer. */
function clip(line: Line, width: number): Line {
  const { rows } = wrap(line, width);
  if (rows.length === 1) return rows[0] ?? [];
  return [...(wrap(rows[0] ?? [], width - 1).rows[0] ?? []), { text: "…", style: "faint" }];
}

function Lines({ lines, width, theme }: { lines: readonly Line[]; width: number; theme: Theme }): ReactElement {
  return <Text>{lines.map((line) => paint(clip(line, width), theme)).join("\n")}</Text>;
}

/** Ink's borders carry no title, so the top edge is a line of text. */
function topEdge(title: Line, width: number): Line {
  const label = clip(title, width - 3);
  const rest = "─".repeat(Math.max(0, width - 3 - widthOf(label)));
  return [{ text: "╭─" }, ...label, { text: `${rest}╮` }];
}

function PaneView({ pane, theme }: { pane: Pane; theme: Theme }): ReactElement {
  const { width, height, title, lines } = pane;
  return (
    <Box width={width} height={height} flexDirection="column" flexShrink={0}>
      <Lines lines={title ? [topEdge(title, width)] : lines.slice(0, height)} width={width} theme={theme} />
      {title && (
        <Box borderStyle="round" borderTop={false} paddingX={1} height={height - 1}>
          <Lines lines={lines.slice(0, height - BORDER.height)} width={width - BORDER.width} theme={theme} />
        </Box>
      )}
    </Box>
  );
}

function FrameView({ frame, theme }: { frame: Frame; theme: Theme }): ReactElement {
  if (!("parts" in frame)) return <PaneView pane={frame} theme={theme} />;
  return (
    <Box flexDirection={frame.direction} flexShrink={0}>
      {frame.parts.map((part, index) => (
        <FrameView key={index} frame={part} theme={theme} />
      ))}
    </Box>
  );
}

/** The rows of a frame. This is synchronous, so a frame can be shown just before a calculation blocks the thread. */
export function renderRows(frame: Frame, columns: number, theme: Theme): string[] {
  return renderToString(<FrameView frame={frame} theme={theme} />, { columns }).split("\n");
}
