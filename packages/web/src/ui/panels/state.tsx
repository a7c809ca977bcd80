import type { JSX } from "preact";
import { download } from "../../client/files";
import type { Playground } from "../../client/playground";
import { FileButton } from "../file-button";
import { type Props, useAnswer } from "../hooks";

const SHOWN = 20_000;

export async function downloadState(playground: Playground): Promise<void> {
  const json = await playground.connection.query("save", true, 0);
  if (json !== undefined) download("calc-state.json", json);
}

export function StatePanel({ playground, view, isShown }: Props & { isShown: boolean }): JSX.Element {
  const json =
    useAnswer(playground, async () => (isShown ? playground.connection.query("save", false, 2) : undefined), [
      view,
      isShown,
    ]) ?? "";
  const others = (isShown && playground.withShelf((shelf) => shelf.list().filter(({ id }) => id !== shelf.id))) || [];
  const open = async (text: string): Promise<void> => {
    const problem = await playground.openState(text);
    if (problem !== undefined) throw new Error(problem);
    playground.keep();
  };
  const remove = (id: string): void => {
    if (confirm("Delete this workspace for good?")) playground.withShelf((shelf) => shelf.remove(id));
    playground.update({});
  };
  return (
    <>
      <div class="actions">
        <button type="button" onClick={() => downloadState(playground)}>
          Save to file
        </button>
        <FileButton
          label="Open state file"
          open={open}
          fail={(thrown, context) => playground.complain(thrown, context)}
        />
        <button type="button" onClick={() => playground.openState(undefined)}>
          New workspace
        </button>
      </div>
      {others.length > 0 && <h2>Your other workspaces</h2>}
      <ul class="settings" aria-label="Workspaces">
        {others.map(({ id, savedAt, label }) => (
          <li key={id}>
            <div>
              <code>{label}</code>
              <p>{savedAt > 0 && new Date(savedAt).toLocaleString()}</p>
            </div>
            <button type="button" onClick={() => playground.openWorkspace(id)}>
              Open
            </button>
            <button type="button" class="quiet" onClick={() => remove(id)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      <h2>This state as JSON</h2>
      <pre class="json">{json.length > SHOWN ? `${json.slice(0, SHOWN)}\n… the file has the rest` : json}</pre>
    </>
  );
}
