const NAMED = new Map([
  ["Enter", "RET"],
  ["Tab", "TAB"],
  ["Backspace", "DEL"],
  ["Delete", "DEL"],
  [" ", "SPC"],
]);

/** The browser keeps its other Ctrl keys, such as copy, paste and reload. */
const CONTROL = "xugj_";

/** A key press by its Emacs name, unless it belongs to the browser. */
export function keyNameOf(event: KeyboardEvent): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (metaKey || event.isComposing || (key === "Tab" && shiftKey)) return undefined;
  const name = NAMED.get(key) ?? ([...key].length === 1 ? key : undefined);
  // AltGr types a character, and on Windows reports both modifiers.
  if (name === undefined || event.getModifierState("AltGraph") || (altKey && ctrlKey)) return name;
  if (ctrlKey) return CONTROL.includes(key) ? `C-${key}` : undefined;
  if (!altKey) return name;
  // On a Mac, Option changes the character, so a digit is told by its place.
  return `M-${/^Digit\d$/.test(code) && !shiftKey ? code.slice(5) : name}`;
}
