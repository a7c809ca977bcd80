import type { JSX } from "preact";
import type { ModeView } from "../../view";
import { Prose } from "../code-field";
import type { Props } from "../hooks";

function Control({
  mode: { name, value, choices },
  set,
}: {
  mode: ModeView;
  set(value: ModeView["value"]): void;
}): JSX.Element {
  if (typeof value === "boolean")
    return (
      <input aria-label={name} type="checkbox" checked={value} onChange={(event) => set(event.currentTarget.checked)} />
    );
  if (typeof value === "number")
    return (
      <input
        aria-label={name}
        type="number"
        value={value}
        onChange={(event) => set(event.currentTarget.valueAsNumber)}
      />
    );
  if (!choices) return <input aria-label={name} value={value} onChange={(event) => set(event.currentTarget.value)} />;
  return (
    <select aria-label={name} value={value} onChange={(event) => set(event.currentTarget.value)}>
      {choices.map((choice) => (
        <option key={choice}>{choice}</option>
      ))}
    </select>
  );
}

export function Modes({ playground, view }: Props): JSX.Element {
  const reset = (): void =>
    void playground.run("configure", Object.fromEntries(view.modes.map(({ name }) => [name, undefined])));
  return (
    <>
      <div class="actions">
        <button type="button" onClick={reset}>
          Reset all
        </button>
        <button type="button" onClick={() => playground.run("useCalcModes")}>
          Use Emacs Calc's defaults
        </button>
      </div>
      <ul class="settings" aria-label="Modes">
        {view.modes
          .filter(({ name }) => !/^show-(stack|answer|logo)$/.test(name))
          .map((mode) => (
            <li key={mode.name}>
              <div>
                <code>{mode.name}</code>
                <p>
                  <Prose text={mode.summary} />
                </p>
              </div>
              <Control mode={mode} set={(value) => playground.run("configure", { [mode.name]: value })} />
            </li>
          ))}
      </ul>
    </>
  );
}
