// Reading with the user's own notations, which are tried before a language's.
import { calcName, formula, instantiate, isFormula } from "@calc/core/formula";
import { CalcError, isNumeric, isSymbol, symbol, type Value, vector } from "@calc/core/kit";
import type { Grammar, Parsing } from "./grammar";
import type { Element, Group, SyntaxRule } from "./syntax-rules";

function tokensOf(elements: readonly Element[]): string[] {
  return elements.flatMap((element) =>
    element.kind === "group" ? tokensOf(element.elements) : element.kind === "token" ? [element.text] : [],
  );
}

/** Matches rules against one text. Like Calc's, it backs up over a whole rule or a group, but never into one. */
class RuleMatcher {
  /** The token that ends the formula that is being read. */
  awaited: string | undefined;

  apply(parsing: Parsing, rule: SyntaxRule, before: readonly Value[]): Value | undefined {
    return this.attempt(parsing, () => {
      const parts = this.sequence(parsing, rule.elements.slice(before.length));
      return parts && this.result(parsing, rule, [...before, ...parts]);
    });
  }

  private attempt<T>({ cursor, reader }: Parsing, read: () => T | undefined): T | undefined {
    reader.charge(50);
    const [{ at, end }, awaited] = [cursor, this.awaited];
    try {
      const found = read();
      if (found !== undefined) return found;
    } catch (error) {
      if (!(error instanceof CalcError) || (error.code !== "syntax" && error.code !== "incomplete")) throw error;
    } finally {
      this.awaited = awaited;
    }
    Object.assign(cursor, { at, end });
    return undefined;
  }

  private sequence(parsing: Parsing, elements: readonly Element[]): Value[] | undefined {
    const { cursor } = parsing;
    const parts: Value[] = [];
    const outer = this.awaited;
    for (const [index, element] of elements.entries()) {
      this.awaited = tokensOf(elements.slice(index + 1, index + 2))[0] ?? outer;
      if (element.kind === "formula") parts.push(parsing.expression(element.precedence));
      else if (element.kind === "token") {
        if (!cursor.accept(element.text) && !(element.closing && cursor.finished)) return undefined;
      } else {
        const items = this.group(parsing, element);
        if (!items) return undefined;
        if (element.repeat !== "?" || element.suffix === "") parts.push(vector(items));
      }
    }
    return parts;
  }

  private group(parsing: Parsing, { elements, repeat, suffix }: Group): Value[] | undefined {
    const { cursor } = parsing;
    const rounds: Value[][] = [];
    while (rounds.length === 0 || repeat !== "?") {
      const start = cursor.skip();
      const separated = (): boolean => rounds.length === 0 || suffix === "" || cursor.accept(suffix);
      const parts = this.attempt(parsing, () => (separated() ? this.sequence(parsing, elements) : undefined));
      if (parts) rounds.push(parts);
      if (!parts || cursor.at === start) break;
    }
    const required = repeat === "+" || (repeat === "?" && suffix === "$" && !cursor.finished);
    return rounds.length === 0 && required ? undefined : rounds.flat();
  }

  /** The rule's formula for these parts, if its conditions hold. `let(x := …)` always holds, and names a value. */
  private result({ reader }: Parsing, { result, conditions }: SyntaxRule, parts: Value[]): Value | undefined {
    const names: Value[] = parts.map((_, index) => symbol(`#${index + 1}`));
    const filled = (template: Value): Value => instantiate(reader, formula("lambda", [...names, template]), parts);
    for (const condition of conditions) {
      const [binding] =
        isFormula(condition) && calcName(condition.operator, reader.operators) === "let" ? condition.args : [];
      const [name, bound] = isFormula(binding) ? binding.args : [];
      const value = reader.apply("simplify", filled(bound ?? condition));
      if (isSymbol(name)) {
        names.push(name);
        parts.push(value);
      } else if (value !== true && (!isNumeric(value) || !reader.truth(value))) return undefined;
    }
    return filled(result);
  }
}

/** A grammar with these rules before its own. */
export function withRules(grammar: Grammar, rules: readonly SyntaxRule[]): Grammar {
  const matcher = new RuleMatcher();
  // Tokens that continue a rule are neither factors nor the start of one of the language's own signs.
  const reserved = rules
    .flatMap(({ elements }) => tokensOf(elements.slice(1)))
    .filter((token) => !/^[([{]$/.test(token) && !grammar.signs.some(({ text }) => text === token));
  const first = (
    parsing: Parsing,
    before: readonly Value[],
    admits: (element?: Element) => boolean,
  ): Value | undefined => {
    for (const rule of rules) {
      const value = admits(rule.elements[0]) ? matcher.apply(parsing, rule, before) : undefined;
      if (value !== undefined) return value;
    }
    return undefined;
  };
  return {
    ...grammar,
    operands: [(parsing) => first(parsing, [], (element) => element?.kind === "token"), ...grammar.operands],
    continuation: (parsing, left, least) =>
      first(parsing, [left], (element) => element?.kind === "formula" && element.precedence >= least),
    ends: ({ cursor }) =>
      [...reserved, ...(matcher.awaited ? [matcher.awaited] : [])].some((token) => cursor.sees(token)),
  };
}
