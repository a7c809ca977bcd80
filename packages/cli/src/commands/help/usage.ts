import { COMMON_OPTIONS, type OptionTable } from "../../arguments/options";
import type { Command } from "../command";

type Row = readonly [string, string];

const FORMS: readonly Row[] = [
  ["calc 3 4 +", "Run words and print the stack"],
  ["calc -a '2 + 3 * 4'", "The same in infix"],
  ["calc script.calc", "Run a script (.calc or .stk)"],
  ["echo '3 4 +' | calc", "Run each line of standard input"],
  ["calc", "On a terminal, start the interactive calculator"],
];

const LEFT_COLUMN = 26;

function section(title: string, rows: readonly Row[]): string {
  const lines = rows.map(([left, right]) =>
    left.length < LEFT_COLUMN
      ? `  ${left.padEnd(LEFT_COLUMN)}${right}`
      : `  ${left}\n  ${" ".repeat(LEFT_COLUMN)}${right}`,
  );
  return rows.length === 0 ? "" : `${title}:\n${lines.join("\n")}\n`;
}

function optionRows(table: OptionTable): Row[] {
  return Object.entries(table).map(([name, { short, value, choices, summary }]) => [
    `${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`,
    choices ? `${summary}: ${choices.join(", ")}` : summary,
  ]);
}

/** The text of `--help`, for the whole command or for one subcommand. */
export function usage(commands: ReadonlyMap<string, Command>, name?: string): string {
  const rowOf = ([name, command]: [string, Command]): Row => [`calc ${name} ${command.usage}`.trim(), command.summary];
  const command = commands.get(name ?? "");
  const sections =
    name !== undefined && command
      ? [section("Usage", [rowOf([name, command])]), section("Options", optionRows(command.options ?? {}))]
      : [section("Usage", FORMS), section("Commands", [...commands].map(rowOf))];
  if (!command?.raw) sections.push(section("Options, which may stand anywhere", optionRows(COMMON_OPTIONS)));
  return sections.filter(Boolean).join("\n");
}
