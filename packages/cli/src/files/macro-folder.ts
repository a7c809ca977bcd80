import { existsSync, mkdirSync, readdirSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { CalcError } from "@calc/core";
import { type MacroFile, type MacroStore, parseMacro } from "@calc/macros";
import { codeOf, Failure, reasonOf } from "../failure";
import type { System } from "../system/system";
import { homeFolder } from "./home";
import { readText } from "./read";
import { writeAtomically } from "./write";

const EXTENSION = ".macro";

/** One word with no dot or slash in it, so that its file is always in the folder. */
const NAME = /^[\p{L}_][\p{L}\d_-]{0,99}$/u;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;

export const isMacroFile = (path: string): boolean => path.toLowerCase().endsWith(EXTENSION);

/** The word for a macro file, without what a browser adds to the name of a second download. */
export function macroNameOf(path: string): string {
  return basename(path).replace(/( ?\(\d+\))?(\.\w+)+$/, "");
}

/** The user's saved macros: one file each in `macros` under the home folder. */
export class MacroFolder implements MacroStore {
  fault: string | undefined;
  private readonly folder: string | undefined;
  private readonly files = new Map<string, MacroFile>();

  constructor(private readonly system: System) {
    const home = homeFolder(system);
    this.folder = home && join(home, "macros");
  }

  pathOf(name: string): string {
    if (!NAME.test(name) || (this.system.platform === "win32" && WINDOWS_DEVICE.test(name))) {
      const suggestion = "A name starts with a letter, and has up to 100 letters, digits, - and _.";
      throw new CalcError("host", `"${name}" cannot be the name of a saved macro`, { suggestion });
    }
    if (!this.folder) throw new CalcError("host", "There is no folder for macros", { suggestion: "Set CALC_HOME." });
    return join(this.folder, name + EXTENSION);
  }

  /** None if the folder cannot be read, since most calculations need no macro. `fault` then says why. */
  names(): string[] {
    if (!this.folder || !existsSync(this.folder)) return [];
    try {
      const files = readdirSync(this.folder).filter((file) => file.endsWith(EXTENSION));
      return files
        .map((file) => file.slice(0, -EXTENSION.length))
        .filter((name) => NAME.test(name))
        .sort();
    } catch (error) {
      if (codeOf(error) !== "ENOTDIR") this.fault = `cannot read ${this.folder}: ${reasonOf(error)}`;
      return [];
    }
  }

  has(name: string): boolean {
    const path = this.pathOf(name);
    // A link to a file that has gone is there to be reported and removed.
    return existsSync(path) || this.names().includes(name);
  }

  text(name: string): string {
    return this.asHostError(() => readText(this.pathOf(name), this.system.cwd));
  }

  read(name: string): MacroFile | undefined {
    if (!this.files.has(name) && this.has(name)) this.files.set(name, parseMacro(this.text(name), this.pathOf(name)));
    return this.files.get(name);
  }

  write(name: string, text: string): void {
    const path = this.pathOf(name);
    this.files.delete(name);
    this.asHostError(() => {
      mkdirSync(join(path, ".."), { recursive: true });
      writeAtomically(path, text);
    });
  }

  remove(name: string): void {
    const path = this.pathOf(name);
    this.asHostError(() => unlinkSync(path));
  }

  /** The folder is also used in the middle of a run, where only a `CalcError` is reported as it is. */
  private asHostError<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof CalcError) throw error;
      throw new CalcError(
        "host",
        error instanceof Failure ? error.message : `cannot change ${this.folder}: ${reasonOf(error)}`,
      );
    }
  }
}
