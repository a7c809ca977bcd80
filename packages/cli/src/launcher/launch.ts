import { homeFolder } from "../files/home";
import { loadProgram } from "./code-cache";
import { isPlain } from "./plain-words";

/** dc and bc have a bundle of their own, which starts sooner than the one with every plug-in. */
export const isClassic = (name: string | undefined): name is "dc" | "bc" => name === "dc" || name === "bc";

/** Runs the command as this process. With `command`, it is that subcommand. */
export function launch(command?: string): void {
  const args = [...(command ? [command] : []), ...process.argv.slice(2)];
  const start = (name: string): Promise<void> =>
    loadProgram(__dirname, name, require).start(args, (specifier) => import(specifier));
  const full = (): Promise<void> => start(isClassic(args[0]) ? "classic" : "program");
  const home = homeFolder({ env: process.env, platform: process.platform, cwd: "." });
  void (isPlain(args, home) ? start("plain").then(full, full) : full());
}
