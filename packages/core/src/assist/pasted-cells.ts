import { CalcError } from "../errors/calc-error";
import { clip } from "../errors/suggest";
import { type DecimalMark, markOf, type Readings, readAmount } from "./amounts";

const isAmount = ({ point, comma }: Readings): boolean => (point ?? comma) !== undefined;

/**
 * The matrix that stands for cells copied from a spreadsheet, as text for RPN, infix or Calc's notation. One row or one
 * column gives a vector, and headings above or labels to the left are left out. Other text gives nothing, and should be
 * pasted as it is. Cells that cannot be read for certain throw a `CalcError`.
 */
export function pastedMatrix(pasted: string): string | undefined {
  const lines = pasted.split(/\r\n|\r|\n/).filter((line) => line.trim() !== "");
  const texts = lines.map((line) => line.split("\t"));
  const width = texts[0]?.length ?? 0;
  if (texts.some((row) => row.length !== width)) return undefined;
  const cells = texts.map((row) => row.map((text) => ({ text: text.trim(), ...readAmount(text) })));
  // A single column has no tabs to tell it from lines of a program, so it must be numbers throughout.
  if (width === 1 && (cells.length < 2 || !cells.flat().every(isAmount))) return undefined;
  const top = cells[0]?.some(isAmount) ? 0 : 1;
  const left = cells.slice(top).every(([first]) => first && first.text !== "" && !isAmount(first)) ? 1 : 0;
  const body = cells.slice(top).map((row) => row.slice(left));
  const filled = body.flat().filter(({ text }) => text !== "");
  if (filled.length < 2 || 3 * filled.filter(isAmount).length <= 2 * filled.length) return undefined;

  const marks = new Set(filled.map(markOf).filter((mark) => mark !== undefined));
  const rows = body.map((row, down) =>
    row.map((cell, across) => numberIn(cell, marks, `row ${top + down + 1}, column ${left + across + 1}`)),
  );
  const list = (items: readonly string[]): string => `[${items.join(", ")}]`;
  return list(rows.length === 1 || width - left === 1 ? rows.flat() : rows.map(list));
}

function numberIn(cell: Readings & { text: string }, marks: ReadonlySet<DecimalMark>, place: string): string {
  const { text, point, comma } = cell;
  const only = point ?? comma;
  if (only === undefined)
    throw new CalcError("syntax", `The pasted cell in ${place} is ${text ? `"${clip(text)}", not a number` : "empty"}`);
  if (point === comma || markOf(cell)) return only;
  const [mark] = marks.size === 1 ? marks : marks.size === 0 && !text.includes(",") ? (["point"] as const) : [];
  if (mark) return cell[mark] ?? only;
  throw new CalcError("syntax", `The pasted cell "${clip(text)}" in ${place} may be ${point} or ${comma}`, {
    suggestion: "Show the cells without thousands separators, or with other decimal places, and copy them again.",
  });
}
