import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Playground } from "../client/playground";
import type { View } from "../view";

/** A run's question. Cancelling it gives up the entry. */
export function Question({ playground, view }: { playground: Playground; view: View }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const answer = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it is what gives the focus back.
    return () => element?.close();
  }, []);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (!answer.current) return;
    void playground.run("resume", answer.current.value);
    answer.current.value = "";
  };
  return (
    <dialog ref={dialog} class="card" aria-label="Question" onCancel={() => playground.run("cancel")}>
      <form onSubmit={submit}>
        <label>
          {view.prompt || "The program asks for a value"}
          <input ref={answer} autocomplete="off" />
        </label>
        <div class="actions">
          <button type="button" onClick={() => playground.run("cancel")}>
            Cancel
          </button>
          <button type="submit" class="primary">
            Answer
          </button>
        </div>
      </form>
    </dialog>
  );
}
