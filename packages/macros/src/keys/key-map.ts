import type { Catalog } from "@calc/core/kit";
import type { Command, KeyTable } from "./command";
import type { Choice } from "./reader/stream";

interface Flags {
  readonly inverse: boolean;
  readonly hyperbolic: boolean;
}

/** The two prefixes of the vector commands are one. */
function canonical(sequence: string): string {
  return sequence.replace(/^((?:[IH] )*)V(?= |$)/, "$1v");
}

function summaryOf(command: Command, operators: Catalog): string {
  const entry = command.operator === undefined ? undefined : operators.find(command.operator, "calc");
  return command.summary ?? entry?.operator.summary ?? command.operator ?? "";
}

/** The commands of some tables, by their keys. A later table wins. */
export class KeyMap {
  private readonly commands = new Map<string, Command>();
  /** For each unfinished sequence, without flags, the keys that may follow it. */
  private readonly followers = new Map<string, Set<string>>();

  constructor(tables: readonly KeyTable[]) {
    for (const table of tables)
      for (const [written, command] of Object.entries(table.commands)) this.bind(canonical(written), command);
  }

  private bind(sequence: string, command: Command): void {
    this.commands.set(sequence, command);
    const keys = sequence.replace(/^(?:[IH] )+/, "").split(" ");
    keys.forEach((key, index) => {
      const before = keys.slice(0, index).join(" ");
      if (index > 0) this.followers.set(before, (this.followers.get(before) ?? new Set()).add(key));
    });
  }

  isPrefix(sequence: string): boolean {
    return this.followers.has(canonical(sequence));
  }

  /** A flag that makes no difference to a command is ignored. */
  find(sequence: string, { inverse, hyperbolic }: Flags): Command | undefined {
    const flagged = (flags: string): Command | undefined => this.commands.get(flags + canonical(sequence));
    return (
      (inverse && hyperbolic && flagged("I H ")) ||
      (hyperbolic && flagged("H ")) ||
      (inverse && flagged("I ")) ||
      flagged("")
    );
  }

  /** The keys that may follow a prefix. */
  choices(sequence: string, flags: Flags, operators: Catalog): Choice[] {
    return [...(this.followers.get(canonical(sequence)) ?? [])].flatMap((key) => {
      const command = this.find(`${sequence} ${key}`, flags);
      return command ? [{ key, summary: summaryOf(command, operators) }] : [];
    });
  }
}
