import { isUtf8 } from "node:buffer";
import { decodeBytes } from "@calc/core/scaled";
import { decode, wideEncoding, withUnixLineEnds } from "../../files/encoding";

/** Strings in dc and bc are bytes, so bytes that are not UTF-8 are kept as they are. */
export function programText(bytes: Uint8Array): string {
  return withUnixLineEnds(isUtf8(bytes) || wideEncoding(bytes) ? decode(bytes) : decodeBytes(bytes));
}

/** Gives the next whole lines, or null when there are no more. It may show a prompt for them. */
export type Supply = (prompt: string) => string | null | Promise<string | null>;

/** The text of a file, an expression or standard input that has arrived but has not run yet. */
export class Script {
  text = "";
  /** The line on which `text` starts. */
  line = 1;
  hasEnded = false;

  constructor(
    readonly file: string,
    private readonly supply: Supply = () => null,
  ) {}

  add(text: string): this {
    if (text !== "") this.text += text.endsWith("\n") ? text : `${text}\n`;
    return this;
  }

  async refill(prompt: string): Promise<void> {
    const more = await this.supply(prompt);
    if (more === null) this.hasEnded = true;
    else this.add(more);
  }

  take(length: number): string {
    const taken = this.text.slice(0, length);
    this.text = this.text.slice(length);
    for (let at = taken.indexOf("\n"); at >= 0; at = taken.indexOf("\n", at + 1)) this.line++;
    return taken;
  }

  /** The next line without its end. It is null if there are no more, and undefined if it has not arrived. */
  takeLine(): string | null | undefined {
    if (this.text === "") return this.hasEnded ? null : undefined;
    return this.take(this.text.indexOf("\n") + 1).slice(0, -1);
  }
}
