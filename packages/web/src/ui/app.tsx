import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Playground } from "../client/playground";
import { Entry } from "./entry";
import { Header } from "./header";
import { Keypad } from "./keypad";
import { Panels } from "./panels";
import { Question } from "./question";
import { Stack } from "./stack";
import { RunBar, Toolbar } from "./toolbar";

interface AppProps {
  readonly playground: Playground;
  /** Whether it is the whole page, and not an element in someone else's. */
  readonly isPage?: boolean;
  readonly theme?: string | undefined;
}

const THEME = "calc:theme";

export function App({ playground, isPage = false, theme: fixedTheme }: AppProps): JSX.Element {
  const [, redraw] = useState(playground.model);
  const [theme, setTheme] = useState(
    () => fixedTheme ?? playground.withShelf(() => localStorage.getItem(THEME)) ?? undefined,
  );
  useLayoutEffect(() => {
    playground.onChange = () => redraw(playground.model);
    playground.onChange();
  }, [playground]);
  const switchTheme = (): void => {
    const isDark = theme ? theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    const next = isDark ? "light" : "dark";
    setTheme(next);
    playground.withShelf(() => localStorage.setItem(THEME, next));
  };
  const { model } = playground;
  const { view, notice } = model;
  const props = view && { playground, model, view };
  const Main = isPage ? "main" : "div";
  return (
    <div class={isPage ? "calc page" : "calc"} data-theme={theme}>
      {isPage && <Header playground={playground} switchTheme={switchTheme} />}
      <Main class="workspace">
        {notice && (
          <div class={notice.isError ? "notice failed" : "notice"} role={notice.isError ? "alert" : "status"}>
            <p>{notice.text}</p>
            {notice.link && (
              <input
                readOnly
                aria-label="Share link"
                value={notice.link}
                onFocus={(event) => event.currentTarget.select()}
              />
            )}
            {notice.action && (
              <button type="button" onClick={notice.action.run}>
                {notice.action.label}
              </button>
            )}
            <button type="button" class="quiet" onClick={() => playground.update({ notice: undefined })}>
              Dismiss
            </button>
          </div>
        )}
        <div class="card calculator">
          {props && <Toolbar {...props} />}
          {props ? <Stack {...props} /> : <div class="display" />}
          <RunBar playground={playground} model={model} />
          <Entry playground={playground} model={model} takesFocus={isPage} />
          {props && <Keypad {...props} />}
        </div>
        {props && <Panels {...props} />}
        {view?.run === "waiting" && <Question playground={playground} view={view} />}
        <p class="unseen" aria-live="polite">
          {model.announcement}
        </p>
      </Main>
    </div>
  );
}
