// A macro as plain text: a header of `field: value` lines, a blank line, and the words or keys.
import { CalcError, locate, type ModeValue, type Source } from "@calc/core/kit";

const VERSION = 1;
const MARK = "calc-macro";

export interface MacroFile {
  readonly description: string;
  /** The modes that it runs under, whatever the caller's are. */
  readonly modes: Readonly<Record<string, ModeValue>>;
  /** The key that runs it after `z`. */
  readonly key?: string | undefined;
  readonly body: Source;
}

/** A field as it is read: what follows the colon, and a way to refuse it. */
interface Field {
  readonly value: string;
  refuse(message: string): never;
}

const FIELDS = [MARK, "description", "syntax", "modes", "key"];

function readHeader(source: Source, header: string): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const { 0: line, index: start } of header.matchAll(/^.+/gm)) {
    if (line.trimStart().startsWith("#")) continue;
    const refuse = (message: string): never => {
      const error = new CalcError("syntax", message);
      error.position = locate(source, { start, end: start + line.length });
      throw error;
    };
    const [, name = "", value = ""] = /^\s*([\w-]+)\s*:(.*)/.exec(line) ?? [];
    if (fields.size === 0 && name !== MARK) refuse(`A macro file starts with the line "${MARK}: ${VERSION}"`);
    if (name === MARK && value.trim() !== String(VERSION))
      refuse(`This macro is in format ${value.trim()}, and this version of Calc reads format ${VERSION}`);
    if (!FIELDS.includes(name))
      refuse(`Expected one of the fields ${FIELDS.slice(1).join(", ")}, or a blank line before the macro`);
    if (fields.has(name)) refuse(`The field \`${name}\` is given twice`);
    fields.set(name, { value: value.trim(), refuse });
  }
  return fields;
}

function readModes(field: Field | undefined): Record<string, ModeValue> {
  const settings = field?.value.split(/[\s,]+/).filter(Boolean) ?? [];
  return Object.fromEntries(
    settings.map((setting) => {
      const [, name, value = ""] = /^([a-z][\w-]*)=(.+)$/.exec(setting) ?? [];
      if (name === undefined) field?.refuse(`Expected a mode such as precision=12, not "${setting}"`);
      if (value === "true" || value === "false") return [name, value === "true"];
      return [name, /^-?\d+$/.test(value) ? Number(value) : value];
    }),
  );
}

/** Reads a macro file. It throws a `CalcError` with the line of a fault in the header; the body is not compiled. */
export function parseMacro(content: string, file?: string): MacroFile {
  const text = content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const source = { text, syntax: "macro", file };
  const mark = text.search(/^[ \t]*[^#\s]/m);
  const blank = /\n[ \t]*\n/.exec(text.slice(Math.max(mark, 0)));
  const end = blank ? Math.max(mark, 0) + blank.index + blank[0].length : text.length;
  const fields = readHeader(
    source,
    text.slice(0, end).replace(/^[ \t]+$/gm, (spaces) => "#".repeat(spaces.length)),
  );
  if (fields.size === 0) {
    const error = new CalcError("syntax", `A macro file starts with the line "${MARK}: ${VERSION}"`);
    error.position = locate(source, { start: 0, end: 0 });
    throw error;
  }
  const line = text.slice(0, end).split("\n").length;
  return {
    description: fields.get("description")?.value ?? "",
    modes: readModes(fields.get("modes")),
    key: fields.get("key")?.value || undefined,
    body: { text: text.slice(end).trimEnd(), syntax: fields.get("syntax")?.value || "rpn", file, line },
  };
}

export function writeMacro({ description, modes, key, body }: MacroFile): string {
  const settings = Object.entries(modes).map(([name, value]) => `${name}=${value}`);
  const header = [
    `${MARK}: ${VERSION}`,
    `description: ${description.replace(/\s+/g, " ")}`.trimEnd(),
    `syntax: ${body.syntax}`,
    settings.length > 0 && `modes: ${settings.join(" ")}`,
    key !== undefined && `key: ${key}`,
  ];
  return `${header.filter(Boolean).join("\n")}\n\n${body.text}\n`;
}
