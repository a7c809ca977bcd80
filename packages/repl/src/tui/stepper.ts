import type { Result, State } from "@calc/core";
import { type Step, stepsOf } from "@calc/macros";
import type { Session } from "../session/session";
import { marking } from "../terminal/theme";
import type { Pane, Spots } from "./frame";

/** Runs an entry a word or a key at a time. The session's state changes only when it has run to its end. */
export class Stepper {
  isOver = false;
  private readonly steps: Generator<Step, Result>;
  private last: Step | undefined;
  private count = 0;

  constructor(
    private readonly session: Session,
    text: string,
    syntax: string,
  ) {
    this.steps = stepsOf(session.engine, session.state, text, syntax);
    this.step();
  }

  /** The state to show. */
  get state(): State {
    return this.last?.state ?? this.session.state;
  }

  press(key: string): void {
    if (["SPC", "f5", "right"].includes(key)) this.step();
    else if (["RET", "f4"].includes(key)) this.finish();
    else if (["ESC", "C-c", "C-g"].includes(key)) this.isOver = true;
  }

  pane(width: number, height: number, press: (key: string) => void): Pane {
    const button = (text: string, key: string): Spots => [
      { text, style: "button", click: () => press(key) },
      { text: " " },
    ];
    const buttons = [button(" Space: next ", "SPC"), button(" Enter: finish ", "RET"), button(" Esc: cancel ", "ESC")];
    const title: Spots = [{ text: ` Step ${this.count} `, style: "title" }];
    return { width, height, title, lines: [this.excerpt(width), [], [], buttons.flat()] };
  }

  /** The line that is running, with what has just run marked. */
  private excerpt(width: number): Spots {
    if (!this.last) return [];
    const { text, position } = this.last;
    const skipped = Math.max(0, position.column - 1 - (width >> 1));
    const start = position.column - 1 - skipped;
    return marking(position.excerpt.slice(skipped, skipped + width), start, start + text.length);
  }

  private step(): void {
    const { session } = this;
    this.isOver = true;
    session.attempt(() => {
      const next = session.slowly(() => this.steps.next());
      if (next.done) session.perform(() => next.value, true);
      else this.last = next.value;
      this.count++;
      this.isOver = next.done === true;
    });
  }

  private finish(): void {
    this.isOver = true;
    this.session.perform(() => this.session.engine.resume(this.state));
  }
}
