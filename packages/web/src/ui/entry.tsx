import { pastedMatrix, type Word } from "@calc/core/assist";
import type { JSX, TargetedClipboardEvent, TargetedEvent, TargetedKeyboardEvent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { keyNameOf } from "../client/keyboard";
import type { Model, Playground } from "../client/playground";
import { CodeField, ProblemText, Prose } from "./code-field";
import { useAnswer } from "./hooks";

interface EntryProps {
  readonly playground: Playground;
  readonly model: Model;
  readonly takesFocus: boolean;
}

const PLACEHOLDERS = { rpn: "3 4 + 2 *", infix: "(3 + 4) * 2", keys: "Each key acts at once" };

/** The input line: text with highlighting, completion and history, or Calc's keys one by one. */
export function Entry({ playground, model, takesFocus }: EntryProps): JSX.Element {
  const { draft, syntax, history, problem, view } = model;
  const field = useRef<HTMLTextAreaElement>(null);
  /** How far back in the history the draft is, and what was typed before going there. */
  const [recall, setRecall] = useState({ back: 0, typed: "" });
  /** After Escape, Tab leaves the field. */
  const released = useRef(false);
  const isKeys = syntax === "keys";
  const answer = useAnswer(
    playground,
    async () =>
      isKeys || draft === ""
        ? undefined
        : playground.connection.query("advise", draft, field.current?.selectionStart ?? draft.length, syntax),
    [draft, syntax, view],
  );
  const advice = answer?.text === draft ? answer : undefined;
  const typed = advice && draft.slice(advice.completion.start, advice.completion.end);
  const words = advice?.completion.words ?? [];

  useLayoutEffect(() => {
    // On a phone, focus would raise the keyboard over the keypad.
    if (takesFocus && matchMedia("(pointer: fine)").matches) field.current?.focus();
  }, [syntax]);

  const edit = (text: string): void => playground.update({ draft: text, problem: undefined });
  const complete = (name: string): void => {
    if (!advice || !field.current) return;
    field.current.setRangeText(name, advice.completion.start, advice.completion.end, "end");
    field.current.focus();
    edit(field.current.value);
  };
  const browse = (back: number): void => {
    if (back < 0 || back > history.length) return;
    const kept = recall.back === 0 ? draft : recall.typed;
    setRecall({ back, typed: kept });
    edit(back === 0 ? kept : (history.at(-back) ?? ""));
  };

  /** Returns what a key does to the text, unless it is the browser's. */
  const actionOf = ({
    key,
    shiftKey,
    currentTarget: { value, selectionStart },
  }: TargetedKeyboardEvent<HTMLTextAreaElement>): (() => void) | undefined => {
    if (key === "Enter" && !shiftKey) {
      setRecall({ back: 0, typed: "" });
      return () => void playground.submit(value);
    }
    const [first] = words;
    if (key === "Tab" && !shiftKey && advice && first && first.name !== typed) {
      const { common } = advice.completion;
      return () => complete(common.length > (typed?.length ?? 0) ? common : first.name);
    }
    if (key === "ArrowUp" && !value.slice(0, selectionStart).includes("\n")) return () => browse(recall.back + 1);
    if (key === "ArrowDown" && !value.slice(selectionStart).includes("\n")) return () => browse(recall.back - 1);
    return undefined;
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLTextAreaElement>): void => {
    const leaves = released.current && event.key === "Tab";
    released.current = event.key === "Escape";
    if (leaves || event.isComposing) return;
    if (event.key === "Escape") {
      if (model.isBusy) void playground.interrupt();
      else if (view?.pending) void playground.run("press", "C-g");
      return;
    }
    const key = isKeys ? keyNameOf(event) : undefined;
    const action = isKeys ? key && (() => void playground.run("press", key)) : actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  };
  /** A phone's keyboard and pasting give text and no key events. Pasted keys are in their written form. */
  const onInput = ({ currentTarget }: TargetedEvent<HTMLTextAreaElement>): void => {
    const { value } = currentTarget;
    if (!isKeys) {
      edit(value);
      return;
    }
    currentTarget.value = "";
    void ([...value].length === 1
      ? playground.run("press", value === " " ? "SPC" : value === "\n" ? "RET" : value)
      : playground.run("enter", value, "keys", true));
  };
  /** Cells from a spreadsheet become a matrix. All other text is pasted as usual. */
  const onPaste = (event: TargetedClipboardEvent<HTMLTextAreaElement>): void => {
    const { currentTarget: area, clipboardData } = event;
    try {
      const matrix = pastedMatrix(clipboardData?.getData("text/plain") ?? "");
      if (matrix === undefined) return;
      if (isKeys)
        void playground.run("enter", view?.pending?.kind === "text" ? matrix : `' ${matrix} RET`, "keys", true);
      else {
        area.setRangeText(matrix, area.selectionStart, area.selectionEnd, "end");
        edit(area.value);
      }
    } catch (error) {
      playground.complain(error);
    }
    event.preventDefault();
  };

  const pending = isKeys ? view?.pending : undefined;
  const isCompleting = words.length > 0 && words[0]?.name !== typed;
  const doubt = isCompleting ? undefined : advice?.problem;
  return (
    <div class="entry">
      <div class="line">
        {pending && (
          <span class="pending" role="status">
            {`${pending.label} ${pending.text}`.trim()}
          </span>
        )}
        <CodeField
          aria-label="Input"
          aria-invalid={Boolean(problem)}
          enterkeyhint="enter"
          field={field}
          value={isKeys ? "" : draft}
          placeholder={pending ? "" : PLACEHOLDERS[syntax]}
          highlights={advice?.highlights}
          mark={problem?.span ?? doubt?.span}
          onKeyDown={onKeyDown}
          onInput={onInput}
          onPaste={onPaste}
        />
        {advice?.preview !== undefined && advice.preview !== draft.trim() && (
          <span class="preview" title="Preview">
            = {advice.preview}
          </span>
        )}
      </div>
      <div class="hints">
        {problem ? (
          <ProblemText problem={problem} />
        ) : pending ? (
          pending.choices.map(({ key, summary }) => (
            <button
              key={key}
              type="button"
              class="choice"
              onClick={() => playground.run("press", key.split(" ").at(-1) ?? key)}
            >
              <kbd>{key}</kbd> {summary}
            </button>
          ))
        ) : doubt ? (
          <p>
            <Prose text={doubt.message} />
          </p>
        ) : words.length > 0 ? (
          <Completions words={words} complete={complete} />
        ) : (
          <p class="tip">
            {isKeys
              ? "Emacs Calc's keys: try 2 Enter 3 + Q. Esc cancels, and then Tab leaves."
              : "Enter runs · Tab completes · ↑ recalls"}
          </p>
        )}
      </div>
    </div>
  );
}

function Completions({ words, complete }: { words: readonly Word[]; complete(name: string): void }): JSX.Element {
  const [first] = words;
  return (
    <fieldset class="completions" aria-label="Completions">
      {words.slice(0, 5).map(({ name, summary }) => (
        <button key={name} type="button" tabIndex={-1} title={summary} onClick={() => complete(name)}>
          {name}
        </button>
      ))}
      {first && (
        <p>
          {first.effect && <code>{first.effect}</code>} <Prose text={first.summary} />
        </p>
      )}
    </fieldset>
  );
}
