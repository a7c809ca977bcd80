// What may come before a command: a numeric prefix, and the flags I, H and K.
import type { KeyStream } from "./stream";

export interface Modifiers {
  prefix: number | undefined;
  universal: boolean;
  inverse: boolean;
  hyperbolic: boolean;
  keep: boolean;
  /** Whether `~` asks for the prefix from the stack. */
  popped: boolean;
}

const FLAGS: Readonly<Record<string, "inverse" | "hyperbolic" | "keep">> = { I: "inverse", H: "hyperbolic", K: "keep" };

/** A numeric prefix while it is typed. */
class Prefix {
  sign = "";
  digits = "";
  /** How many times `C-u` was pressed. */
  universals = 0;
  /** Whether plain digits continue it. */
  open = false;

  /** Takes a key if it belongs to the prefix. */
  accept(name: string): boolean {
    const plain = name.replace(/^[MC]-(?=[-\d]$)/, "");
    const continues = plain !== name || this.open;
    if (name === "C-u") {
      if (this.digits === "") this.universals++;
      this.open = this.digits === "";
      return true;
    }
    if (continues && /^\d$/.test(plain)) this.digits += plain;
    else if (plain === "-" && (plain !== name || (this.value !== undefined && this.open && this.digits === "")))
      this.sign = this.sign ? "" : "-";
    else return false;
    this.open = true;
    return true;
  }

  get value(): number | undefined {
    if (this.digits || this.sign) return Number(this.sign + (this.digits || "1")) || 0;
    return this.universals > 0 ? 4 ** this.universals : undefined;
  }
}

/** Reads the modifiers of a command, and then its first key. `ESC` and a key make that key's `M-` form. */
export function readModifiers(input: KeyStream): { modifiers: Modifiers; first: string } {
  const start = input.ahead()?.start ?? input.at;
  const take = (): string => input.take({ kind: "command", label: input.text.slice(start, input.at) }).name;
  const prefix = new Prefix();
  const flags = { inverse: false, hyperbolic: false, keep: false, popped: false };
  for (;;) {
    const typed = take();
    const name = typed === "ESC" ? `M-${take()}` : typed;
    const flag = FLAGS[name];
    if (flag) {
      flags[flag] = !flags[flag];
      // As in Emacs, digits that follow a flag are a prefix and not a number.
      prefix.open = prefix.value === undefined && (flags.inverse || flags.hyperbolic || flags.keep);
    } else if (name === "~" && prefix.value === undefined && !flags.popped) flags.popped = true;
    else if (!prefix.accept(name)) {
      const universal = prefix.universals > 0 && prefix.digits + prefix.sign === "";
      // As in Emacs, `K` has no hold on `TAB`.
      const keep = flags.keep && name !== "TAB";
      return { modifiers: { ...flags, keep, prefix: prefix.value, universal }, first: name };
    }
  }
}
