// Tables with a JSON object on each line. Values are taken from the text, because JSON.parse rounds numbers.
import { reasonOf } from "../failure";
import { PAUSE, type Pause } from "../files/text-source";
import { type Cell, chain, type Layout, type Row, SAMPLE_ROWS, type Target, take } from "./row";

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]/g;
const JSON_LITERAL = /^(-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?|true|false)$/i;

interface Member {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

export function jsonLayout(lines: Iterator<Row | Pause>): Layout {
  const sample = take(lines, SAMPLE_ROWS, 1);
  const keys = sample.flatMap(({ text }) => (faultOf(text) ? [] : membersOf(text).map(({ key }) => key)));
  const names = [...new Set(keys)];
  return { preamble: [], hasHeader: false, names, rows: rowsOf(chain(sample, lines), names), extend };
}

function* rowsOf(lines: Iterable<Row | Pause>, names: readonly string[]): Generator<Row | Pause> {
  for (const row of lines) {
    if (row === PAUSE) {
      yield PAUSE;
      continue;
    }
    const fault = faultOf(row.text);
    const members = fault ? [] : membersOf(row.text);
    const values = new Map(members.map(({ key, start, end }) => [key, row.text.slice(start, end)]));
    yield { ...row, fault, cells: names.map((name) => cellOf(values.get(name)?.trim() ?? "null")) };
  }
}

function faultOf(text: string): string | undefined {
  if (text.trim() === "") return undefined;
  try {
    JSON.parse(text);
    return text.trimStart().startsWith("{") ? undefined : "this line is not a JSON object";
  } catch (error) {
    return `this line is not JSON: ${reasonOf(error)}`;
  }
}

/** Where each value of a valid object stands. */
function membersOf(text: string): Member[] {
  const members: Member[] = [];
  let [depth, last, key, start] = [0, "", "", -1];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (depth === 1 && token === ":") [key, start] = [JSON.parse(last), index + 1];
    if (depth === 1 && start >= 0 && (token === "," || token === "}")) members.push({ key, start, end: index });
    if (token === "{" || token === "[") depth++;
    if (token === "}" || token === "]") depth--;
    last = token;
  }
  return members;
}

function cellOf(json: string): string {
  if (json.startsWith('"')) return JSON.parse(json);
  // With a fourth place, 1.234 cannot be taken for a thousand and more, whatever the strings around it use.
  return json === "null" ? "" : /^-?\d{1,3}\.\d{3}$/.test(json) ? `${json}0` : json;
}

function extend({ text, fault }: Row, { name }: Target, cell: Cell): string {
  if (fault) return text;
  const isBare = !cell.isText && JSON_LITERAL.test(cell.text);
  const json = isBare ? cell.text : cell.text === "" && !cell.isText ? "null" : JSON.stringify(cell.text);
  const members = membersOf(text);
  const gap = text[members[0]?.start ?? 0] === " " ? " " : "";
  const old = members.findLast(({ key }) => key === name);
  if (old) return text.slice(0, old.start) + gap + json + text.slice(old.end);
  const head = text.slice(0, text.lastIndexOf("}")).trimEnd();
  return `${head}${members.length > 0 ? `,${gap}` : ""}${JSON.stringify(name)}:${gap}${json}${text.slice(head.length)}`;
}
