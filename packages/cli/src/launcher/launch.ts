import { loadProgram } from "./code-cache";

/** dc and bc have a bundle of their own, which starts sooner than the one with every plug-in. */
export const isClassic = (name: string | undefined): name is "dc" | "bc" => name === "dc" || name === "bc";

/** Runs the command as this process. With `command`, it is that subcommand. */
export function launch(command?: string): void {
  const args = [...(command ? [command] : []), ...process.argv.slice(2)];
  const program = loadProgram(__dirname, isClassic(args[0]) ? "classic" : "program", require);
  void program.start(args, (specifier) => import(specifier));
}
