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
const LIST_ITEM = /^[ \t>]*?(?:[ \t]*(?:[-+*]|\d{1,9}[.)])(?:[ \t]{1,4}(?=\S)|[ \t]))+/;
/** Comments, and the HTML elements whose content Markdown leaves alone, each with what ends it. */
const RAW_TEXTS = [
  { start: /^[\s>]*<!--/, end: /-->/ },
  { start: /^[\s>]*<(?:pre|script|style|textarea)(?:[\s>]|$)/i, end: /<\/(?:pre|script|style|textarea)>/i },
];
const INFO = /^\s*calc(?:\s+(\w+))?(?:\s|$)/i;
const SYNTAXES = ["rpn", "infix"];

interface Fence {
  readonly quotes: RegExp;
  /** That of the text of its list item. A line with less ends the item, and the fence with it. */
  readonly indent: number;
  readonly closing: RegExp;
  readonly lines: Line[];
}

export function calcBlocks(document: string): CalcBlock[] {
  const blocks: CalcBlock[] = [];
  let fence: Fence | undefined;
  let rawEnd: RegExp | undefined;
  /** Where the text starts in each list item that is open, the outermost first. */
  let items: number[] = [];
  for (const line of linesOf(document)) {
    const markers = fence?.quotes.exec(line.text)?.[0];
    const indent = indentOf(line.text);
    // A closing fence that is indented too little is forgiven.
    if (
      fence &&
      markers !== undefined &&
      (indent >= fence.indent || fence.closing.test(line.text.slice(markers.length)))
    ) {
      const code = line.text.slice(markers.length);
      if (fence.closing.test(code)) fence = undefined;
      else fence.lines.push({ ...line, text: " ".repeat(markers.length) + code });
      continue;
    }
    fence = undefined;
    rawEnd ??= RAW_TEXTS.find(({ start }) => start.test(line.text))?.end;
    if (rawEnd) {
      if (rawEnd.test(line.text)) rawEnd = undefined;
      continue;
    }
    items = items.filter((start) => start <= indent);
    const margin = items.at(-1) ?? /^(?: {0,3}> ?)*/.exec(line.text)?.[0].length ?? 0;
    // An indented fence is itself an example of code.
    if (indent >= margin + 4) continue;
    const item = LIST_ITEM.exec(line.text)?.[0];
    if (item !== undefined) items.push(widthOf(item));
    const [, prefix = "", marks, info = ""] = OPENING.exec(line.text) ?? [];
    if (marks === undefined) continue;
    fence = {
      indent: items.at(-1) ?? 0,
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

/** Tabs stop at every fourth column. */
function widthOf(text: string): number {
  return [...text].reduce((width, character) => width + (character === "\t" ? 4 - (width % 4) : 1), 0);
}

/** The column of a line's text, past the markers of block quotes. A blank line ends nothing. */
function indentOf(line: string): number {
  const margin = /^[ \t>]*/.exec(line)?.[0] ?? "";
  return margin === line ? Infinity : widthOf(margin);
}

function linesOf(document: string): Line[] {
  return Array.from(document.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g), ({ 1: text = "", index }, at) => ({
    number: at + 1,
    offset: index,
    text,
  }));
}
