import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Playground } from "../client/playground";
import { type Props, useAnswer } from "./hooks";

/** What a key types, or in RPN runs, and its Calc key. */
interface Key {
  readonly label: string;
  readonly name?: string;
  readonly kind: "digit" | "operator" | "edit" | "enter";
  readonly types?: string;
  readonly word?: string;
  readonly key: string;
}

const digit = (label: string): Key => ({ label, kind: "digit", types: label, key: label });
const operator = (label: string, name: string, sign: string): Key => ({
  label,
  name,
  kind: "operator",
  types: sign,
  word: sign,
  key: sign,
});
const edit = (label: string, word: string, key: string, name?: string): Key => ({
  label,
  kind: "edit",
  word,
  key,
  name,
});

const DELETE: Key = { label: "⌫", name: "Delete", kind: "edit", word: "drop", key: "DEL" };
const STACK_KEYS = [edit("swap", "swap", "TAB"), edit("±", "neg", "n", "Change sign")];
const BRACKETS = ["(", ")"].map((label): Key => ({ ...digit(label), kind: "edit" }));

function keysFor(isInfix: boolean): Key[] {
  const [first, second] = (isInfix ? BRACKETS : STACK_KEYS) as [Key, Key];
  const digits = (labels: string): Key[] => [...labels].map(digit);
  return [
    ...[...digits("789"), operator("÷", "Divide", "/"), DELETE],
    ...[...digits("456"), operator("×", "Multiply", "*"), first],
    ...[...digits("123"), operator("−", "Subtract", "-"), second],
    ...[...digits("0."), operator("^", "Power", "^"), operator("+", "Add", "+")],
    { label: "Enter", kind: "enter", word: "dup", key: "RET" },
  ];
}

/** In RPN a word acts at once, on what has been typed. In infix it is only typed. */
function applyWord(playground: Playground, word: string, typed: string | undefined): void {
  const { syntax, draft } = playground.model;
  if (syntax === "infix" && typed !== undefined) playground.update({ draft: draft + typed, problem: undefined });
  else if (syntax === "rpn") void playground.submit(`${draft} ${word}`.trim());
  else void playground.run("enter", "", syntax, true).then(() => playground.run("enter", word, "rpn", true));
}

function press(playground: Playground, key: Key): void {
  const { syntax, draft } = playground.model;
  if (syntax === "keys") void playground.run("press", key.key);
  else if (key === DELETE && draft !== "") playground.update({ draft: draft.slice(0, -1), problem: undefined });
  else if (key.kind === "enter" && (draft !== "" || syntax === "infix")) void playground.submit();
  else if (key.word === undefined) playground.update({ draft: draft + key.types, problem: undefined });
  else applyWord(playground, key.word, key.types);
}

const COMMON = ["sqrt", "square", "inv", "abs", "ln", "exp", "sin", "cos", "tan", "pi", "round", "clear"];

export function Keypad({ playground, model, view }: Props): JSX.Element {
  const [menu, setMenu] = useState("common");
  const topics = useAnswer(playground, () => playground.connection.query("topics"), [view.modes.length]) ?? [];
  const all = topics.flatMap(({ words }) => words);
  const macros = view.macros
    .filter(({ name }) => name)
    .map(({ name, file }) => ({ name, summary: file.description, effect: "x -- y" }));
  const common = COMMON.flatMap((wanted) => all.find(({ name }) => name === wanted) ?? []);
  const menus = [
    { name: "common", words: common },
    ...(macros.length > 0 ? [{ name: "your macros", words: macros }] : []),
    ...topics,
  ];
  const { words } = menus.find(({ name }) => name === menu) ?? { words: common };
  const infixOf = (name: string, effect: string): string | undefined =>
    !effect.startsWith("--") ? `${name}(` : /^-- \w+$/.test(effect) ? name : undefined;
  return (
    <div class="keypad">
      <div class="menu">
        <select
          aria-label="Keypad menu"
          value={menu}
          onFocus={() => playground.extend()}
          onChange={(event) => setMenu(event.currentTarget.value)}
        >
          {menus.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <fieldset aria-label="Functions">
          {words.map(({ name, summary, effect }) => (
            <button
              key={name}
              type="button"
              title={summary}
              onClick={() => applyWord(playground, name, infixOf(name, effect))}
            >
              {name}
            </button>
          ))}
        </fieldset>
      </div>
      <fieldset class="keys" aria-label="Keypad">
        {keysFor(model.syntax === "infix").map((key) => (
          <button
            key={key.label}
            type="button"
            class={key.kind}
            aria-label={key.name}
            onClick={() => press(playground, key)}
          >
            {key.label}
          </button>
        ))}
      </fieldset>
    </div>
  );
}
