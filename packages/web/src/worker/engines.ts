import { createEngine, type Engine, type Host, type Plugin } from "@calc/core";
import { type Assistant, createAssistant } from "@calc/core/assist";

export type Extensions = typeof import("./extensions");

export interface Tools {
  readonly engine: Engine;
  readonly assistant: Assistant;
  /** Absent in the light engine. */
  readonly extensions: Extensions | undefined;
}

/** The page starts with the standard words alone, which are a third of the code. States carry over to the full engine. */
export class Engines {
  current: Tools;
  private loading: Promise<Tools & { extensions: Extensions }> | undefined;

  constructor(private readonly host: Host) {
    this.current = { ...this.make([]), extensions: undefined };
  }

  full(): Promise<Tools & { extensions: Extensions }> {
    this.loading ??= import("./extensions").then(
      (extensions) => {
        const tools = { ...this.make(extensions.plugins), extensions };
        this.current = tools;
        return tools;
      },
      () => {
        this.loading = undefined;
        throw new Error("The rest of the calculator could not be loaded. Check the connection and try again.");
      },
    );
    return this.loading;
  }

  private make(plugins: readonly Plugin[]): Omit<Tools, "extensions"> {
    // There is no step budget, since a run can be interrupted.
    const engine = createEngine({ plugins, host: this.host, limits: { steps: Infinity } });
    return { engine, assistant: createAssistant(engine, this.host) };
  }
}
