// Measuring and reporting. Every figure is a ratio of two things that were measured side by side in this run.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const manifest = new URL("../packages/cli/package.json", import.meta.url);

/** The built `calc` command, as a program and its first argument. */
export function calcCommand() {
  return [process.execPath, fileURLToPath(new URL(JSON.parse(readFileSync(manifest, "utf8")).bin.calc, manifest))];
}

function elapsed(work, rounds) {
  const start = performance.now();
  for (let round = 0; round < rounds; round++) work();
  return (performance.now() - start) / 1000;
}

/** Seconds for one call of each function: the best of several batches, which take turns so that both meet the same load. */
export function race(works, { batches = 5, seconds = 0.1 } = {}) {
  const rounds = works.map((work) => {
    let count = 1;
    while (elapsed(work, count) < seconds) count *= 2;
    return count;
  });
  const best = works.map(() => Infinity);
  for (let batch = 0; batch < batches; batch++) {
    for (const [at, work] of works.entries()) best[at] = Math.min(best[at], elapsed(work, rounds[at]) / rounds[at]);
  }
  return best;
}

/** The best time of a whole process, with what it printed. */
export function timeProcess([program, ...args], { runs = 3, input = "", env } = {}) {
  let seconds = Infinity;
  let result;
  for (let run = 0; run < runs; run++) {
    const spawn = () => {
      result = spawnSync(program, args, {
        input,
        encoding: "utf8",
        maxBuffer: 2 ** 30,
        env: { ...process.env, ...env },
      });
    };
    seconds = Math.min(seconds, elapsed(spawn, 1));
    if (result.status !== 0)
      throw new Error(`${program} ${args.join(" ")} failed: ${result.error?.message ?? result.stderr}`);
  }
  return { seconds, output: result.stdout };
}

/** Whether a peer's program can be run. If not, the report says so. */
export function installed(program) {
  const found = !spawnSync(program, ["--version"], { input: "" }).error;
  if (!found) console.log(`  ${program} is not installed, so that comparison is left out`);
  return found;
}

export function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

export function duration(seconds) {
  const [scale, unit] = seconds >= 1 ? [1, "s"] : seconds >= 1e-3 ? [1e3, "ms"] : [1e6, "µs"];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

/** Prints a ratio, and marks it if it is not `atLeast` or `atMost` its goal. */
export function report(label, ratio, { atLeast, atMost, detail = "" } = {}) {
  const goal = atLeast !== undefined ? `goal ≥ ${atLeast}` : atMost !== undefined ? `goal ≤ ${atMost}` : "";
  const missed = ratio < atLeast || ratio > atMost ? " MISSED" : "";
  console.log(
    `  ${label.padEnd(56)} ${`${Number(ratio.toPrecision(3))}×`.padStart(8)}  ${(goal + missed).padEnd(18)} ${detail}`.trimEnd(),
  );
  return ratio;
}

/** Prints and returns how many times as fast as a peer we are, from the two times in seconds. */
export function reportSpeed(label, ours, theirs, atLeast) {
  return report(label, theirs / ours, { atLeast, detail: `${duration(ours)} against ${duration(theirs)}` });
}
