import type { TextSource } from "../../files/text-source";
import type { System } from "../../system/system";

const INTERVAL_MILLISECONDS = 250;
const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  show(rows: number): void;
  clear(): void;
}

/** A line on standard error that is rewritten now and then. A short run shows none. */
export function progressOf(source: TextSource, system: System): Progress {
  let [last, isShown] = [system.now(), false];
  return {
    show(rows) {
      if (system.now() - last < INTERVAL_MILLISECONDS) return;
      [last, isShown] = [system.now(), true];
      const share = source.size ? `, ${Math.floor((100 * source.bytesRead) / source.size)}%` : "";
      system.stderr.write(`${CLEAR_LINE}${rows.toLocaleString("en")} rows${share}`);
    },
    clear() {
      if (isShown) system.stderr.write(CLEAR_LINE);
      isShown = false;
    },
  };
}
