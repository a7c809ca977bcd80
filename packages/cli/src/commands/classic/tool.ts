import type { Limits, Plugin } from "@calc/core";
import type { Option, Settings } from "./options";

/** What differs between `calc dc` and `calc bc`. */
export interface Tool {
  readonly name: "dc" | "bc";
  /** Those beyond the ones that both have. */
  readonly options: Readonly<Record<string, Option>>;
  /** Whether it goes on to standard input after the files on its command line. */
  readonly readsOnAfterFiles: boolean;
  /** Whether a terminal gets a prompt and line editing unless the environment says otherwise. */
  readonly editsLines: boolean;
  language(settings: Settings): Language;
}

/** A tool's language, as the options have set it up. */
export interface Language {
  readonly plugin: Plugin;
  /** The statement that gives a setting a decimal value. */
  assignment(setting: "scale" | "seed" | "obase" | "ibase", value: string): string;
  /** The scale at the start, if not 0. */
  readonly scale?: string | undefined;
  /** The length of the first entry in whole lines of text, if all of it is there. */
  entryLength(text: string, limits: Limits): number | undefined;
}
