import { binary } from "@calc/core/binary";
import { definePlugin, type Plugin } from "@calc/core/kit";
import { notation } from "@calc/core/notation";
import { standardKeys } from "./keys/bindings";
import type { KeyTable } from "./keys/command";
import { compileKeys } from "./keys/compiler";
import { KeyMap } from "./keys/key-map";
import { entryOperators } from "./keys/operators/entry";
import { historyOperators } from "./keys/operators/history";
import { incompleteOperators, incompleteType } from "./keys/operators/incomplete";
import { loopOperators } from "./keys/operators/loops";
import { keyModes, modeOperators } from "./keys/operators/modes";
import { stackOperators } from "./keys/operators/stack";
import { trailOperators } from "./keys/operators/trail";
import {
  commandNamed,
  EMACS_COMMAND,
  emacsCommand,
  NAMED_COMMAND,
  USER_KEY,
  unboundKey,
  userKeyOperators,
} from "./keys/operators/user-keys";
import { variableOperators } from "./keys/operators/variables";
import { LIVE_KEYS, typingBlock, typingOperators } from "./keys/typing";
import { type MacroStore, resolveSaved, savedOnKey, savedOperators } from "./macros/saved";

export interface KeysOptions {
  /** Keys to bind besides Calc's, or in their place. */
  readonly tables?: readonly KeyTable[];
  /** Where saved macros are read from, and where `Z P` saves them. */
  readonly store?: MacroStore | undefined;
}

/** Makes the plug-in of the syntax `keys`. */
export function createKeys({ tables = [], store }: KeysOptions = {}): Plugin {
  let built: KeyMap | undefined;
  const map = (): KeyMap => {
    built ??= new KeyMap([...standardKeys, ...tables]);
    return built;
  };
  return definePlugin({
    name: "keys",
    requires: [notation, binary],
    types: [incompleteType],
    modes: keyModes,
    operators: [
      ...typingOperators(map),
      ...stackOperators,
      ...incompleteOperators,
      ...entryOperators,
      ...historyOperators,
      ...trailOperators,
      ...variableOperators,
      ...modeOperators,
      ...loopOperators,
      ...userKeyOperators,
      ...savedOperators(store),
    ],
    syntaxes: [
      {
        name: "keys",
        compile: (source, reader) => compileKeys(map(), source, { start: 0, end: source.text.length }, reader),
        entry: (source) => typingBlock(source, false),
      },
      { name: LIVE_KEYS, compile: (source) => typingBlock(source, true) },
    ],
    resolve(math, name) {
      if (name.startsWith(NAMED_COMMAND)) return commandNamed(math, name.slice(NAMED_COMMAND.length));
      if (name.startsWith(EMACS_COMMAND)) {
        const command = name.slice(EMACS_COMMAND.length);
        return resolveSaved(math, store, command) ?? emacsCommand(command);
      }
      if (!name.startsWith(USER_KEY)) return resolveSaved(math, store, name);
      const key = name.slice(USER_KEY.length);
      const macro = savedOnKey(math, store, key);
      if (!macro) throw unboundKey(key);
      return macro;
    },
  });
}

/** Emacs Calc's keys. */
export const keys: Plugin = createKeys();
