import type { JSX } from "preact";
import { fragmentOf } from "../client/link";
import type { Playground } from "../client/playground";
import { downloadState } from "./panels/state";

async function share(playground: Playground): Promise<void> {
  const json = await playground.connection.query("save", false, 0);
  if (json === undefined) return;
  const link = location.href.replace(/#.*/, "") + (await fragmentOf(json));
  const copied = await Promise.resolve()
    .then(() => navigator.clipboard.writeText(link))
    .then(
      () => true,
      () => false,
    );
  const text = `${copied ? "The link is copied." : "Copy this link."} It holds the stack, variables and macros, but not the undo history.`;
  playground.update({ notice: { text, link } });
}

export function Header({ playground, switchTheme }: { playground: Playground; switchTheme(): void }): JSX.Element {
  return (
    <header class="masthead">
      <img src="./icon.svg" alt="" width="30" height="30" />
      <h1>Calc</h1>
      <p>Exact arithmetic. Do it once, and it becomes a program.</p>
      <button type="button" onClick={() => share(playground).catch((thrown) => playground.complain(thrown))}>
        Share
      </button>
      <button type="button" onClick={() => downloadState(playground)}>
        Download
      </button>
      <button type="button" class="icon" aria-label="Switch between light and dark" onClick={switchTheme}>
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <circle cx="10" cy="10" r="7" fill="none" stroke="currentColor" stroke-width="1.6" />
          <path d="M10 3a7 7 0 0 1 0 14z" fill="currentColor" />
        </svg>
      </button>
    </header>
  );
}
