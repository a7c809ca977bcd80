// @calc/core/bc: the language of bc, as the syntax "bc", and its math libraries.
import { definePlugin, type Operator, type Plugin } from "@calc/core/kit";
import { askOnce, highlighted, scaled } from "@calc/core/scaled";
import { callOperators, unknownFunction } from "./calls";
import { type BcOptions, compile, compileInput } from "./compile";
import { highlights } from "./highlight";
import { bitFunctions } from "./library/bits";
import { extendedFunctions, standardFunctions } from "./library/elementary";
import { integerFunctions } from "./library/integers";
import { outputFunctions } from "./library/output";
import { randomFunctions } from "./library/random";
import { isFunctionName } from "./names";
import { operators } from "./operators";

export { type BcOptions, bcEntryLength } from "./compile";
export { EXTENDED_KEYWORDS } from "./tokens";

function libraries({ posix }: BcOptions): Operator[] {
  const extended = [extendedFunctions, integerFunctions, bitFunctions, outputFunctions, randomFunctions];
  return [standardFunctions, ...(posix ? [] : extended)].flat();
}

/** The plug-in, with the options that change how a program is read. */
export function createBc(options: BcOptions = {}): Plugin {
  const { library = true } = options;
  const read: Operator = {
    name: "bc:read",
    effect: "-- results...",
    summary: "Reads a line, and evaluates it.",
    ...askOnce("read> ", (machine, line) => {
      machine.charge(30 * line.length);
      return compileInput(line, machine.limits, options);
    }),
  };
  return definePlugin({
    name: "bc",
    requires: [scaled],
    operators: [...operators, ...callOperators, read, ...(library ? libraries(options) : [])],
    syntaxes: [
      {
        name: "bc",
        compile: (source, { limits }) => compile(source, limits, options),
        tokenize: (text) => highlighted(text, highlights(text)),
      },
    ],
    resolve(_, name) {
      if (!isFunctionName(name)) return undefined;
      const isInLibrary = libraries(options).some((operator) => operator.name === name);
      throw unknownFunction(name, isInLibrary ? "It is in the math library, which the option -l loads." : undefined);
    },
  });
}

export const bc = /* @__PURE__ */ createBc();
