import { CalcError } from "../errors/calc-error";
import { locate } from "../errors/position";
import { clip, suggestName } from "../errors/suggest";
import type { Reader } from "../registry/plugin";
import type { Block, Source } from "../values/block";
import type { Literal } from "../values/value";
import { Arithmetic, type Setup } from "./arithmetic";
import type { Budget } from "./budget";
import { asCalcError } from "./failure";
import { NO_MODES } from "./state";

/** The context in which text is compiled. It knows no state, so the same text always gives the same block. */
export class TextReader extends Arithmetic implements Reader {
  constructor(setup: Setup, budget: Budget) {
    super(setup, budget, NO_MODES);
  }

  literal(text: string, at: number, notation: string): Literal | undefined {
    let longest: Literal | undefined;
    try {
      for (const read of this.operators.literals) {
        const literal = read(text, at, notation, this);
        if (literal && literal.end > (longest?.end ?? at)) longest = literal;
      }
    } catch (thrown) {
      const { code, message, suggestion, span } = asCalcError(thrown);
      const length = text.slice(at, at + 100).search(/\s|$/);
      throw new CalcError(code, message, { suggestion, span: span ?? { start: at, end: at + length } });
    }
    return longest;
  }

  hasSyntax(name: string): boolean {
    return this.operators.syntaxes.has(name);
  }

  compile(source: Source): Block {
    const { syntaxes } = this.operators;
    const syntax = syntaxes.get(source.syntax)?.declared;
    if (!syntax) {
      const suggestion = suggestName(source.syntax, syntaxes.keys());
      throw new CalcError("plugin-missing", `No loaded plug-in has the syntax \`${clip(source.syntax)}\``, {
        suggestion,
      });
    }
    try {
      return syntax.compile(source, this);
    } catch (thrown) {
      const error = asCalcError(thrown);
      error.position ??= locate(source, error.span ?? { start: 0, end: 0 });
      throw error;
    }
  }
}
