import type { JSX } from "preact";
import type { TrailLine } from "../../view";
import type { Props } from "../hooks";

function Lines({ label, lines }: { label: string; lines: readonly TrailLine[] }): JSX.Element {
  return (
    <ol class="pairs" aria-label={label}>
      {[...lines].reverse().map((line, index) => (
        <li key={lines.length - index}>
          <code>{line.label.replace(/:c$/, "")}</code>
          <span>{line.text}</span>
        </li>
      ))}
    </ol>
  );
}

export function Trail({ playground, model, view }: Props): JSX.Element {
  const { undoable, redoable, entries, keyTrail } = view;
  const travel = (position: number): void => void playground.run("travel", position);
  const showsKeys = model.syntax === "keys" && keyTrail.length > 0;
  return (
    <>
      <div class="timeline">
        <button type="button" disabled={undoable === 0} onClick={() => travel(undoable - 1)}>
          Undo
        </button>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={`Step ${undoable} of ${undoable + redoable}`}
          max={undoable + redoable}
          value={undoable}
          disabled={undoable + redoable === 0}
          onInput={(event) => travel(event.currentTarget.valueAsNumber)}
        />
        <button type="button" disabled={redoable === 0} onClick={() => travel(undoable + 1)}>
          Redo
        </button>
      </div>
      <Lines label="Trail" lines={showsKeys ? keyTrail : entries} />
      {entries.length === 0 && (
        <div class="about">
          <h2>How it works</h2>
          <p>
            Values pile up on a stack, and each word takes what it needs from the top: <code>3 4 +</code> leaves 7. If
            you prefer <code>3 + 4</code>, choose Infix.
          </p>
          <p>
            Press Record, calculate as usual, and press Stop. What you did is now a macro, which you can replay, name,
            step through, and run with the <code>calc</code> command.
          </p>
          <p>
            Each entry will be listed here, and the slider takes you back through them. Nothing leaves your browser.
          </p>
          <h2>In your own app</h2>
          <pre>
            {
              'import { createEngine } from "@calc/core";\n\nconst calc = createEngine();\nconst { state } = calc.run(calc.start(), "3 4 +");\ncalc.show(state); // ["7"]'
            }
          </pre>
        </div>
      )}
    </>
  );
}
