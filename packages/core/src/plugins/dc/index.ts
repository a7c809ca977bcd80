// @calc/core/dc: the language of dc, as the syntax "dc".
import { CalcError, definePlugin, type Plugin } from "@calc/core/kit";
import { highlighted, scaled } from "@calc/core/scaled";
import { compile, type DcOptions } from "./compile";
import { highlights } from "./highlight";
import { operators } from "./operators";
import { registerOperators } from "./registers";
import { Tokens } from "./tokens";

export type { DcOptions };

/** The plug-in, with the options that change how a program is read. */
export function createDc(options: DcOptions = {}): Plugin {
  return definePlugin({
    name: "dc",
    requires: [scaled],
    operators: [...operators, ...registerOperators],
    syntaxes: [
      {
        name: "dc",
        compile: (source, { limits }) => compile(source, limits, options),
        tokenize: (text) => highlighted(text, highlights(text, options.extendedRegisters)),
      },
    ],
  });
}

export const dc = /* @__PURE__ */ createDc();

/**
 * The length of the first entry in text that is still arriving in whole lines: a line, with any more that a string
 * runs over. It is undefined until that has all arrived.
 */
export function dcEntryLength(text: string, options: DcOptions = {}): number | undefined {
  const tokens = new Tokens(text, options.extendedRegisters ?? false);
  try {
    for (let token = tokens.next(); token; token = tokens.next()) if (token.kind === "newline") return token.end;
    return undefined;
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    const fault = error.span?.start ?? 0;
    return fault < text.length ? text.indexOf("\n", fault) + 1 || text.length : undefined;
  }
}
