import type { JSX, TargetedSubmitEvent } from "preact";
import { useState } from "preact/hooks";
import type { Playground } from "../../client/playground";
import type { MacroView, Problem } from "../../view";
import { ProblemText } from "../code-field";

export function MacroForm({
  playground,
  macro,
  close,
}: {
  playground: Playground;
  macro: MacroView;
  close(): void;
}): JSX.Element {
  const { name, file } = macro;
  const [problem, setProblem] = useState<Problem>();
  const save = async (event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const field = (key: string): string => String(data.get(key)).trim();
    const edited = {
      ...file,
      description: field("description"),
      key: field("key") || undefined,
      body: { ...file.body, text: field("steps") },
    };
    const outcome = await playground.quietly("setMacro", field("name"), edited, name);
    if (outcome.problem) setProblem(outcome.problem);
    else close();
  };
  return (
    <form class="fields" onSubmit={save}>
      <label>
        Name <input name="name" required autocapitalize="off" defaultValue={name} />
      </label>
      <label>
        Key after z <input name="key" maxLength={1} autocapitalize="off" defaultValue={file.key} />
      </label>
      <label class="wide">
        Description <input name="description" defaultValue={file.description} />
      </label>
      <label class="wide">
        Steps <textarea name="steps" rows={4} spellcheck={false} defaultValue={file.body.text} />
      </label>
      {problem && <ProblemText problem={problem} />}
      <div class="actions wide">
        <button type="submit" class="primary">
          Save
        </button>
        <button type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  );
}
