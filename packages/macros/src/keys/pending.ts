// An unfinished command, as the state keeps it between two keys.
import { isVector, type Value, vector } from "@calc/core/kit";
import type { Choice, Wanted } from "./reader/stream";

export const PENDING = "keys:pending";

export interface Pending {
  /** All the keys of the command so far. */
  readonly keys: string;
  readonly kind: Wanted["kind"];
  /** The prompt, or the prefix keys. */
  readonly label: string;
  /** The number or the answer so far. */
  readonly text: string;
  /** After a prefix key, the keys that may follow. */
  readonly choices: readonly Choice[];
}

const KINDS = ["number", "text", "key", "command"] as const;

export function packPending(keys: string, { kind, label, text = "", choices }: Wanted): Value {
  const rows = (choices?.() ?? []).map(({ key, summary }) => vector([key, summary]));
  return vector([keys, kind, label, text, ...rows]);
}

export function unpackPending(packed: Value | undefined): Pending | undefined {
  if (!isVector(packed)) return undefined;
  const [keys, kind, label, text, ...rows] = packed.items;
  return {
    keys: String(keys),
    kind: KINDS.find((each) => each === kind) ?? "command",
    label: String(label),
    text: String(text),
    choices: rows.filter(isVector).map(({ items: [key, summary] }) => ({ key: String(key), summary: String(summary) })),
  };
}
