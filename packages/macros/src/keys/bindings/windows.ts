import { command, defineKeys } from "../command";

/** They change no value in Emacs either. Accepting them lets macros that were written there run unchanged. */
const passed = command(
  "Does nothing: in Emacs it only concerns windows, messages, embedded formulas or the depth of recursion.",
  () => undefined,
);

const KEYS = "<,>,{,},o,w,M,d p,d w,d @,m w,m x,t .,t <,t >,t d,t h,t i,t o,Z T".split(",");

export const windowKeys = defineKeys("Emacs's windows", Object.fromEntries(KEYS.map((keys) => [keys, passed])));
