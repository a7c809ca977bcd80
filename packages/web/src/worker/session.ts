import type { Result, State } from "@calc/core";
import type { Notification, Outcome } from "../view";
import { problemOf, viewOf } from "./describe";
import { Engines, type Tools } from "./engines";

/** Steps between two looks at the message queue: a few hundredths of a second. */
export const SLICE = 1_000_000;
const OUTPUT_KEPT = 100_000;

/** The one state that the page shows, and the run that is changing it. */
export class Session {
  readonly engines: Engines;
  state: State;
  /** What the page has asked of the run that is under way. */
  request: "interrupt" | "pause" | undefined;
  private output = "";

  constructor(private readonly notify: (notification: Notification) => void) {
    this.engines = new Engines({
      write: (text) => {
        this.output += text;
      },
      now: Date.now,
      timeZone: () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    });
    this.state = this.fresh();
  }

  get tools(): Tools {
    return this.engines.current;
  }

  fresh(): State {
    return this.tools.engine.start({ seed: Math.floor(Math.random() * 2 ** 53) });
  }

  show(): void {
    this.notify({ kind: "view", view: viewOf(this.tools, this.state) });
  }

  /** The page stores the state before it shows it, so what has been seen survives a reload. */
  change(state: State): void {
    if (state !== this.state) this.notify({ kind: "saved", json: JSON.stringify(this.tools.engine.save(state)) });
    this.state = state;
    this.show();
  }

  /** Runs an entry in slices. What the light engine cannot finish at once is run again on the full one. */
  async drive(start: (tools: Tools) => Result, entered?: string): Promise<Outcome> {
    this.request = undefined;
    let result = start(this.tools);
    if (!this.tools.extensions && (result.status !== "done" || this.output !== "")) {
      this.output = "";
      result = start(await this.engines.full());
    }
    const { engine } = this.tools;
    while (result.status === "paused" && this.request === undefined) {
      this.flush();
      await new Promise((resolve) => setTimeout(resolve));
      result = engine.resume(result.state, { pauseAfter: SLICE });
    }
    this.flush();
    const interrupted = result.status === "paused" && this.request === "interrupt";
    this.change(interrupted ? engine.cancel(result.state) : result.state);
    return {
      status: interrupted ? "interrupted" : result.status,
      problem: result.error && problemOf(result.error, entered),
    };
  }

  private flush(): void {
    if (this.output !== "") this.notify({ kind: "output", text: this.output.slice(-OUTPUT_KEPT) });
    this.output = "";
  }
}
