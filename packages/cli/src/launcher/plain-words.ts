import { existsSync } from "node:fs";
import { join } from "node:path";

/** Standard words that take numbers to numbers, and that no built-in plug-in changes in the initial modes. */
export const PLAIN_WORDS = [
  ..."+ - * / ^ ** % // ! neg abs inv sqrt min max gcd lcm round floor ceil".split(" "),
  ..."exp ln log log2 log10 sin cos tan asin acos atan hypot pi e dup drop swap over rot".split(" "),
];

const NUMBER = /^-?\d+(\.\d+)?(e-?\d+)?$/;

/** Whether a command line is only such words and decimal numbers, with nothing in `home` that could redefine them. */
export function isPlain(args: readonly string[], home: string | undefined): boolean {
  const words = args.flatMap((argument) => argument.split(" "));
  if (words.length === 0 || !words.every((word) => NUMBER.test(word) || PLAIN_WORDS.includes(word))) return false;
  return home === undefined || !["startup.calc", "macros", "plugins"].some((name) => existsSync(join(home, name)));
}
