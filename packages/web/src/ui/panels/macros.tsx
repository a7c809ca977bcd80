import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { download } from "../../client/files";
import type { MacroView } from "../../view";
import { FileButton } from "../file-button";
import type { Props } from "../hooks";
import { MacroForm } from "./macro-form";
import { Stepper } from "./stepper";

const EXTENSION = ".macro";

function Macro({ macro, ...props }: Props & { macro: MacroView }): JSX.Element {
  const { playground, view } = props;
  const { name, file, effect } = macro;
  const [times, setTimes] = useState("1");
  const [open, setOpen] = useState<"form" | "steps">();
  const toggle = (part: typeof open) => () => setOpen(open === part ? undefined : part);
  const word = name || "play";
  const replay = (event: Event): void => {
    event.preventDefault();
    void playground.run("enter", times === "1" ? word : `{${word}} ${times} times`, "rpn", true);
  };
  const exportFile = async (): Promise<void> => {
    const text = await playground.connection.query("writeMacro", file);
    if (text === undefined) return;
    const fileName = (name || "recording") + EXTENSION;
    download(fileName, text);
    playground.update({
      notice: { text: `To use it in a terminal or on a table, run: calc macro import ${fileName}` },
    });
  };
  return (
    <li aria-label={name || "Last recording"}>
      <p>
        <strong>{name || "Last recording"}</strong> {file.key && <kbd>z {file.key}</kbd>}{" "}
        <span class="effect">{effect}</span>
      </p>
      {file.description && <p>{file.description}</p>}
      {open === "form" ? (
        <MacroForm playground={playground} macro={macro} close={toggle("form")} />
      ) : (
        <pre>{file.body.text.slice(0, 2000)}</pre>
      )}
      <form class="actions" onSubmit={replay} hidden={open === "form"}>
        <button type="submit" class="primary" disabled={name === "" && Boolean(view.recording)}>
          Replay
        </button>
        <input
          type="number"
          aria-label="Times"
          min="1"
          required
          value={times}
          onInput={(event) => setTimes(event.currentTarget.value)}
        />
        <button type="button" aria-expanded={open === "steps"} onClick={toggle("steps")}>
          Step
        </button>
        <button type="button" onClick={toggle("form")}>
          {name ? "Edit" : "Name"}
        </button>
        <button type="button" onClick={exportFile}>
          Export
        </button>
        {name && (
          <button type="button" class="quiet" onClick={() => playground.run("removeMacro", name)}>
            Remove
          </button>
        )}
      </form>
      {open === "steps" && <Stepper {...props} word={word} />}
    </li>
  );
}

export function Macros(props: Props): JSX.Element {
  const { playground, view } = props;
  const importFile = async (text: string, fileName: string): Promise<void> => {
    const file = await playground.connection.query("parseMacro", text, fileName);
    const name = fileName.replace(/\.[^.]*$/, "").replace(/[^\p{L}\d_-]+/gu, "_");
    const problem = file && (await playground.quietly("setMacro", name, file, "")).problem;
    if (problem) throw new Error(problem.message);
  };
  return (
    <>
      {view.macros.length === 0 && (
        <p class="empty">
          Put a sample value on the stack, press Record, calculate, and press Stop. The macro appears here.
        </p>
      )}
      <ul class="words" aria-label="Macros">
        {view.macros.map((macro) => (
          <Macro key={macro.name} macro={macro} {...props} />
        ))}
      </ul>
      <div class="actions">
        <FileButton
          label="Import a macro file"
          open={importFile}
          fail={(thrown, context) => playground.complain(thrown, context)}
        />
      </div>
    </>
  );
}
