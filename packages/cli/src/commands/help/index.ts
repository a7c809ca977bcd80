import type { Invocation } from "../command";
import { usage } from "./usage";

export function run({ commands, words, system }: Invocation): number {
  system.stdout.write(usage(commands, words[0]));
  return 0;
}
