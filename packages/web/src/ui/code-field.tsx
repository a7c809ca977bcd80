import type { Highlight } from "@calc/core/assist";
import type { JSX, Ref } from "preact";
import type { Problem } from "../view";

interface CodeFieldProps extends Omit<JSX.IntrinsicElements["textarea"], "value"> {
  readonly value: string;
  readonly highlights: readonly Highlight[] | undefined;
  readonly mark: Problem["span"];
  readonly field?: Ref<HTMLTextAreaElement>;
}

/** The highlighted stretches, cut where the mark starts and ends. */
function pieces(highlights: readonly Highlight[], { start, end } = { start: 0, end: 0 }): JSX.Element[] {
  let offset = 0;
  return highlights.flatMap(({ text, role = "" }) => {
    const [from, to] = [Math.max(0, start - offset), Math.max(0, end - offset)];
    const key = offset;
    offset += text.length;
    const parts = [text.slice(0, from), text.slice(from, to), text.slice(to)];
    return parts.flatMap((part, index) =>
      part ? (
        <span key={`${key}.${index}`} class={index === 1 ? `${role} marked` : role}>
          {part}
        </span>
      ) : (
        []
      ),
    );
  });
}

/** A text area whose own text is invisible, over a coloured copy that also gives it its height. */
export function CodeField({ value, highlights, mark, field, class: kind, ...attributes }: CodeFieldProps): JSX.Element {
  return (
    <div class={`code ${kind ?? ""}`}>
      <div aria-hidden="true">{pieces([...(highlights ?? [{ text: value }]), { text: " " }], mark)}</div>
      <textarea
        ref={field}
        rows={1}
        value={value}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        {...attributes}
      />
    </div>
  );
}

/** Text in which `this` is code, as in the engine's messages. */
export function Prose({ text }: { text: string }): JSX.Element {
  return (
    <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}</>
  );
}

export function ProblemText({ problem }: { problem: Problem }): JSX.Element {
  return (
    <div class="problem" role="alert">
      <Prose text={`${problem.message.replace(/\.$/, "")}. ${problem.suggestion ?? ""}`} />
      {problem.detail && <pre>{problem.detail}</pre>}
    </div>
  );
}
