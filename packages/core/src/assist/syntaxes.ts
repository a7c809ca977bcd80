// For people who have RPN and infix at the same prompt.
import type { Engine } from "../engine/api";
import type { State } from "../machine/state";

const LONE_WORD = /^[a-z][\w-]+(:\d+)?$/i;
const BETWEEN_OPERANDS = /[\p{L}\d)%]\s*([-+*/^×÷−]+|\b(to|mod)\b)\s*[\p{L}\d(.]/u;
const ENDS_IN_WORD = /\s\D\S*$/;

export function syntaxFor(engine: Engine, state: State, text: string, syntax: string): string {
  if (syntax !== "infix" || !LONE_WORD.test(text.trim())) return syntax;
  const [name = ""] = text.trim().split(":");
  const operator = engine.operators.find(name)?.operator;
  const steers = operator?.control !== undefined || operator?.topic === "stack";
  return steers && !engine.variables(state).has(name) ? "rpn" : syntax;
}

export function likelySyntax(engine: Engine, state: State, text: string, syntax: string): "rpn" | "infix" | undefined {
  const other =
    syntax === "rpn" && BETWEEN_OPERANDS.test(text)
      ? "infix"
      : syntax === "infix" && ENDS_IN_WORD.test(text.trim())
        ? "rpn"
        : undefined;
  return other && engine.run(state, text, { syntax: other }).status === "done" ? other : undefined;
}
