import { type Command, command, defineKeys, type Invocation } from "../command";
import { binary, call, level, unary } from "../shapes";

/** The upper tail of a distribution and, with `I`, the lower. The variable is on top of the stack. */
function tails(letter: string, parameters: number): Record<string, Command> {
  const levels = [level(1), ...Array.from({ length: parameters }, (_, index) => level(parameters + 1 - index))];
  const name = letter.toLowerCase();
  return { [`k ${letter}`]: call(`utp${name}`, ...levels), [`I k ${letter}`]: call(`ltp${name}`, ...levels) };
}

/** Takes `count` values, of which the prefix, if there is one, stands for the top. */
function takeWithPrefix(key: Invocation, count: number): void {
  key.takes(key.prefix === undefined ? count : count - 1);
  if (key.prefix !== undefined) key.push(key.prefix);
}

const random: Command = {
  operator: "random",
  arity: 1,
  compile(key) {
    takeWithPrefix(key, 1);
    key.apply("special:source");
    key.apply("random", 1);
  },
};

const shuffle: Command = {
  operator: "shuffle",
  arity: 2,
  compile(key) {
    takeWithPrefix(key, 2);
    key.arrange(1, 2);
    key.apply("special:source");
    key.apply("shuffle", 2);
  },
};

export const scientificKeys = defineKeys("Scientific functions", {
  P: call("pi"),
  "H P": call("e"),
  "I P": call("euler_gamma"),
  "I H P": call("phi"),
  L: unary("ln"),
  "I L": unary("exp"),
  "H L": unary("log10"),
  "I H L": unary("exp10"),
  E: unary("exp"),
  "I E": unary("ln"),
  "H E": unary("exp10"),
  "I H E": unary("log10"),
  B: binary("log"),
  "I B": binary("alog"),
  "I f I": binary("alog"),
  "f E": unary("expm1"),
  "I f E": unary("lnp1"),
  "f L": unary("lnp1"),
  "I f L": unary("expm1"),
  S: unary("sin"),
  "I S": unary("arcsin"),
  "H S": unary("sinh"),
  "I H S": unary("arcsinh"),
  C: unary("cos"),
  "I C": unary("arccos"),
  "H C": unary("cosh"),
  "I H C": unary("arccosh"),
  T: unary("tan"),
  "I T": unary("arctan"),
  "H T": unary("tanh"),
  "I H T": unary("arctanh"),
  "f T": call("arctan2", 2),
  "f g": unary("gamma"),
  "f G": binary("gammaP"),
  "I f G": binary("gammaQ"),
  "H f G": binary("gammag"),
  "I H f G": binary("gammaG"),
  "f b": binary("beta"),
  "f B": call("betaI", 3),
  "H f B": call("betaB", 3),
  "f e": unary("erf"),
  "I f e": unary("erfc"),
  "f j": binary("besJ"),
  "f y": binary("besY"),
  "k r": random,
  "k a": command("Draws again as the last k r did, as many times as the prefix says.", (key) => {
    key.push(Math.max(0, key.prefix ?? 1));
    key.apply("special:again");
  }),
  "k h": shuffle,
  "k g": binary("gcd"),
  "k l": binary("lcm"),
  "k E": call("egcd", 2),
  "!": unary("fact"),
  "k d": unary("dfact"),
  "k c": binary("choose"),
  "H k c": binary("perm"),
  "k b": unary("bern"),
  "H k b": binary("bern"),
  "k e": unary("euler"),
  "H k e": binary("euler"),
  "k s": binary("stir1"),
  "H k s": binary("stir2"),
  "k p": {
    operator: "prime",
    arity: 1,
    summary: "Says whether the top value is prime.",
    compile: (key) => key.apply("primes:report"),
  },
  "k f": call("prfac", 1),
  "k n": call("nextprime", 1),
  "I k n": call("prevprime", 1),
  "k t": unary("totient"),
  "k m": unary("moebius"),
  ...tails("B", 2),
  ...tails("C", 1),
  ...tails("F", 2),
  ...tails("N", 2),
  ...tails("P", 1),
  ...tails("T", 1),
});
