import type { JSX } from "preact";
import type { Syntax } from "../client/playground";
import type { Props } from "./hooks";

const EXAMPLES: readonly (readonly [title: string, syntax: Syntax, text: string])[] = [
  ["Numbers first, then what to do", "rpn", "0.1 0.2 +"],
  ["Record a step, then replay it", "rpn", "1000 record 1.05 * stop play:9"],
  ["Integers of any size", "rpn", "2 200 ^"],
  ["Infix, with units", "infix", "43 mi/hr to km/hr"],
  ["Formulas are values", "rpn", "$(x^2 / (x + 1)) $x deriv"],
];

/** What a first visit shows in place of the stack. */
export function Welcome({ playground }: Props): JSX.Element {
  return (
    <div class="welcome">
      <h2>Try one, or type your own</h2>
      {EXAMPLES.map(([title, syntax, text]) => (
        <button key={text} type="button" onClick={() => playground.submit(text, syntax)}>
          <span>{title}</span>
          <code>{text}</code>
        </button>
      ))}
    </div>
  );
}
