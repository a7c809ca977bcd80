import type { State } from "@calc/core";
import { printable } from "@calc/core/assist";
import type { Environment } from "../session/environment";
import { Session } from "../session/session";
import { drive, terminalOf } from "../terminal/terminal";
import { paint, THEMES } from "../terminal/theme";
import { LineRepl } from "./line-repl";
import { promptOf, Transcript } from "./transcript";

/**
 * Runs the line REPL until the user quits, and returns the last state.
 * With the theme `none` it sends no escape sequence, and so cannot edit.
 */
export async function runRepl(environment: Environment): Promise<State> {
  if (environment.theme === "none") return runPlainly(environment);
  const repl = new LineRepl(environment, terminalOf(environment.streams));
  await drive(environment.streams, repl);
  return repl.session.state;
}

async function runPlainly(environment: Environment): Promise<State> {
  const { createInterface } = await import("node:readline");
  const terminal = terminalOf(environment.streams);
  const transcript = new Transcript(terminal, THEMES.none, false);
  const session = new Session(environment, transcript);
  let lines: string[] = [];
  const prompt = (): void =>
    terminal.write(lines.length > 0 ? "… " : printable(session.question ?? paint(promptOf(session), THEMES.none)));

  transcript.greet(session);
  prompt();
  for await (const line of createInterface({ input: environment.streams.input, terminal: false })) {
    const text = [...lines, line].join("\n");
    lines = session.isComplete(text) ? [] : [text];
    if (lines.length === 0) transcript.submit(session, text);
    if (session.hasQuit) return session.state;
    prompt();
  }
  terminal.write("\n");
  return session.state;
}
