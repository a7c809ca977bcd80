// Writes docs/reference.md from the declarations.
import type { Engine } from "@calc/core";

const cell = (text) => text.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ");
const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
const row = (...cells) => `| ${cells.map(cell).join(" | ")} |`;
const title = (topic) => topic[0].toUpperCase() + topic.slice(1);

function operatorRow({ operator: { name, aliases = [], effect, summary, examples = {} }, plugin }) {
  const [example] = Object.entries(examples).map(([program, stack]) => `${code(program)} → ${code(stack || " ")}`);
  const from = plugin === "standard" ? "" : ` *(${plugin})*`;
  return row([name, ...aliases].map(code).join(" "), code(effect), summary + from, example ?? "");
}

export function reference(calc: Engine) {
  const modeWords = new Set(calc.modeList.flatMap(({ name }) => [name, `${name}-on`, `${name}-off`]));
  const isModeWord = ({ name, topic }) => topic === "modes" && modeWords.has(name);
  const topics = new Map();
  for (const entry of calc.operators.list().filter(({ operator }) => !isModeWord(operator))) {
    const topic = (entry.operator.topic ?? entry.plugin).toLowerCase();
    topics.set(topic, [...(topics.get(topic) ?? []), entry]);
  }
  const modeRow = ({ name, initial, summary, choices }) =>
    row(code(name), code(JSON.stringify(initial)), summary + (choices ? ` One of: ${choices.join(", ")}.` : ""));
  return [
    "# Reference",
    "<!-- Generated from the declarations by `npm test -- -u`. -->",
    "Every built-in word. A stack effect lists the arguments, `--` and the results, with the top of the stack last. `x?` is optional: RPN passes it with a count, as in `round:2`. `x...` stands for any number of values. A name in italics is the plug-in that an app must load for the word; the command and the playground have them all.",
    [...topics.keys(), "settings"].map((topic) => `[${title(topic)}](#${topic.replaceAll(" ", "-")})`).join(" · "),
    ...[...topics].flatMap(([topic, entries]) => [
      `## ${title(topic)}`,
      [row("Word", "Effect", "Meaning", "Example"), row("---", "---", "---", "---"), ...entries.map(operatorRow)].join(
        "\n",
      ),
    ]),
    "## Settings",
    "Each mode is a word that takes its new value, as in `50 precision`. A mode that is true or false has two words, such as `degrees-on` and `degrees-off`.",
    `${[row("Mode", "At first", "Meaning"), row("---", "---", "---"), ...calc.modeList.map(modeRow)].join("\n")}\n`,
  ].join("\n\n");
}
