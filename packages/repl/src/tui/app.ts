import type { State } from "@calc/core";
import { CALC_MODES, type Pending, pendingOf } from "@calc/macros";
import type { Environment } from "../session/environment";
import { Session } from "../session/session";
import type { TerminalEvent } from "../terminal/events";
import { type FrontEnd, MODES, type Terminal } from "../terminal/terminal";
import { THEMES } from "../terminal/theme";
import { around, type Wrapped, wrap } from "../terminal/wrap";
import { Controls, TOOLS } from "./controls";
import { candidatesPane, modeLine, previewLine } from "./footer";
import { above, type Frame, heightOf, hit, type Pane, type Spots } from "./frame";
import { KEYPAD_HEIGHT, Keypad } from "./keypad";
import { Notices } from "./notices";
import { Screen } from "./screen";

export const FULL_SCREEN = [MODES.alternateScreen, MODES.bracketedPaste, MODES.mouse, MODES.mouseAsText];

const SMALLEST = { columns: 24, rows: 8 };
const NARROWEST_KEYPAD = 46;
const MOST_INPUT_ROWS = 5;
/** The tool bar, the mode line and the message line. */
const FIXED_ROWS = 3;
const SHORTEST_PANELS = 6;

/** The full-screen interface: it lays the parts out, and sends each event to the one that it is for. */
export class App implements FrontEnd {
  readonly modes = FULL_SCREEN;
  private readonly screen: Screen;
  private readonly notices: Notices;
  private readonly session: Session;
  private readonly controls: Controls;
  private readonly keypad: Keypad;
  /** The modes that the mode line leaves unsaid. */
  private readonly usual: State;
  private frame: Frame = above();
  private hasStarted = false;

  constructor(
    environment: Environment,
    private readonly terminal: Terminal,
  ) {
    this.screen = new Screen(terminal, THEMES[environment.theme]);
    this.notices = new Notices(terminal, this.screen);
    this.session = new Session(environment, this.notices);
    this.controls = new Controls(this.session, this.notices);
    this.keypad = new Keypad(environment.assistant.topics(), this.controls);
    this.usual = environment.engine.start(environment.syntax === "keys" ? CALC_MODES : {});
  }

  get isFinished(): boolean {
    return this.session.hasQuit;
  }

  handle(event: TerminalEvent): void {
    this.notices.message = undefined;
    if (event.kind === "paste") this.controls.paste(event.text);
    else if (event.kind === "click") hit(this.frame, event.column, event.row)?.spot?.click?.();
    else if (event.kind === "wheel") hit(this.frame, event.column, event.row)?.pane.scroll?.(event.lines);
    else if (event.name === "C-l") this.screen.forget();
    else this.controls.press(event.name);
    this.notices.showOutput();
  }

  draw(afresh: boolean): void {
    if (!this.hasStarted) this.session.start();
    this.hasStarted = true;
    if (afresh) this.screen.forget();
    const { session, controls, notices } = this;
    const { columns: width, rows } = this.terminal;
    const row = (...lines: Spots[]): Pane => ({ width, height: lines.length, lines });
    if (width < SMALLEST.columns || rows < SMALLEST.rows) {
      this.frame = row([{ text: "Too small" }]);
      this.screen.show(this.frame, undefined);
      return;
    }
    const state = controls.stepper?.state ?? session.state;
    const pending = controls.isLive ? pendingOf(session.engine, session.state) : undefined;
    const input = around(this.input(pending, width - 1), Math.min(MOST_INPUT_ROWS, rows >> 2));
    const height = rows - FIXED_ROWS - input.rows.length;
    this.frame = above(
      row(this.toolBar()),
      this.body(state, pending, width, height),
      row(modeLine(session, state, this.usual, notices.warning), ...input.rows),
      row(notices.message ?? (controls.isLive ? [] : previewLine(session, controls.line.text, width))),
    );
    this.screen.show(this.frame, { ...input.cursor, row: height + 2 + input.cursor.row });
  }

  private toolBar(): Spots {
    return TOOLS.flatMap((tool): Spots => {
      const click = (): void => this.controls.press(tool.key);
      return [
        { text: ` ${tool.key.toUpperCase()}`, style: "title", click },
        { text: ` ${tool.label(this.controls)} `, click },
      ];
    });
  }

  private body(state: State, pending: Pending | undefined, width: number, height: number): Frame {
    const { controls, notices } = this;
    if (notices.pager) return notices.pager.pane(width, height, () => controls.press("ESC"));
    const tray = this.tray(pending, width, height - SHORTEST_PANELS);
    return tray
      ? above(controls.panels.frame(state, width, height - heightOf(tray)), tray)
      : controls.panels.frame(state, width, height);
  }

  /** What is under the panels: the keypad, unless something else needs its place. */
  private tray(pending: Pending | undefined, width: number, tallest: number): Frame | undefined {
    const { stepper, line, isKeypadShown } = this.controls;
    const press = (key: string): void => this.controls.press(key);
    if (tallest < KEYPAD_HEIGHT) return undefined;
    if (stepper) return stepper.pane(width, KEYPAD_HEIGHT, press);
    if (pending?.choices.length) return this.controls.prefixMenu.pane(pending, width, tallest, press);
    if (line.candidates.length > 0) return candidatesPane(line.candidates, width, KEYPAD_HEIGHT);
    return isKeypadShown && width >= NARROWEST_KEYPAD ? this.keypad.frame(width) : undefined;
  }

  private input(pending: Pending | undefined, width: number): Wrapped {
    const prompt = { text: "> ", style: "title" } as const;
    if (!this.controls.isLive) return this.controls.line.layout([prompt], width);
    const label = pending?.label ? `${pending.label.trimEnd()} ` : "";
    return wrap([prompt, { text: label, style: "faint" }, { text: pending?.text ?? "" }], width, Infinity);
  }
}
