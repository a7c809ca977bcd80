import { COMMON_OPTIONS } from "./options";
import type { Tool } from "./tool";

export function usage({ name, options }: Tool): string {
  const lines = Object.entries({ ...options, ...COMMON_OPTIONS }).map(
    ([long, { short, value, summary }]) =>
      `  -${short}, ${`--${long}${value ? `=${value}` : ""}`.padEnd(20)} ${summary}`,
  );
  const variables = ["ENV_ARGS", "LINE_LENGTH", "DIGIT_CLAMP", "EXPR_EXIT", "SIGINT_RESET", "TTY_MODE", "PROMPT"];
  return [
    `Usage: calc ${name} [OPTIONS] [FILES]`,
    "",
    ...lines,
    "",
    `Environment: ${variables.map((variable) => `${name.toUpperCase()}_${variable}`).join(" ")}`,
    "Exit status: 1 for an error in arithmetic, 2 in syntax, 3 while running, 4 in options, files or output.",
    "",
  ].join("\n");
}
