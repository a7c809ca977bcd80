import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Problem } from "../../view";
import { CodeField, ProblemText } from "../code-field";
import { FileButton } from "../file-button";
import { type Props, useAnswer } from "../hooks";

/** Each language with a program to start from. */
const LANGUAGES = {
  rpn: [
    "RPN",
    "# The first ten Fibonacci numbers\n{n} {0 1 {swap over +} n times drop} fibonacci defun\n1 10 seq {fibonacci} map",
  ],
  infix: [
    "Infix",
    "# The monthly payment of a loan\nrate = 6% / 12\npayment(loan, months) = loan * rate / (1 - (1 + rate)^-months)\nround(payment(200000, 360), 2)",
  ],
  keys: ["Calc's keys", "1 RET 20 Z < & 1 + Z >"],
  bc: ["bc", "scale = 50\n4 * a(1)"],
  dc: ["dc", "[d 1 - d 1 <f *] sf\n20 lf x p"],
} as const;
type Language = keyof typeof LANGUAGES;

const KEPT = "calc:editor";

export function Editor({ playground }: Props): JSX.Element {
  const [language, setLanguage] = useState<Language>("rpn");
  const [texts, setTexts] = useState<Partial<Record<Language, string>>>({});
  const [problem, setProblem] = useState<Problem>();
  const text =
    texts[language] ??
    playground.withShelf(() => localStorage.getItem(`${KEPT}:${language}`)) ??
    LANGUAGES[language][1];
  const advice = useAnswer(playground, () => playground.connection.query("highlight", text, language), [
    text,
    language,
  ]);
  const edit = (value: string): void => {
    setTexts({ ...texts, [language]: value });
    setProblem(undefined);
    playground.withShelf(() => localStorage.setItem(`${KEPT}:${language}`, value));
  };
  const run = async (): Promise<void> => setProblem((await playground.quietly("enter", text, language, true)).problem);
  return (
    <>
      <div class="actions">
        <select
          aria-label="Language"
          value={language}
          onChange={(event) => {
            setLanguage(event.currentTarget.value as Language);
            setProblem(undefined);
          }}
        >
          {Object.entries(LANGUAGES).map(([name, [label]]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
        <FileButton
          label="Open script"
          open={async (script) => edit(script.replace(/\r\n?/g, "\n"))}
          fail={(thrown, context) => playground.complain(thrown, context)}
        />
        <button type="button" class="primary" title="Ctrl+Enter" onClick={run}>
          Run
        </button>
      </div>
      <CodeField
        class="editor"
        aria-label="Program"
        value={text}
        highlights={advice?.map((piece) => piece.text).join("") === text ? advice : undefined}
        mark={problem?.span}
        onInput={(event) => edit(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run()}
      />
      {problem && <ProblemText problem={problem} />}
    </>
  );
}
