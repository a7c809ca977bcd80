import { pendingOf, press } from "@calc/macros";
import type { Session } from "../session/session";

/** The keys of a terminal that Calc knows under other names. */
const ALIASES: Readonly<Record<string, string>> = { ESC: "C-g", "C-c": "C-g", delete: "DEL", backtab: "M-TAB" };

/** Presses one of Calc's keys, and says whether it succeeded. */
export function pressCalcKey(session: Session, key: string): boolean {
  return session.run((engine) => press(engine, session.state, ALIASES[key] ?? key));
}

/** Types pasted text. A line feed is `RET`, and the first key that fails ends it. */
export function pasteCalcKeys(session: Session, text: string): void {
  const names: Readonly<Record<string, string>> = { "\n": "RET", " ": "SPC", "\t": "SPC" };
  for (const character of text) if (!pressCalcKey(session, names[character] ?? character)) return;
}

/** The keys that put a formula into the prompt that is open, or else on the stack. */
export function keysFor(session: Session, formula: string): string {
  return pendingOf(session.engine, session.state)?.kind === "text" ? formula : `'${formula}\n`;
}

/** Enters a half-typed number and drops any other unfinished command, so that something else can run. */
export function settleCalcKeys(session: Session): void {
  const pending = pendingOf(session.engine, session.state);
  if (pending && session.question === undefined) pressCalcKey(session, pending.kind === "number" ? "RET" : "C-g");
}
