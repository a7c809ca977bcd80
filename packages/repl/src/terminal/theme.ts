import type { Role } from "@calc/core/assist";

/** What a piece of text is: a part of a program, or a part of the interface. */
export type Style = Role | "faint" | "title" | "error" | "warning" | "button" | "selected";

export interface Piece {
  readonly text: string;
  readonly style?: Style | undefined;
}

export type Line = readonly Piece[];

/** The SGR parameters of each style. `base` holds the colours of a theme that paints its own background. */
export type Theme = Readonly<Partial<Record<Style, string>> & { base?: { paper: string; ink: string } }>;

/** A theme of the 256 standard colours, which look the same in every terminal. */
function palette(paper: number, ink: number, key: number, colours: Partial<Record<Style, number>>): Theme {
  const foregrounds = Object.entries(colours).map(([style, colour]) => [style, `38;5;${colour}`]);
  return {
    ...Object.fromEntries(foregrounds),
    base: { paper: `48;5;${paper}`, ink: `38;5;${ink}` },
    button: `48;5;${key}`,
    selected: "7",
  };
}

const MONOCHROME: Theme = { title: "1", error: "1", faint: "2", selected: "7" };

export const THEMES = {
  terminal: {
    ...MONOCHROME,
    ...{ literal: "36", string: "32", operator: "35", name: "33", comment: "2", invalid: "4" },
    ...{ error: "31", warning: "33", button: "1" },
  },
  dark: palette(234, 253, 238, {
    ...{ literal: 117, string: 150, operator: 183, name: 222, comment: 245, invalid: 210 },
    ...{ faint: 245, title: 111, error: 210, warning: 221 },
  }),
  light: palette(231, 235, 253, {
    ...{ literal: 25, string: 22, operator: 90, name: 94, comment: 242, invalid: 160 },
    ...{ faint: 242, title: 25, error: 160, warning: 130 },
  }),
  monochrome: MONOCHROME,
  /** No escape sequences at all. */
  none: {},
} satisfies Record<string, Theme>;

export type ThemeName = keyof typeof THEMES;

/** A text with a stretch of it marked. */
export function marking(text: string, start: number, end: number): Line {
  return [
    { text: text.slice(0, start) },
    { text: text.slice(start, end), style: "selected" },
    { text: text.slice(end) },
  ];
}

export const RESET = "\x1b[0m";

export function paint(line: Line, theme: Theme): string {
  return line
    .map(({ text, style }) => (style && theme[style] ? `\x1b[${theme[style]}m${text}${RESET}` : text))
    .join("");
}
