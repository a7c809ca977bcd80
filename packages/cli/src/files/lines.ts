import type { Input } from "../system/system";
import { decode, wideEncoding, withUnixLineEnds } from "./encoding";

const LINE_FEED = 0x0a;

/** Reads lines as they arrive, in any encoding that `decode` knows. */
export class LineReader {
  /** How many lines it has returned. */
  count = 0;
  private readonly lines: Iterator<string>;

  constructor(input: Input) {
    this.lines = linesOf(input);
  }

  /** The next line without its end, or null when there are no more. */
  next(): string | null {
    const { done, value } = this.lines.next();
    if (done) return null;
    this.count++;
    return value;
  }
}

function* linesOf(input: Input): Generator<string> {
  for (const piece of wholeLines(input)) {
    const lines = withUnixLineEnds(decode(piece)).split("\n");
    if (lines.at(-1) === "") lines.pop();
    yield* lines;
  }
}

/** Cuts input after line feeds, so that no character is split. UTF-16 comes from files, and is left in one piece. */
export function* wholeLines(input: Input): Generator<Uint8Array> {
  let held: Uint8Array[] = [];
  let isWide: boolean | undefined;
  for (let chunk = input.read(); chunk !== null; chunk = input.read()) {
    isWide ??= wideEncoding(chunk) !== undefined;
    const end = isWide ? 0 : chunk.lastIndexOf(LINE_FEED) + 1;
    if (end > 0) {
      yield Buffer.concat([...held, chunk.subarray(0, end)]);
      held = [];
    }
    held.push(chunk.subarray(end));
  }
  yield Buffer.concat(held);
}
