import { equal, ok } from "node:assert/strict";
import { createEngine } from "@calc/core";
import { algebra } from "@calc/core/algebra";
import { derivative, evaluate, rationalize, simplify } from "mathjs";
import { installed, race, reportSpeed, timeProcess } from "../harness.mjs";

const calc = createEngine({ plugins: [algebra] });
const start = calc.start();
const POINT = { x: 0.7, y: 1.3, z: 0.4 };

/** The formula, our words, Emacs's function, and mathjs's if it can do the job. Each side starts from text. */
const JOBS = [
  ["(x + y + z + 1)^10", "expand", "expand(#)"],
  // mathjs multiplies out by rewriting, which takes too long to measure at the tenth power.
  ["(x + y + 1)^3", "expand", "expand(#)", (text) => rationalize(text)],
  ["x^3 * sin(x) * exp(2 * x)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["(x^2 + 1) / (x^3 - 2 * x + 5)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["sqrt(1 + cos(x)^2) * atan(x)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["2 * x + 3 * y - x + x * y * x / y + 4 - y", "simplify", "simplify(#)", (text) => simplify(text)],
  ["(6 * x^4 * y^2) / (4 * x * y^3) + x^3 / y", "simplify", "simplify(#)", (text) => simplify(text)],
];

/** Emacs times itself, so that starting it and loading Calc do not count. */
function inEmacs(call) {
  const work = `(math-normalize (math-read-expr "${call.replace("atan", "arctan")}"))`;
  const program = `(progn (require 'calc) (require 'calc-ext)
    (setq calc-angle-mode 'rad calc-simplify-mode nil max-lisp-eval-depth 100000 max-specpdl-size 100000)
    (math-normalize (math-read-expr "simplify(expand(deriv(sin(x)^2, x)))"))
    (let ((rounds 0) (start (float-time)))
      (while (< (- (float-time) start) 0.3) ${work} (setq rounds (1+ rounds)))
      (princ (/ (- (float-time) start) rounds))))`;
  return Number(timeProcess(["emacs", "-Q", "--batch", "--eval", program], { runs: 1 }).output);
}

const hasEmacs = installed("emacs");
const given = `$([${Object.entries(POINT).map((pair) => pair.join(" = "))}]) given`;

for (const [text, words, call, theirs] of JOBS) {
  const ours = () => calc.run(start, `$(${text}) ${words}`);
  const label = `${words.replace("$x ", "")} ${text.replaceAll(" * ", " ")}`;
  equal(ours().status, "done");
  const value = Number(calc.show(calc.run(ours().state, given).state)[0]);
  const wanted = theirs ? theirs(text).evaluate(POINT) : evaluate(text, POINT);
  ok(Math.abs(value / wanted - 1) < 1e-9, `${label} gives ${value}, not ${wanted}`);

  const [own, peer] = race(theirs ? [ours, () => theirs(text)] : [ours], { batches: 3 });
  if (theirs) reportSpeed(`mathjs: ${label}`, own, peer, 1);
  if (hasEmacs) reportSpeed(`Emacs: ${label}`, own, inEmacs(call.replace("#", text)), 1);
}
