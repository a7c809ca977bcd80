import { ok } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { createEngine } from "@calc/core";
import { Decimal } from "decimal.js";
import { duration, geometricMean, race, report, reportSpeed, timeProcess } from "../harness.mjs";

const calc = createEngine();
const ARGUMENT = "1.2345678901234567";

/** Both sides start from text, and ours also compiles the program and makes a new state. */
function againstDecimal(name, precision, atLeast) {
  const state = calc.start({ precision });
  const Peer = Decimal.clone({ precision });
  const [ours, theirs] = [() => calc.run(state, `${ARGUMENT} ${name}`), () => Peer[name](ARGUMENT)];
  const [shown] = calc.show(ours().state);
  ok(
    theirs()
      .minus(shown)
      .abs()
      .lt(`1e${2 - precision}`),
  );
  return reportSpeed(
    `${name} at ${precision} digits against decimal.js`,
    ...race([ours, theirs], { batches: 3 }),
    atLeast,
  );
}

const ratios = ["sqrt", "exp", "ln", "sin", "atan"].map((name) => againstDecimal(name, 34));
report("at 34 digits against decimal.js", geometricMean(ratios), { atLeast: 4 });
for (const name of ["exp", "ln"]) againstDecimal(name, 1000, 50);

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
for (const program of ["pi", "2 sqrt", `${ARGUMENT} exp`]) {
  const [short, long] = [10_000, 100_000].map((digits) => coldSeconds(program, digits));
  const detail = `${duration(long)} against ${duration(short)}`;
  report(`${program}: 100,000 digits against 10,000`, long / short, { atMost: 50, detail });
}
