export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** Recognises UTF-16 by its byte-order mark, or by the zero bytes that ASCII characters have in it. */
export function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return undefined;
}

/** Decodes text as editors save it, without its byte-order mark. Bytes that are not Unicode are Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node decode this as Latin-1 and lose the euro sign and curly quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

export function withUnixLineEnds(text: string): string {
  return text.replace(/\r+\n|\r/g, "\n");
}
