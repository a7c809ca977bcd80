// The user's own notations, such as `#/185 foo #/186 := foo(#1, #2)`, as they are written.
import { calcName, isFormula } from "@calc/core/formula";
import { CalcError, type Reader, type Value } from "@calc/core/kit";
import { parseFormulas } from "./read";

export type Element =
  | {
      readonly kind: "token";
      readonly text: string /** Whether the end of the entry stands for it. */;
      readonly closing: boolean;
    }
  | { readonly kind: "formula"; readonly precedence: number }
  | Group;

/** `{ … }*`, `{ … }+` or `{ … }?`, with what follows that mark: a separator, or `.` or `$` after `?`. */
export interface Group {
  readonly kind: "group";
  readonly elements: readonly Element[];
  readonly repeat: string;
  readonly suffix: string;
}

export interface SyntaxRule {
  readonly elements: readonly Element[];
  /** A formula in `#1`, `#2` and so on. */
  readonly result: Value;
  readonly conditions: readonly Value[];
}

const DEEPEST = 20;

function refuse(text: string, reason: string): never {
  throw new CalcError("syntax", `"${text}" is not a syntax rule: ${reason}`, {
    suggestion: "One reads like `# foo # := f(#1, #2)`.",
  });
}

function elementOf(word: string): Element {
  const [, precedence] = /^#(?:\/(\d+))?$/.exec(word) ?? [];
  if (word === "#" || precedence) return { kind: "formula", precedence: Number(precedence ?? 0) };
  const quoted = /^".+"$/.test(word);
  return {
    kind: "token",
    text: quoted ? word.slice(1, -1).replace(/\\(.)/g, "$1") : word,
    closing: /^[)\]>]$/.test(word),
  };
}

export function readSyntaxRule(text: string, reader: Reader): SyntaxRule {
  const open: Element[][] = [[]];
  let rest: string | undefined;
  for (const { 0: word, index } of text.matchAll(/"(?:[^"\\]|\\.){1,200}"|\S+/g)) {
    reader.charge(20);
    if (word === ":=") {
      rest = text.slice(index + word.length);
      break;
    }
    const [, repeat, suffix = ""] = /^\}([*+?])(.*)$/.exec(word) ?? [];
    const elements = repeat && open.length > 1 ? open.pop() : undefined;
    if (word === "{" && open.length < DEEPEST) open.push([]);
    else open.at(-1)?.push(repeat && elements ? { kind: "group", elements, repeat, suffix } : elementOf(word));
  }
  const [elements = [], unclosed] = open;
  if (rest === undefined || unclosed) refuse(text, unclosed ? "a `{` is not closed" : "it has no `:=`");
  if (elements[elements[0]?.kind === "formula" ? 1 : 0]?.kind !== "token")
    refuse(text, "it must start with a token, or with `#` and a token");

  let [result = refuse(text, "nothing follows its `:=`")] = parseFormulas(rest, reader);
  const conditions: Value[] = [];
  while (isFormula(result) && calcName(result.operator, reader.operators) === "condition") {
    conditions.unshift(...result.args.slice(1));
    result = result.args[0] ?? 0;
  }
  return { elements, result, conditions };
}
