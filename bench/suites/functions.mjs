import { ok } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { createEngine } from "@calc/core";
import { Decimal } from "decimal.js";
import { duration, geometricMean, race, report, reportSpeed, timeProcess } from "../harness.mjs";

const calc = createEngine();
const ARGUMENTS = ["1.2345678901234567", "7.329994061", "0.0431"];

/** Both sides start from text, and ours also compiles the program and makes a new state. */
function contenders(name, precision, inputs) {
  const state = calc.start({ precision });
  const Peer = Decimal.clone({ precision });
  const ours = () => inputs.map((x) => calc.run(state, `${x} ${name}`));
  const theirs = () => inputs.map((x) => Peer[name](x));
  const expected = theirs();
  for (const [at, result] of ours().entries()) {
    const error = expected[at].minus(calc.show(result.state)[0]).div(expected[at]);
    ok(error.abs().lt(`1e${3 - precision}`));
  }
  return [ours, theirs];
}

const NAMES = ["sqrt", "exp", "ln", "sin", "atan"];
const pairs = NAMES.map((name) => contenders(name, 34, ARGUMENTS));
// The first race only warms up the compiler, for all ten functions alike.
race(pairs.flat(), { batches: 2 });
const ratios = pairs.map((pair, at) => reportSpeed(`${NAMES[at]}, three arguments, 34 digits`, ...race(pair)));
report("at 34 digits against decimal.js", geometricMean(ratios), { atLeast: 4 });
for (const name of ["exp", "ln"]) {
  const times = race(contenders(name, 1000, ARGUMENTS.slice(0, 1)), { batches: 3 });
  reportSpeed(`${name} at 1,000 digits against decimal.js`, ...times, 50);
}

// Constants are cached, so each time is taken in a new process, inside which only the run is timed.
const TIMED_RUN = `
  import { createEngine } from "@calc/core";
  const calc = createEngine();
  const state = calc.start({ precision: Number(process.argv[1]) });
  calc.run(calc.start(), process.argv[2]);
  const start = performance.now();
  const { error } = calc.run(state, process.argv[2]);
  if (error) throw error;
  console.log((performance.now() - start) / 1000);`;

function coldSeconds(program, digits) {
  const command = [process.execPath, "--input-type=module", "-e", TIMED_RUN, `${digits}`, program];
  return Math.min(...[1, 2, 3].map(() => Number(timeProcess(command, { runs: 1 }).output)));
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
for (const program of ["pi", "2 sqrt", `${ARGUMENTS[0]} exp`]) {
  const [short, long] = [10_000, 100_000].map((digits) => coldSeconds(program, digits));
  const detail = `${duration(long)} against ${duration(short)}`;
  report(`${program}: 100,000 digits against 10,000`, long / short, { atMost: 50, detail });
}
