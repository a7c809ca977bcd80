// Control characters, and the marks that reorder text. A line feed is left for the caller to lay out.
const HIDDEN = /[^\P{Cc}\n]|[\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that a terminal would obey instead of showing. */
export function printable(text: string): string {
  return text.replace(HIDDEN, (character) => {
    const code = character.charCodeAt(0);
    if (character === "\t") return "\\t";
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`;
  });
}
