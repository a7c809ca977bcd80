import type { Topic } from "@calc/core/assist";
import { BORDER, beside, type Frame, type Pane, type Spot, type Spots } from "./frame";

export const KEYPAD_HEIGHT = 6;

/** What the keypad's buttons do. */
export interface Pusher {
  /** Acts as a key of the keyboard. */
  press(key: string): void;
  /** Applies an operator, by its name or sign. */
  apply(word: string): void;
}

const NUMBER_PAD = [
  ["7", "8", "9", "/", "^", "DEL"],
  ["4", "5", "6", "*", "neg", "swap"],
  ["1", "2", "3", "-", "undo", "drop"],
  ["0", ".", "SPC", "+", "redo", "RET"],
];

const PAD_WIDTHS = [3, 3, 3, 3, 4, 4];
const PAD_WIDTH = PAD_WIDTHS.reduce((sum, width) => sum + width + 1, BORDER.width - 1);
const MENU_ROWS = KEYPAD_HEIGHT - BORDER.height;
const NARROWEST_BUTTON = 10;

function button(label: string, width: number, click: () => void): Spots {
  const cut = label.length > width ? `${label.slice(0, width - 1)}…` : label;
  return [{ text: cut.padStart((width + cut.length) >> 1).padEnd(width), style: "button", click }, { text: " " }];
}

function row(buttons: readonly Spots[]): Spots {
  return buttons.flat().slice(0, -1);
}

/** Digits and arithmetic, beside a menu of the operators of one topic or of the topics themselves. */
export class Keypad {
  private topic: Topic | undefined;
  private page = 0;

  constructor(
    private readonly topics: readonly Topic[],
    private readonly pusher: Pusher,
  ) {}

  frame(width: number): Frame {
    const lines = NUMBER_PAD.map((labels) =>
      row(labels.map((label, column) => button(label, PAD_WIDTHS[column] ?? 0, () => this.push(label)))),
    );
    const pad: Pane = { width: PAD_WIDTH, height: KEYPAD_HEIGHT, title: [{ text: " Keypad ", style: "title" }], lines };
    return beside(pad, this.menu(width - PAD_WIDTH));
  }

  private push(label: string): void {
    if (/^[\d.A-Z]+$/.test(label)) this.pusher.press(label);
    else this.pusher.apply(label);
  }

  private menu(width: number): Pane {
    const room = width - BORDER.width + 1;
    const columns = Math.max(1, Math.floor(room / (NARROWEST_BUTTON + 1)));
    const choices = this.choices();
    const pages = Math.ceil(choices.length / (columns * MENU_ROWS));
    const page = ((this.page % pages) + pages) % pages;
    const lines = Array.from({ length: MENU_ROWS }, (_, index) => {
      const start = (page * MENU_ROWS + index) * columns;
      return row(
        choices
          .slice(start, start + columns)
          .map(([label, click]) => button(label, Math.floor(room / columns) - 1, click)),
      );
    });
    const scroll = (step: number): void => {
      this.page = page + step;
    };
    const turner: Spots = [
      { text: " ‹ ", style: "title", click: () => scroll(-1) },
      { text: `${page + 1}/${pages}`, style: "faint" },
      { text: " › ", style: "title", click: () => scroll(1) },
    ];
    return { width, height: KEYPAD_HEIGHT, title: [...this.path(), ...(pages > 1 ? turner : [])], lines, scroll };
  }

  private choices(): [string, () => void][] {
    if (this.topic) return this.topic.words.map(({ name }) => [name, () => this.pusher.apply(name)]);
    return this.topics.map((topic) => [topic.name, () => this.open(topic)]);
  }

  private path(): Spot[] {
    const home: Spot = { text: " Menus ", style: "title", click: () => this.open(undefined) };
    return this.topic ? [home, { text: `/ ${this.topic.name} ` }] : [home];
  }

  private open(topic: Topic | undefined): void {
    this.topic = topic;
    this.page = 0;
  }
}
