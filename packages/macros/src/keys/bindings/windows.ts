import { command, defineKeys } from "../command";

/** They change no value in Emacs either. Accepting them lets macros that were written there run unchanged. */
const passed = command("Does nothing: in Emacs it only arranges windows or messages.", () => undefined);

const KEYS = ["<", ">", "{", "}", "o", "w", "d w", "m w", "m x", "t .", "t <", "t >", "t d", "t i", "t o", "Z T"];

export const windowKeys = defineKeys("Emacs's windows", Object.fromEntries(KEYS.map((keys) => [keys, passed])));
