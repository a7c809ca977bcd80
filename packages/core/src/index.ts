// @calc/core: what an app needs. Plug-ins are written with @calc/core/kit.
export type {
  CompileOptions,
  Engine,
  EngineOptions,
  ResumeOptions,
  RunOptions,
  Settings,
  Status,
  TextOptions,
} from "./engine/api";
export { type Input, toArray, toBigInt, toBoolean, toDecimal, toNumber } from "./engine/conversion";
export { createEngine } from "./engine/engine";
export type { Program } from "./engine/program";
export { CalcError, type Call, type ErrorCode, type Position } from "./errors/calc-error";
export { describeError } from "./errors/describe";
export type { Result } from "./machine/entry";
export type { State } from "./machine/state";
export { defineOperator } from "./registry/operator";
export { definePlugin, defineType, type Plugin } from "./registry/plugin";
export type { SavedState } from "./storage/format";
export type { Block } from "./values/block";
export type { Host, Limits, Modes } from "./values/context";
export { typeOf, type Value } from "./values/value";
