// Generates docs/keys.md. After a change to the keys: pnpm exec vitest run packages/macros/test/keys/reference -u
import { type Command, type KeyTable, standardKeys } from "@calc/macros";
import { expect, test } from "vitest";
import { engine } from "../calculator";

const INTRODUCTION = `# Key reference

Every key of \`calc keys\` and of key macros. [Macros](macros.md) explains how keys are written, and what prefixes and
flags do. \`V\` and \`v\` are the same prefix. The last column is the RPN word of the same operator. This page is
generated from the key tables.`;

/** The rows of the Calc manual's summary that have no binding, by reason. */
const MISSING: [keys: string[], reason: string][] = [
  [
    ["M-# a", "M-# e", "M-# g", "M-# r", "M-# y", "y", "C-w", "M-w", "s i"],
    "These, and the other `M-#` keys, work on Emacs's buffers and regions. See `calc embed` and `calc each`.",
  ],
  [
    ["?", "h b", "h c", "h f", "h h", "h i", "h k", "h n", "h s", "h t", "h v"],
    "Help is `calc help`, this page, and the list of keys that appears after a prefix.",
  ],
  [
    ["g q", "g v", "g x", "g C", "g D", "g K", "g O", "g P", "g V", "g X", "s L", "s P", "s R"],
    "These steer GNUPLOT and its devices. A plot is a value on the stack, and `svg` makes a picture of it.",
  ],
  [["q"], "The front end decides when to quit."],
  [["m m", "m F", "m R", "s p"], "Lasting modes and variables go in `startup.calc`, or in a session."],
  [["m S"], "Prefix keys are always lower case, except `V` and `Z`."],
  [["Z I", "Y"], "These are hooks for Emacs. Apps add keys with `createKeys`."],
];

function code(text: string): string {
  return (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``).replaceAll("|", "\\|");
}

function cellsOf({ operator: name, summary }: Command): string {
  const operator = name === undefined ? undefined : engine.operators.find(name, "calc")?.operator;
  const word = operator && !operator.name.includes(":") ? code(operator.name) : "";
  return `${(summary ?? operator?.summary ?? "").replaceAll("|", "\\|")} | ${word}`;
}

/** Keys that do the same share a row, and the ten of a run of digits are written as a range. */
function section({ title, commands }: KeyTable): string {
  const rows = new Map<string, string[]>();
  for (const [keys, command] of Object.entries(commands))
    rows.set(cellsOf(command), [...(rows.get(cellsOf(command)) ?? []), code(keys)]);
  const lines = [...rows].map(
    ([cells, keys]) =>
      `| ${keys.join(", ").replace(/(1`|0`), (?:`[^`]*\d`, ){7,8}(?=`[^`]*9`)/, "$1 to ")} | ${cells} |`,
  );
  return [`## ${title}`, "", "| Keys | What they do | Word |", "| --- | --- | --- |", ...lines].join("\n");
}

const bindings = standardKeys.flatMap((table) => Object.entries(table.commands));

test("docs/keys.md is current", async () => {
  const missing = MISSING.map(([keys, reason]) => `| ${keys.map(code).join(", ")} | ${reason} |`);
  const last = ["## Keys of Emacs Calc that are not bound", "", "| Keys | Why |", "| --- | --- |", ...missing].join(
    "\n",
  );
  await expect(`${[INTRODUCTION, ...standardKeys.map(section), last].join("\n\n")}\n`).toMatchFileSnapshot(
    "../../../../docs/keys.md",
  );
});

test("no keys are bound twice, or both bound and listed as missing", () => {
  const all = [
    ...bindings.map(([keys]) => keys.replace(/^((?:[IH] )*)V /, "$1v ")),
    ...MISSING.flatMap(([keys]) => keys),
  ];
  expect(all.filter((keys, index) => all.indexOf(keys) !== index)).toEqual([]);
});

test("the operator of every key exists", () => {
  const lacking = bindings.filter(
    ([, { operator }]) => operator !== undefined && !engine.operators.find(operator, "calc"),
  );
  expect(lacking.map(([keys]) => keys)).toEqual([]);
});
