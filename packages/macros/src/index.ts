// @calc/macros: Emacs Calc's keys, macro files and macro libraries.
export { standardKeys } from "./keys/bindings";
export { type Command, command, defineKeys, type Invocation, type KeyTable } from "./keys/command";
export { pendingOf, press, trailOf } from "./keys/live";
export { CALC_MODES } from "./keys/operators/modes";
export type { Trail, TrailLine } from "./keys/operators/trail";
export type { Pending } from "./keys/pending";
export { binary, call, formula, integer, prefix, setModes, toggle, unary } from "./keys/shapes";
export { libraries } from "./libraries";
export { effectOf, type StackEffect } from "./macros/effect";
export { type MacroFile, parseMacro, writeMacro } from "./macros/file";
export { macrosIn, namedMacro, removeMacro, setMacro } from "./macros/in-state";
export { modesFor } from "./macros/modes";
export { type MacroStore, macroOf, withSavedMacros } from "./macros/saved";
export { type Step, stepsOf } from "./macros/steps";
export { asKeys, asWords } from "./macros/translate";
export { createKeys, type KeysOptions, keys } from "./plugin";
