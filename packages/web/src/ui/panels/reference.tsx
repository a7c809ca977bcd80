import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Prose } from "../code-field";
import { type Props, useAnswer } from "../hooks";

export function Reference({ playground, view }: Props): JSX.Element {
  const [query, setQuery] = useState("");
  const [topic, setTopic] = useState("stack");
  const topics = useAnswer(playground, () => playground.connection.query("topics"), [view.modes.length]) ?? [];
  const found = useAnswer(playground, () => playground.connection.query("search", query), [query]);
  const words = query.trim() === "" ? topics.find(({ name }) => name === topic)?.words : found;
  return (
    <>
      <div class="actions">
        <input
          type="search"
          aria-label="Search the reference"
          placeholder="Search, such as “square root”"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <select
          aria-label="Topic"
          value={topic}
          onChange={(event) => {
            setTopic(event.currentTarget.value);
            setQuery("");
          }}
        >
          {topics.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
      {words?.length === 0 && <p class="empty">No word matches that.</p>}
      <ul class="words" aria-label="Words">
        {words?.map(({ name, aliases, effect, summary, examples }) => (
          <li key={name}>
            <p>
              <strong>{[name, ...aliases].join("  ")}</strong> <span class="effect">{effect}</span>
            </p>
            <p>
              <Prose text={summary} />
            </p>
            {Object.entries(examples).map(([program, result]) => (
              <button
                key={program}
                type="button"
                class="example"
                title="Run this example"
                onClick={() => playground.submit(program, "rpn")}
              >
                {program} <span>→ {result}</span>
              </button>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
