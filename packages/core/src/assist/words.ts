import type { Engine } from "../engine/api";
import { CalcError } from "../errors/calc-error";
import type { State } from "../machine/state";
import type { Entry } from "../registry/operator";
import { type Block, isRunnable, type Source } from "../values/block";
import type { Value } from "../values/value";
import { abbreviate } from "./stack-view";

/** What help, completion and menus say of a name. */
export interface Word {
  readonly name: string;
  readonly kind: "operator" | "variable" | "macro" | "function";
  /** Its stack effect, such as `x y -- sum`. That of a macro is empty. */
  readonly effect: string;
  /** An operator's description, or the shortened value of one of the user's names. */
  readonly summary: string;
  readonly topic: string;
  readonly aliases: readonly string[];
  /** RPN programs, each with the stack that it leaves. */
  readonly examples: Readonly<Record<string, string>>;
}

const SUMMARY_WIDTH = 60;

export function operatorWord({ operator, plugin }: Entry): Word {
  const { name, effect, summary, topic = plugin, aliases = [], examples = {} } = operator;
  return { name, kind: "operator", effect: effect.replace(/:\w+/g, "").trim(), summary, topic, aliases, examples };
}

/** A macro may only stand for one that a plug-in keeps under a hidden name, as a saved macro does. */
function meaningOf(engine: Engine, state: State, value: Value): Value {
  const [only, more] = isRunnable(value) ? value.instructions : [];
  if (only?.op !== "word" || more || !only.name.includes(":")) return value;
  const compile = ({ text, ...place }: Source): Block => engine.parse(text, place);
  const math = Object.assign(engine.context(state), { compile });
  try {
    for (const { resolve } of engine.plugins) {
      const meaning = resolve?.(math, only.name, { as: "word" });
      if (meaning !== undefined) return meaning;
    }
    return value;
  } catch (error) {
    if (error instanceof CalcError) return error.message;
    throw error;
  }
}

export function userWord(engine: Engine, state: State, name: string, value: Value): Word {
  const summary = abbreviate(engine, state, meaningOf(engine, state, value), SUMMARY_WIDTH).replace(/\s*\n\s*/g, " ");
  const word = { name, summary, topic: "yours", aliases: [], examples: {} };
  if (!isRunnable(value)) return { ...word, kind: "variable", effect: "-- value" };
  if (value.kind === "macro") return { ...word, kind: "macro", effect: "" };
  // Infix makes its parameters unique with a prefix.
  const parameters = value.parameters.map((parameter) => parameter.replace(/^.*:/, ""));
  return { ...word, kind: "function", effect: [...parameters, "--", "…"].join(" ") };
}

/** The user's variables, macros and functions, by name. */
export function userNames(engine: Engine, state: State): [string, Value][] {
  return [...engine.variables(state)].sort(([a], [b]) => (a < b ? -1 : 1));
}
