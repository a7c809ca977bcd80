import { parseMacro } from "@calc/macros";
import { macroNameOf } from "../../files/macro-folder";
import { readText } from "../../files/read";
import { openCalculation } from "../../setup/calculation";
import { checkMacro } from "./listing";
import { checkName, noteHiding, type Request } from "./request";

/** Keeps a macro file, such as one that the playground exports, under the name that the file has. */
export async function importMacro(request: Request): Promise<number> {
  const { invocation, folder, name: path } = request;
  const named = { ...request, name: macroNameOf(path) };
  const text = readText(path, invocation.system.cwd);
  const file = parseMacro(text, path);
  const { engine, state } = await openCalculation(invocation);
  checkName(engine, named);
  checkMacro(engine, state, file, text);
  folder.write(named.name, text);
  noteHiding(engine, named);
  return 0;
}
