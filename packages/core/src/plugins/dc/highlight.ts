import type { Token } from "@calc/core/kit";
import { Tokens } from "./tokens";

const KINDS = { number: "literal", string: "string", command: "sign", register: "symbol", branch: "sign" } as const;

export function* highlights(text: string, extendedRegisters = false): Iterable<Token> {
  const tokens = new Tokens(text, extendedRegisters);
  for (let token = tokens.next(); token; token = tokens.next()) {
    const { kind, start, end } = token;
    if (kind !== "newline") yield { kind: KINDS[kind], start, end };
  }
}
