import type { JSX } from "preact";
import { type Model, type Playground, SYNTAXES, type Syntax } from "../client/playground";
import type { Props } from "./hooks";
import { downloadState } from "./panels/state";

export function Toolbar({ playground, model, view }: Props): JSX.Element {
  const choose = (syntax: Syntax): void => {
    playground.update({ syntax, problem: undefined });
    if (syntax === "keys") playground.extend();
  };
  const word = (text: string) => () => playground.run("enter", text, "rpn", true);
  const hasRecording = view.macros.some(({ name }) => name === "");
  return (
    <>
      <div class="toolbar">
        <fieldset class="segments" aria-label="Syntax">
          {Object.entries(SYNTAXES).map(([syntax, label]) => (
            <button
              key={syntax}
              type="button"
              aria-pressed={model.syntax === syntax}
              onClick={() => choose(syntax as Syntax)}
            >
              {label}
            </button>
          ))}
        </fieldset>
        <p class="modes">{view.changedModes.join(" · ")}</p>
        <button
          type="button"
          class={view.recording ? "record on" : "record"}
          onClick={word(view.recording ? "stop:c" : "record:c")}
        >
          {view.recording ? "Stop" : "Record"}
        </button>
        <button type="button" disabled={!hasRecording || Boolean(view.recording)} onClick={word("play:c")}>
          Play
        </button>
      </div>
      {view.recording && (
        <div class="recording">
          <span>{view.recording.length > 0 ? "Recording" : "Recording. Calculate as usual, then press Stop."}</span>
          <ol aria-label="Recorded steps">
            {view.recording.slice(-30).map((step, index) => (
              <li key={index}>{step.slice(0, 200)}</li>
            ))}
          </ol>
        </div>
      )}
    </>
  );
}

/** What can be done with a run that is under way or paused. */
export function RunBar({ playground, model }: { playground: Playground; model: Model }): JSX.Element | null {
  if (model.isBusy) {
    return (
      <div class="run">
        <p>
          <span class="spinner" /> Calculating…
        </p>
        <button type="button" onClick={() => playground.connection.query("stop", "pause")}>
          Pause
        </button>
        <button type="button" class="primary" onClick={() => playground.interrupt()}>
          Interrupt
        </button>
      </div>
    );
  }
  if (model.view?.run !== "paused") return null;
  return (
    <div class="run">
      <p>
        Paused. To finish it in a terminal, download it and run <code>calc --session calc-state.json</code>
      </p>
      <button type="button" onClick={() => downloadState(playground)}>
        Download run
      </button>
      <button type="button" onClick={() => playground.run("cancel")}>
        Discard
      </button>
      <button type="button" class="primary" onClick={() => playground.run("resume")}>
        Continue
      </button>
    </div>
  );
}
