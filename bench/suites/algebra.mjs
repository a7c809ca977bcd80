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

/** Emacs times itself, so that starting it and loading Calc do not count. */
function emacsCommand(call) {
  const work = `(math-normalize (math-read-expr "${call.replace("atan", "arctan")}"))`;
  const program = `(progn (require 'calc) (require 'calc-ext)
    (setq calc-angle-mode 'rad calc-simplify-mode nil max-lisp-eval-depth 10000 max-specpdl-size 10000)
    (math-normalize (math-read-expr "simplify(expand(deriv(sin(x)^2, x)))"))
    (let ((rounds 0) (start (float-time)))
      (while (< (- (float-time) start) 0.3) ${work} (setq rounds (1+ rounds)))
      (princ (/ (- (float-time) start) rounds))))`;
  return ["emacs", "-Q", "--batch", "--eval", program];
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

  const works = theirs ? [ours, () => theirs(text)] : [ours];
  // The first batches run before the JavaScript engine has optimized either side.
  race(works, { batches: 1, seconds: 0.5 });
  const [own, peer] = race(works, { batches: 3 });
  if (theirs) reportSpeed(`mathjs: ${label}`, own, peer, 1);
  if (hasEmacs)
    reportSpeed(
      `Emacs: ${label}`,
      own,
      Number(timeProcess(emacsCommand(call.replace("#", text)), { runs: 1 }).output),
      1,
    );
}

// The peers may never finish this one, so they run in processes that are stopped.
const LARGE = "(x + y + z + 1)^10";
const PATIENCE = 10;
const [large] = race([() => calc.run(start, `$(${LARGE}) expand`)], { batches: 3 });
const timed = `const { rationalize } = require("mathjs"), start = performance.now();
  rationalize("${LARGE}"); console.log((performance.now() - start) / 1000);`;
const peers = { mathjs: [process.execPath, "-e", timed], ...(hasEmacs && { Emacs: emacsCommand(`expand(${LARGE})`) }) };

for (const [name, [program, ...args]] of Object.entries(peers)) {
  const options = { input: "", encoding: "utf8", timeout: 1000 * PATIENCE, killSignal: "SIGKILL" };
  const { status, signal, stdout } = spawnSync(program, args, { ...options, cwd: new URL(".", import.meta.url) });
  const label = `${name}: expand ${LARGE}`;
  if (status === 0 && Number(stdout) > 0) reportSpeed(label, large, Number(stdout), 1);
  else console.log(`  ${label}: ${duration(large)}; ${name} ${signal ? `has no answer in ${PATIENCE} s` : "fails"}`);
}
