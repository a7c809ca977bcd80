import { CalcError, type Meter, type Span } from "@calc/core/kit";
import { type Key, keyAt } from "./spelling";

/** A key that may come next, and what it would do. */
export interface Choice {
  readonly key: string;
  readonly summary: string;
}

/** What the reader is waiting for. */
export interface Wanted {
  /** More of a number, text up to `RET`, one key, or the rest of a command or of a `Z` construct. */
  readonly kind: "number" | "text" | "key" | "command";
  /** The prompt, or the prefix keys so far. */
  readonly label: string;
  /** What has been typed at the prompt. */
  readonly text?: string;
  readonly choices?: () => readonly Choice[];
}

/** Thrown when the keys run out in the middle of a command, which is read afresh when there are more. */
export class Unfinished {
  constructor(readonly wanted: Wanted) {}
}

/** Thrown by `C-g`. */
export class Cancelled {}

/** The keys in a stretch of text. They are `live` if a person may yet type more. */
export class KeyStream {
  /** Where the last key that was taken ends. */
  at: number;
  /** Whether a number or a line of text was ended by something other than its own `RET`. */
  unterminated = false;
  private readonly end: number;

  constructor(
    readonly text: string,
    span: Span,
    readonly meter: Meter,
    readonly live = false,
  ) {
    this.at = span.start;
    this.end = span.end;
  }

  /** A key that is still to come, if it has been typed. */
  ahead(offset = 0): Key | undefined {
    let key = keyAt(this.text, this.at);
    for (let skipped = 0; key && skipped < offset; skipped++) key = keyAt(this.text, key.end);
    return key && key.start < this.end ? key : undefined;
  }

  /** The next key, which must be there. */
  peek(wanted: Wanted): Key {
    const key = this.ahead();
    if (!key) throw new Unfinished(wanted);
    if (key.name !== "C-g") return key;
    this.skip();
    throw new Cancelled();
  }

  take(wanted: Wanted): Key {
    const key = this.peek(wanted);
    this.at = key.end;
    return key;
  }

  skip(count = 1): void {
    this.at = this.ahead(count - 1)?.end ?? this.at;
  }

  /** Takes the characters that a sticky pattern matches straight after the last key. */
  takeRun(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const run = (pattern.exec(this.text)?.[0] ?? "").slice(0, this.end - this.at);
    this.at += run.length;
    return run;
  }

  /** The error for keys that end too soon. */
  tooShort({ kind, label }: Wanted): CalcError {
    const where = kind === "command" ? `after \`${label}\`` : `at the prompt "${label}"`;
    const suggestion = kind === "text" ? "End the answer with RET." : undefined;
    return new CalcError("incomplete", `The keys end ${where}`, {
      span: { start: this.end, end: this.end },
      suggestion,
    });
  }
}
