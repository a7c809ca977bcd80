import { CalcError } from "@calc/core";
import { UsageError } from "../../failure";
import { MacroFolder } from "../../files/macro-folder";
import type { Invocation } from "../command";
import { edit } from "./edit";
import { importMacro } from "./import";
import { list, show } from "./listing";
import { play } from "./play";
import { record } from "./record";
import type { Request } from "./request";

interface Action {
  /** Whether the name is that of a macro that exists, of a new one or of a file, or is not given. */
  readonly name: "saved" | "new" | "file" | "none";
  /** Whether words to run may follow the name. */
  readonly runs?: boolean;
  run(request: Request): number | Promise<number>;
}

function remove({ folder, name }: Request): number {
  folder.remove(name);
  return 0;
}

const ACTIONS: ReadonlyMap<string, Action> = new Map<string, Action>([
  ["record", { name: "new", runs: true, run: record }],
  ["play", { name: "saved", runs: true, run: play }],
  ["list", { name: "none", run: list }],
  ["show", { name: "saved", run: show }],
  ["edit", { name: "saved", run: edit }],
  ["import", { name: "file", run: importMacro }],
  ["remove", { name: "saved", run: remove }],
]);

export function run(invocation: Invocation): number | Promise<number> {
  const words = invocation.sequence.filter((argument) => argument.name === undefined);
  const [verb, name] = words.map((word) => word.value);
  const action = ACTIONS.get(verb ?? "");
  if (!action)
    throw new UsageError(`calc macro needs one of ${[...ACTIONS.keys()].join(", ")}${verb ? `, not "${verb}"` : ""}`);
  const used = words.slice(0, action.name === "none" ? 1 : 2);
  if (action.name !== "none" && name === undefined)
    throw new UsageError(`calc macro ${verb} needs the name of a ${action.name === "file" ? "file" : "macro"}`);
  if (!action.runs && words.length > used.length)
    throw new UsageError(`calc macro ${verb} does not take "${words[used.length]?.value}"`);

  const folder = new MacroFolder(invocation.system);
  if (action.name === "saved" && !folder.has(name ?? ""))
    throw new CalcError("unknown-name", `There is no saved macro \`${name}\``, {
      suggestion: "calc macro list shows them.",
    });
  const sequence = invocation.sequence.filter((argument) => !used.includes(argument));
  return action.run({ invocation: { ...invocation, sequence }, folder, name: name ?? "" });
}
