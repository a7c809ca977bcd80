import type { JSX } from "preact";
import type { Props } from "../hooks";

export function Variables({ view }: Props): JSX.Element {
  if (view.variables.length === 0) {
    return (
      <p class="empty">
        None yet. Set one with <code>0.2 rate set</code>, or in infix with <code>rate = 0.2</code>.
      </p>
    );
  }
  return (
    <ul class="pairs" aria-label="Variables">
      {view.variables.map(({ name, summary }) => (
        <li key={name}>
          <code>{name}</code>
          <span>{summary}</span>
        </li>
      ))}
    </ul>
  );
}
