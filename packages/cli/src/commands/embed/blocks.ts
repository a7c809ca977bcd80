// Finds the fenced `calc` blocks of a Markdown text, by CommonMark's rules for fences.

export interface Line {
  /** Counts from 1. */
  readonly number: number;
  /** Where the line starts in the document. */
  readonly offset: number;
  /** Without its end, and with spaces for the markers of a block quote, so that its columns are true. */
  readonly text: string;
}

export interface CalcBlock {
  readonly syntax: string;
  readonly lines: readonly Line[];
}

/** A fence may stand in a block quote or a list item. */
const OPENING = /^((?:[ \t]*(?:>|[-+*][ \t]|\d{1,9}[.)][ \t]))*[ \t]*)(`{3,}(?!.*`)|~{3,})(.*)$/;
const LIST_ITEM = /^[ \t>]*([-+*]|\d{1,9}[.)])[ \t]/;
const INFO = /^\s*calc(?:\s+(\w+))?(?:\s|$)/i;
const SYNTAXES = ["rpn", "infix"];

interface Fence {
  readonly quotes: RegExp;
  readonly closing: RegExp;
  readonly lines: Line[];
}

export function calcBlocks(document: string): CalcBlock[] {
  const blocks: CalcBlock[] = [];
  let fence: Fence | undefined;
  let [isInComment, isInList] = [false, false];
  for (const line of linesOf(document)) {
    const markers = fence?.quotes.exec(line.text)?.[0];
    if (fence && markers !== undefined) {
      const code = line.text.slice(markers.length);
      if (fence.closing.test(code)) fence = undefined;
      else fence.lines.push({ ...line, text: " ".repeat(markers.length) + code });
      continue;
    }
    fence = undefined;
    if (isInComment || /^\s*<!--/.test(line.text)) {
      isInComment = !line.text.includes("-->");
      continue;
    }
    isInList = LIST_ITEM.test(line.text) || (isInList && !/^\S/.test(line.text));
    const [, prefix = "", marks, info = ""] = OPENING.exec(line.text) ?? [];
    // Outside a list, an indented fence is itself an example of code.
    if (marks === undefined || (!isInList && /^( {4}|\t)/.test(prefix))) continue;
    fence = {
      quotes: new RegExp(`^(?:[ \\t]*>){${prefix.split(">").length - 1}}`),
      closing: new RegExp(`^[ \\t]{0,${prefix.length + 3}}${marks}+[ \\t]*$`),
      lines: [],
    };
    const [isCalc, word = ""] = INFO.exec(info) ?? [];
    const syntax = word === "" ? "infix" : SYNTAXES.find((name) => name === word.toLowerCase());
    if (isCalc && syntax) blocks.push({ syntax, lines: fence.lines });
  }
  return blocks;
}

function linesOf(document: string): Line[] {
  return Array.from(document.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g), ({ 1: text = "", index }, at) => ({
    number: at + 1,
    offset: index,
    text,
  }));
}
