import { describeHelp, pastedMatrix } from "@calc/core/assist";
import { pendingOf } from "@calc/macros";
import { EntryLine } from "../session/entry-line";
import type { Session } from "../session/session";
import { keysFor, pasteCalcKeys, pressCalcKey, settleCalcKeys } from "./calc-keys";
import type { Pusher } from "./keypad";
import type { Notices } from "./notices";
import { Panels } from "./panels";
import { PrefixMenu } from "./prefix-menu";
import { Stepper } from "./stepper";

const SYNTAXES = ["rpn", "infix", "keys"];

interface Tool {
  readonly key: string;
  /** The same for a terminal that keeps the function keys to itself. */
  readonly alternative?: string;
  label(controls: Controls): string;
  run(controls: Controls): void;
}

const isRecording = ({ session }: Controls): boolean => session.engine.status(session.state).recording !== undefined;

/** The bar at the top. */
export const TOOLS: readonly Tool[] = [
  { key: "f1", label: () => "Help", run: ({ session }) => session.reporter.page(guide(session)) },
  { key: "f2", alternative: "C-t", label: () => "Syntax", run: (controls) => controls.nextSyntax() },
  {
    key: "f3",
    label: (controls) => (isRecording(controls) ? "Stop" : "Record"),
    run: (controls) => controls.runTool(isRecording(controls) ? "stop" : "record"),
  },
  { key: "f4", label: () => "Play", run: (controls) => controls.runTool("play") },
  { key: "f5", label: () => "Step", run: (controls) => controls.startStepping() },
  { key: "f6", label: () => "Keypad", run: (controls) => controls.toggleKeypad() },
  { key: "f10", alternative: "C-q", label: () => "Quit", run: (controls) => controls.quit() },
];

function guide({ assistant, reporter }: Session): string {
  return `Type an entry and press Enter. Tab completes; Ctrl-R searches the history.
F2 (Ctrl-T) switches between RPN, infix and Calc's keys, which act at once.
F3 starts and stops recording a macro, and F4 replays it.
F5 steps through what you have typed, or else through the recording.
PgUp and PgDn scroll the stack; the mouse wheel scrolls any panel.
F10 (Ctrl-Q) quits. Type help WORD, show, save FILE or load FILE.

${describeHelp(assistant.help(""), reporter.width)}`;
}

/** What keys and buttons do in the full-screen interface. */
export class Controls implements Pusher {
  readonly line: EntryLine;
  readonly panels: Panels;
  readonly prefixMenu = new PrefixMenu();
  stepper: Stepper | undefined;
  isKeypadShown = true;

  constructor(
    readonly session: Session,
    private readonly notices: Notices,
  ) {
    this.line = new EntryLine(session);
    this.panels = new Panels(session, (name) => this.apply(name));
  }

  /** Whether keys go to Calc's key map instead of the input line. */
  get isLive(): boolean {
    return this.session.syntax === "keys" && this.session.question === undefined;
  }

  press(key: string): void {
    const { notices } = this;
    const tool = TOOLS.find((tool) => tool.key === key || tool.alternative === key);
    if (notices.pager?.press(key)) return;
    const closesPager = notices.pager !== undefined && ["ESC", "C-c"].includes(key);
    notices.pager = undefined;
    if (closesPager) return;
    if (this.stepper && tool?.key !== "f10") this.stepper.press(key);
    else if (tool) tool.run(this);
    else if (key === "prior" || key === "next") this.turnPage(key === "next" ? 1 : -1);
    else if (this.isLive) pressCalcKey(this.session, key);
    else this.edit(key);
    if (this.stepper?.isOver) this.stepper = undefined;
  }

  paste(text: string): void {
    if (this.stepper) return;
    this.session.attempt(() => {
      const matrix = pastedMatrix(text);
      if (this.isLive) pasteCalcKeys(this.session, matrix === undefined ? text : keysFor(this.session, matrix));
      else this.line.paste(matrix ?? text);
    });
  }

  /** In RPN a word runs at once, after whatever has been typed. Infix types it, unless it works on the stack. */
  apply(word: string): void {
    const { session, line } = this;
    if (this.stepper || session.question !== undefined) return;
    const isVariable = session.assistant
      .definitions(session.state)
      .some(({ name, kind }) => name === word && kind === "variable");
    const entry = session.engine.operators.find(word);
    if (session.syntax === "rpn") {
      line.editor.insert(line.text === "" ? word : ` ${word}`);
      this.edit("RET");
    } else if (session.syntax === "infix" && !entry?.operator.control && entry?.results !== 0) {
      line.editor.insert(isVariable || entry?.least === 0 || !/^\p{L}/u.test(word) ? word : `${word}(`);
    } else {
      settleCalcKeys(session);
      session.enter(word, "rpn");
    }
  }

  nextSyntax(): void {
    const { session } = this;
    settleCalcKeys(session);
    session.syntax = SYNTAXES[(SYNTAXES.indexOf(session.syntax) + 1) % SYNTAXES.length] ?? "rpn";
  }

  /** Enters what has been typed first, as a calculator's key does. */
  runTool(method: "record" | "stop" | "play"): void {
    const { session } = this;
    if (session.question !== undefined) return;
    settleCalcKeys(session);
    if (!this.isLive && !this.submit()) return;
    if (session.run((engine) => engine[method](session.state))) this.panels.note(method);
  }

  startStepping(): void {
    const { session, line } = this;
    if (session.question !== undefined) return;
    settleCalcKeys(session);
    const isTyped = !this.isLive && line.text.trim() !== "";
    this.stepper = isTyped
      ? new Stepper(session, line.editor.take(), session.syntax)
      : new Stepper(session, "play", "rpn");
  }

  toggleKeypad(): void {
    this.isKeypadShown = !this.isKeypadShown;
  }

  quit(): void {
    this.session.hasQuit = true;
  }

  private turnPage(pages: number): void {
    const { engine, state } = this.session;
    if (this.isLive && pendingOf(engine, state)?.choices.length) this.prefixMenu.turn(pages);
    else this.panels.scroll("Stack", -10 * pages);
  }

  private edit(key: string): void {
    const { session, line } = this;
    const isEmpty = line.text === "";
    if (key === "C-d" && isEmpty && session.question !== undefined) session.answer(null);
    else if (key === "C-d" && isEmpty) this.quit();
    else if (key === "C-c" || (key === "ESC" && !line.editor.search)) this.abandon();
    else if (line.press(key)) this.submit();
  }

  private abandon(): void {
    this.line.candidates = [];
    const text = this.line.editor.take();
    if (this.session.question !== undefined) this.session.cancel();
    else if (text === "") this.notices.page("F10 or Ctrl-Q quits.", "faint");
  }

  /** An entry that fails stays on the line, to be mended. */
  private submit(): boolean {
    const { session, line } = this;
    const [before, isAnswer] = [session.state, session.question !== undefined];
    const text = line.editor.take();
    const isDone = session.submit(text);
    if (!isDone && !isAnswer) line.restore(text, this.notices.lastError);
    if (isDone && session.state !== before) this.panels.note(text);
    return isDone;
  }
}
