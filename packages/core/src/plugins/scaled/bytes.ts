// To dc and bc a string is bytes. Here it is text that stands for its UTF-8, in which a byte that is not part of a
// character is one of the lone surrogates U+DC80 to U+DCFF, as in Python's PEP 383.

const STRAY = 0xdc00;
const STRAY_BYTE = /[\udc80-\udcff]/u;
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** A well-formed character of several bytes (Unicode, table 3-7), or any other byte above 127. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\x80-\xff]/g;

export function hasStrayBytes(text: string): boolean {
  return STRAY_BYTE.test(text);
}

export function encodeText(text: string): Uint8Array {
  const bytes: number[] = [];
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x80) bytes.push(code);
    else if (hasStrayBytes(character)) bytes.push(code - STRAY);
    else {
      const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes.push(((0xff80 >> following) & 0xff) | (code >> (6 * following)));
      for (let index = following - 1; index >= 0; index--) bytes.push(0x80 | ((code >> (6 * index)) & 0x3f));
    }
  }
  return Uint8Array.from(bytes);
}

function decodeSequence(sequence: string): string {
  if (sequence.length === 1) return String.fromCharCode(STRAY + sequence.charCodeAt(0));
  let code = sequence.charCodeAt(0) & (0x7f >> sequence.length);
  for (let index = 1; index < sequence.length; index++) code = (code << 6) | (sequence.charCodeAt(index) & 0x3f);
  return String.fromCodePoint(code);
}

export function decodeBytes(bytes: Iterable<number>): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text.replace(SEQUENCE, decodeSequence);
}

export function byteLength(text: string): number {
  return BEYOND_ASCII.test(text) ? encodeText(text).length : text.length;
}
