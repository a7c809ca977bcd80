import { CalcError } from "../errors/calc-error";
import { clip } from "../errors/suggest";
import { asCalcError } from "../machine/failure";
import { fromScaled } from "../numbers/float";
import { defineOperator, type Machine, type Operator } from "../registry/operator";
import type { Host } from "../values/context";
import { under } from "./topic";

/** The variable that holds the files being included, one a line. */
const INCLUDING = "include:chain";

/** Calls on the host, if it grants that. */
function useHost<Name extends keyof Host, Answer>(
  machine: Machine,
  name: Name,
  use: (grant: NonNullable<Host[Name]>) => Answer,
): Answer {
  const grant = machine.host[name];
  if (!grant) throw new CalcError("host", `This is not allowed here: the host does not grant \`${name}\``);
  machine.charge(2000);
  try {
    return use(grant);
  } catch (thrown) {
    const { message, suggestion } = asCalcError(thrown);
    throw new CalcError("host", message, { suggestion });
  }
}

function read(machine: Machine, path: string): string {
  const text = useHost(machine, "readFile", (readFile) => readFile(path));
  machine.checkItems(text.length);
  return text;
}

function writer(name: string, aliases: string[], summary: string, append: boolean): Operator {
  return defineOperator({
    name,
    aliases,
    effect: "value path:string --",
    summary,
    control(machine, value, path) {
      const text = machine.format(value, true);
      useHost(machine, "writeFile", (writeFile) => writeFile(path, text, { append }));
    },
  });
}

export const fileOperators = under("input and output", [
  defineOperator({
    name: "include",
    effect: "path:string -- results...",
    summary: "Runs an RPN script. Its path is relative to the script that includes it.",
    control(machine, path) {
      const { file: from } = machine.source;
      const file = machine.host.resolve ? useHost(machine, "resolve", (resolve) => resolve(path, from)) : path;
      const chain = [...String(machine.variable(INCLUDING) ?? "").split("\n"), from];
      if (chain.includes(file)) throw new CalcError("control", `\`${clip(path)}\` includes itself`);
      const script = machine.compile({ text: read(machine, file), syntax: "rpn", file });
      machine.enter([]);
      machine.bind(INCLUDING, chain.filter(Boolean).join("\n"));
      machine.call(script);
    },
  }),
  defineOperator({
    name: "read-from-file",
    effect: "path:string -- text",
    summary: "The text of a file.",
    control: read,
  }),
  writer("write-to-file", ["write"], "Writes a value to a file, as it is shown.", false),
  writer("append-to-file", [], "Adds a value to the end of a file.", true),
  defineOperator({
    name: "file-exists",
    effect: "path:string -- boolean",
    summary: "Whether a file exists.",
    control: (machine, path) => useHost(machine, "fileExists", (fileExists) => fileExists(path)),
  }),
  defineOperator({
    name: "time",
    effect: "-- seconds",
    summary: "The seconds since the start of 1970, by the host's clock.",
    control: (machine) =>
      fromScaled({ coefficient: useHost(machine, "now", (now) => BigInt(Math.round(now()))), exponent: -3 }),
  }),
]);
