import { equal, ok } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createEngine } from "@calc/core";
import { algebra } from "@calc/core/algebra";
import { derivative, evaluate, rationalize, simplify } from "mathjs";
import { duration, installed, race, reportSpeed, timeProcess } from "../harness.mjs";

const calc = createEngine({ plugins: [algebra] });
const start = calc.start();
const POINT = { x: 0.7, y: 1.3, z: 0.4 };

/** The formula, our words, Emacs's function, and mathjs's if it can do the job. Each side starts from text. */
const JOBS = [
  ["(x + y + z + 1)^5", "expand", "expand(#)"],
  ["(x + y + 1)^3", "expand", "expand(#)", (text) => rationalize(text)],
  ["x^3 * sin(x) * exp(2 * x)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["(x^2 + 1) / (x^3 - 2 * x + 5)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["sqrt(1 + cos(x)^2) * atan(x)", "$x deriv", "deriv(#, x)", (text) => derivative(text, "x")],
  ["2 * x + 3 * y - x + x * y * x / y + 4 - y", "simplify", "simplify(#)", (text) => simplify(text)],
  ["(6 * x^4 * y^2) / (4 * x * y^3) + x^3 / y", "simplify", "simplify(#)", (text) => simplify(text)],
];

/** Emacs times itself, so that starting it and loading Calc do not count. It prints the best of some batches for each call. */
function emacsCommand(calls, batches) {
  const program = `(progn (require 'calc) (require 'calc-ext)
    (setq calc-angle-mode 'rad calc-simplify-mode nil max-lisp-eval-depth 10000 max-specpdl-size 10000)
    (math-normalize (math-read-expr "simplify(expand(deriv(sin(x)^2, x)))"))
    (dolist (text '(${calls.map((call) => `"${call.replace("atan", "arctan")}"`).join(" ")}))
      (let ((best 1e9) (batch 0))
        (while (and (< batch ${batches}) (or (= batch 0) (< best ${SLOW})))
          (let ((rounds 0) (start (float-time)))
            (while (< (- (float-time) start) 0.1) (math-normalize (math-read-expr text)) (setq rounds (1+ rounds)))
            (setq best (min best (/ (- (float-time) start) rounds)) batch (1+ batch))))
        (princ (format "%s " best)))))`;
  return ["emacs", "-Q", "--batch", "--eval", program];
}

/** A peer that takes this many seconds for one call is timed by that call alone. */
const SLOW = 0.5;

const hasEmacs = installed("emacs");
const given = `$([${Object.entries(POINT).map((pair) => pair.join(" = "))}]) given`;
const calls = JOBS.map(([text, , call]) => call.replace("#", text));
const emacsTimes = hasEmacs ? timeProcess(emacsCommand(calls, 5), { runs: 1 }).output.split(" ").map(Number) : [];

for (const [at, [text, words, , theirs]] of JOBS.entries()) {
  const ours = () => calc.run(start, `$(${text}) ${words}`);
  const label = `${words.replace("$x ", "")} ${text.replaceAll(" * ", " ")}`;
  equal(ours().status, "done");
  const value = Number(calc.show(calc.run(ours().state, given).state)[0]);
  const began = performance.now();
  const answer = theirs?.(text);
  const once = (performance.now() - began) / 1000;
  const wanted = answer ? answer.evaluate(POINT) : evaluate(text, POINT);
  ok(Math.abs(value / wanted - 1) < 1e-9, `${label} gives ${value}, not ${wanted}`);

  const works = theirs && once < 4 * SLOW ? [ours, () => theirs(text)] : [ours];
  // The first batches run before the JavaScript engine has optimized either side.
  race(works, { batches: 1, seconds: 0.25 });
  const [own, peer = once] = race(works, { seconds: 0.05 });
  if (theirs) reportSpeed(`mathjs: ${label}`, own, peer, 1);
  if (hasEmacs) reportSpeed(`Emacs: ${label}`, own, emacsTimes[at], 1);
}

// The peers may never finish this one, so they run in processes that are stopped.
const LARGE = "(x + y + z + 1)^10";
const PATIENCE = 5;
const [large] = race([() => calc.run(start, `$(${LARGE}) expand`)], { batches: 3 });
const timed = `const { rationalize } = require("mathjs"), start = performance.now();
  rationalize("${LARGE}"); console.log((performance.now() - start) / 1000);`;
const peers = {
  mathjs: [process.execPath, "-e", timed],
  ...(hasEmacs && { Emacs: emacsCommand([`expand(${LARGE})`], 1) }),
};

for (const [name, [program, ...args]] of Object.entries(peers)) {
  const options = { input: "", encoding: "utf8", timeout: 1000 * PATIENCE, killSignal: "SIGKILL" };
  const { status, signal, stdout } = spawnSync(program, args, { ...options, cwd: new URL(".", import.meta.url) });
  const label = `${name}: expand ${LARGE}`;
  if (status === 0 && Number(stdout) > 0) reportSpeed(label, large, Number(stdout), 1);
  else console.log(`  ${label}: ${duration(large)}; ${name} ${signal ? `has no answer in ${PATIENCE} s` : "fails"}`);
}
