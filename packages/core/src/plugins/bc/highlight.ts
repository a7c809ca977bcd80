import type { Token } from "@calc/core/kit";
import { Tokens } from "./tokens";

const KINDS: Readonly<Record<string, Token["kind"]>> = { number: "literal", string: "string", name: "symbol" };

export function* highlights(text: string): Iterable<Token> {
  const tokens = new Tokens(text, 0, {});
  while (tokens.peek().kind !== "end") {
    const { kind, start, end } = tokens.next();
    if (kind !== "\n") yield { kind: KINDS[kind] ?? ("()[]{}".includes(kind) ? "bracket" : "sign"), start, end };
  }
}
