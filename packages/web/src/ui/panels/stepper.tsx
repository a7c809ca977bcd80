import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Prose } from "../code-field";
import { type Props, useAnswer } from "../hooks";

/** A macro a word at a time, on a copy of the stack. */
export function Stepper({ playground, view, word }: Props & { word: string }): JSX.Element | null {
  const [wanted, setWanted] = useState(0);
  const walk = useAnswer(playground, () => playground.connection.query("steps", word), [view, word]);
  if (!walk) return null;
  const last = walk.steps.length - 1;
  const at = Math.min(wanted, last);
  const { text = "", stack = [] } = walk.steps[at] ?? {};
  return (
    <div class="stepper">
      <div class="actions">
        <button type="button" aria-disabled={at === 0} onClick={() => setWanted(Math.max(0, at - 1))}>
          Back
        </button>
        <button type="button" aria-disabled={at === last} onClick={() => setWanted(Math.min(last, at + 1))}>
          Forward
        </button>
        <p role="status">
          {at === 0 ? (
            "Before the first step"
          ) : (
            <>
              Step {at} of {last}: <code>{text}</code>
            </>
          )}
        </p>
      </div>
      <ol aria-label="Values at this step">
        {stack.map((value, index) => (
          <li key={index}>{value}</li>
        ))}
      </ol>
      {at === last && walk.ending && (
        <p class="problem">
          <Prose text={walk.ending} />
        </p>
      )}
    </div>
  );
}
