import type { JSX, TargetedKeyboardEvent } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Props } from "../hooks";
import { Editor } from "./editor";
import { Macros } from "./macros";
import { Modes } from "./modes";
import { Reference } from "./reference";
import { StatePanel } from "./state";
import { Trail } from "./trail";
import { Variables } from "./variables";

const PANELS = { Trail, Macros, Variables, Modes, Editor, Reference, State: StatePanel };
type Name = keyof typeof PANELS;
const NAMES = Object.keys(PANELS) as Name[];

const MOVES = new Map([
  ["ArrowLeft", -1],
  ["ArrowRight", 1],
]);

export function Panels(props: Props): JSX.Element {
  const [shown, setShown] = useState<Name>("Trail");
  // A panel stays once it has been opened, so that what was typed in it is kept.
  const [opened, setOpened] = useState<readonly Name[]>([shown]);
  const show = (name: Name): void => {
    setShown(name);
    setOpened((names) => (names.includes(name) ? names : [...names, name]));
    props.playground.extend();
  };
  const isRecording = Boolean(props.view.recording);
  useLayoutEffect(() => (isRecording ? show("Macros") : undefined), [isRecording]);
  const onKeyDown = ({ key, currentTarget }: TargetedKeyboardEvent<HTMLElement>): void => {
    const move = MOVES.get(key);
    if (move === undefined) return;
    const index = (NAMES.indexOf(shown) + move + NAMES.length) % NAMES.length;
    show(NAMES[index] as Name);
    (currentTarget.children[index] as HTMLElement).focus();
  };
  return (
    <div class="card panels">
      <div role="tablist" aria-label="Panels" onKeyDown={onKeyDown}>
        {NAMES.map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => show(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {opened.map((name) => {
        const Panel: (props: Props & { isShown: boolean }) => JSX.Element = PANELS[name];
        return (
          <div key={name} role="tabpanel" aria-label={name} hidden={name !== shown} tabIndex={0}>
            <Panel {...props} isShown={name === shown} />
          </div>
        );
      })}
    </div>
  );
}
