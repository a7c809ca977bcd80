import type { Engine } from "@calc/core";

/** A word stands between white space, brackets and separators, and may have modifiers after a colon. */
const START = String.raw`(?<![^\s{}\[\](),;])`;
const END = String.raw`(?=$|[\s{}\[\](),;:])`;

/** The scopes of the topics that editors colour in a way of their own. */
const TOPIC_SCOPES: Readonly<Record<string, string>> = {
  control: "keyword.control",
  recording: "keyword.control",
  definitions: "storage.type",
  constants: "constant.language",
};

function wordPattern(scope: string, pattern: string): object {
  return { name: `${scope}.calc`, match: `(?i)${START}(?:${pattern})${END}` };
}

function operatorPatterns(engine: Engine): object[] {
  const names = new Map<string, string[]>();
  for (const { operator } of engine.operators.list()) {
    for (const name of [operator.name, ...(operator.aliases ?? [])]) {
      const scope =
        TOPIC_SCOPES[operator.topic ?? ""] ?? (/^\p{L}/u.test(name) ? "support.function" : "keyword.operator");
      names.set(scope, [...(names.get(scope) ?? []), name.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")]);
    }
  }
  return [...names].map(([scope, words]) => wordPattern(scope, words.sort().join("|")));
}

function stringPattern(kind: string, quote: string): object {
  const escapes = { name: "constant.character.escape.calc", match: String.raw`\\(?:u\h{4}|.)` };
  return { name: `string.quoted.${kind}.calc`, begin: quote, end: quote, patterns: [escapes] };
}

/** A TextMate grammar for RPN with the words of an engine. Of two patterns that match at one place, the first wins. */
export function grammarOf(engine: Engine): object {
  return {
    name: "Calc",
    scopeName: "source.calc",
    patterns: [
      wordPattern("constant.numeric", String.raw`#(?:x\h+|o[0-7]+|b[01]+|\d+r\w+)`),
      { name: "comment.line.number-sign.calc", match: `${START}#.*` },
      stringPattern("double", '"'),
      stringPattern("single", "'"),
      {
        match: String.raw`(?i)${START}(macro)[ \t]+(\S+)`,
        captures: { 1: { name: "storage.type.calc" }, 2: { name: "entity.name.function.calc" } },
      },
      wordPattern("constant.language", "true|false|-?inf|nan"),
      ...operatorPatterns(engine),
      // Fractions, dates, quantities and the other literals all start like a number.
      wordPattern("constant.numeric", String.raw`[-+]?\.?\d(?:[^\s{}\[\](),;:]|:(?=\d\d))*`),
      wordPattern("variable.other", String.raw`\$[^\s{}\[\](),;:]+`),
      { name: "storage.modifier.calc", match: String.raw`:[!*=cDinpPrs\d]+${END}` },
    ],
  };
}
