// The saved form of a state. docs/formats.md describes it; a change here needs a new version and a migration.
import { CalcError } from "../errors/calc-error";

export const FORMAT = "calc-state";
export const VERSION = 1;

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

/** A state as plain data, ready for `JSON.stringify`. */
export interface SavedState {
  readonly format: typeof FORMAT;
  readonly version: number;
  /** The plug-ins that an engine needs to load it. */
  readonly plugins: readonly string[];
  readonly [part: string]: Json;
}

export function damaged(what: string): CalcError {
  return new CalcError("state-damaged", `The saved state is damaged: ${what}`);
}

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(data: unknown): data is Fields {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

export function fields(data: unknown, what: string): Fields {
  if (!isFields(data)) throw damaged(`${what} is not an object`);
  return data;
}

export function list(data: unknown, what: string): readonly unknown[] {
  if (!Array.isArray(data)) throw damaged(`${what} is not a list`);
  return data;
}

export function text(data: unknown, what: string): string {
  if (typeof data !== "string") throw damaged(`${what} is not a string`);
  return data;
}

export function natural(data: unknown, what: string, most = Number.MAX_SAFE_INTEGER): number {
  if (typeof data !== "number" || !Number.isInteger(data) || data < 0 || data > most)
    throw damaged(`${what} is out of range`);
  return data;
}

/** FNV-1a over the data. It ignores the order of keys, which databases and formatters change. */
export function checksum(data: unknown): string {
  let hash = 0x811c9dc5;
  const add = (characters: string): void => {
    for (let at = 0; at <= characters.length; at++) hash = Math.imul(hash ^ characters.charCodeAt(at), 0x01000193);
  };
  const visit = (part: unknown): void => {
    if (isFields(part)) for (const key of Object.keys(part).sort()) visit([key, part[key]]);
    else if (Array.isArray(part)) for (const item of part) visit(item);
    add(typeof part === "string" ? `"${part}` : typeof part === "object" ? "]" : String(part));
  };
  visit(data);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
