import { equal } from "node:assert/strict";
import { createEngine } from "@calc/core";
import { CALC_MODES, keys } from "@calc/macros";
import { duration, installed, race, report, reportSpeed, timeProcess } from "../harness.mjs";

const calc = createEngine({ plugins: [keys] });
const start = calc.start(CALC_MODES);
const ROUNDS = 200_000;
const EMACS_ROUNDS = 5000;

/** The same loop as keys and as words. Each starts from 0, with the number of rounds on top. */
const LOOPS = [
  ["integers", "Z < 3 * 7 + 1000 % Z >", "{3 * 7 + 1000 %} times"],
  ["floats", "Z < 1.5 + 0.75 * Z >", "{1.5 + 0.75 *} times"],
  ["a conditional", "Z < RET 500 a < Z [ 7 + Z : 499 - Z ] Z >", "{dup 500 < {7 +} {499 -} ifelse} times"],
  ["a variable", "TAB t 1 Z < r 1 1 + t 1 Z > r 1", "swap q1 set {q1 1 + q1 set} times q1"],
];

function runner(text, syntax, rounds) {
  const [macro, state] = [calc.parse(text, { syntax }), calc.run(start, `0 ${rounds}`).state];
  return () => calc.show(calc.run(state, macro).state).join();
}

function inEmacs(text, rounds) {
  const program = `(progn (calc) (switch-to-buffer "*Calculator*") (execute-kbd-macro (kbd "0 RET ${rounds} ${text}"))
    (princ (math-format-value (calc-top 1))))`;
  return timeProcess(["emacs", "-Q", "--batch", "--eval", program], { runs: 1 });
}

const hasEmacs = installed("emacs");
for (const [name, typed, words] of LOOPS) {
  const works = [runner(typed, "keys", ROUNDS), runner(words, "rpn", ROUNDS)];
  equal(works[0](), works[1]());
  const [byKeys, byWords] = race(works).map((seconds) => seconds / ROUNDS);
  report(`a round with ${name}: keys against words`, byKeys / byWords, {
    atMost: 2,
    detail: `${duration(byKeys)} against ${duration(byWords)}`,
  });
  if (!hasEmacs) continue;
  // A run of one round measures the start of Emacs, which is not counted.
  const [one, many] = [inEmacs(typed, 1), inEmacs(typed, EMACS_ROUNDS + 1)];
  equal(Number(runner(typed, "keys", EMACS_ROUNDS + 1)()), Number(many.output));
  reportSpeed(
    `a round with ${name}: keys against Emacs Calc`,
    byKeys,
    (many.seconds - one.seconds) / EMACS_ROUNDS,
    1000,
  );
}
