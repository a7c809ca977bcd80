import type { Environment } from "../session/environment";
import { drive, terminalOf } from "../terminal/terminal";
import { App, FULL_SCREEN } from "./app";

/** Runs the full-screen interface until the user quits. The syntax `keys` starts it with Calc's keys. */
export function runTui(environment: Environment): Promise<void> {
  return drive(environment.streams, new App(environment, terminalOf(environment.streams, FULL_SCREEN)));
}
