import { isAscii, isUtf8 } from "node:buffer";
import { closeSync, fstatSync, openSync } from "node:fs";
import { resolve } from "node:path";
import { Failure, reasonOf, UsageError } from "../failure";
import { descriptorInput } from "../system/descriptors";
import type { Input, System } from "../system/system";
import { wideEncoding } from "./encoding";

const BYTE_ORDER_MARK = "\ufeff";
/** Accented letters and punctuation in UTF-8. Text in Windows-1252 has no use for these pairs. */
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82][\x80-\xbf]|\xef\xbb\xbf/;
const WORKBOOK_SIGNATURES = ["504b0304", "d0cf11e0"];

/** Stands between the pieces of a text where its writer keeps the reader waiting. */
export const PAUSE = Symbol("pause");
export type Pause = typeof PAUSE;

/** How much waiting adds up to the first pause, and to each later one. */
const PATIENCE_MILLISECONDS = { first: 500, later: 50 };

/** Most files are UTF-8, and should not wait for the library to load. */
const iconv = (): typeof import("iconv-lite") => require("iconv-lite");

/** A file or standard input, decoded a piece at a time. It can encode text again as it found it. */
export class TextSource {
  readonly name: string;
  readonly size: number | undefined;
  bytesRead = 0;
  /** The byte-order mark that the text began with, or nothing. */
  mark = "";
  private readonly input: Input;
  private descriptor: number | undefined;
  private patience = PATIENCE_MILLISECONDS.first;
  private hasEnded = false;

  /** Without an encoding, it is UTF-16 or UTF-8 if the bytes say so, and otherwise Windows-1252. */
  constructor(
    file: string,
    private readonly system: System,
    private encoding?: string,
  ) {
    if (encoding !== undefined && !iconv().encodingExists(encoding))
      throw new UsageError(`--encoding needs a name such as utf-8, windows-1250 or shift_jis, but found "${encoding}"`);
    this.name = file === "-" ? "<stdin>" : file;
    try {
      this.descriptor = file === "-" ? undefined : openSync(resolve(system.cwd, file), "r");
    } catch (error) {
      throw new Failure(`cannot read ${file}: ${reasonOf(error)}`);
    }
    this.size = this.descriptor === undefined ? undefined : Number(fstatSync(this.descriptor, { bigint: true }).size);
    this.input = this.descriptor === undefined ? system.stdin : descriptorInput(this.descriptor, () => {}, file);
  }

  /** With `marksPauses`, pauses keep coming while a slow writer is waited for. */
  pieces(): Generator<string>;
  pieces(marksPauses: boolean): Generator<string | Pause>;
  *pieces(marksPauses = false): Generator<string | Pause> {
    let isFirst = true;
    for (const piece of this.decoded()) {
      if (piece.includes("\0")) throw this.unreadable("it has a zero byte, so it is not text");
      if (isFirst && piece.startsWith(BYTE_ORDER_MARK)) this.mark = BYTE_ORDER_MARK;
      yield isFirst ? piece.slice(this.mark.length) : piece;
      isFirst &&= piece === "";
      while (marksPauses && !this.isReady()) yield PAUSE;
    }
  }

  /** Refuses text that the encoding cannot hold, which would otherwise turn into question marks. */
  encode(text: string): Buffer {
    const { encoding = "utf-8" } = this;
    if (encoding === "utf-8") return Buffer.from(text);
    const bytes = iconv().encode(text, encoding, { addBOM: false });
    const again = iconv().decode(bytes, encoding, { stripBOM: false });
    if (again === text) return bytes;
    const kept = [...again];
    const lost = [...text].find((character, at) => character !== kept[at]);
    throw new Failure(`cannot write "${lost}" in ${encoding}, the encoding of ${this.name}; save that as UTF-8 first`);
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private *decoded(): Generator<string> {
    let held = this.read() ?? Buffer.alloc(0);
    if (WORKBOOK_SIGNATURES.includes(held.toString("hex", 0, 4)))
      throw this.unreadable("it is a workbook or an archive; save the sheet as CSV");
    this.encoding ??= wideEncoding(held);
    // ASCII leaves the choice open. Until it is made, and in UTF-8, pieces end after a whole character.
    for (let isLast = false; this.encoding === undefined || this.encoding === "utf-8"; ) {
      const end = isLast ? held.length : held.findLastIndex((byte) => byte < 0x80) + 1;
      const piece = held.subarray(0, end);
      if (!isAscii(piece))
        this.encoding ??= isUtf8(piece) || UTF8_SEQUENCE.test(piece.toString("latin1")) ? "utf-8" : "windows-1252";
      if (this.encoding === "windows-1252") break;
      if (!isUtf8(piece))
        throw this.unreadable("only part of it is UTF-8; mend it, or name its encoding with --encoding");
      yield piece.toString();
      const more: Buffer | undefined = isLast ? undefined : this.read();
      if (!more && end === held.length) return;
      isLast = !more;
      held = more && end === held.length ? more : Buffer.concat([held.subarray(end), more ?? Buffer.alloc(0)]);
    }
    const decoder = iconv().getDecoder(this.encoding, { stripBOM: false });
    for (let bytes: Buffer | undefined = held; bytes; bytes = this.read()) yield this.checked(decoder.write(bytes));
    yield this.checked(decoder.end() ?? "");
  }

  private checked(text: string): string {
    if (!text.includes("\ufffd") || /^utf-?16/i.test(this.encoding ?? "")) return text;
    throw this.unreadable(`it is not text in ${this.encoding}; name its encoding with --encoding`);
  }

  private isReady(): boolean {
    const start = this.system.now();
    const isReady = this.hasEnded || this.input.wait?.(this.patience) !== false;
    this.patience = isReady ? this.patience - (this.system.now() - start) : PATIENCE_MILLISECONDS.later;
    return isReady;
  }

  private read(): Buffer | undefined {
    const bytes = this.input.read();
    this.hasEnded = !bytes;
    if (!bytes) return undefined;
    this.bytesRead += bytes.length;
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private unreadable(reason: string): Failure {
    return new Failure(`cannot read ${this.name}: ${reason}`);
  }
}
