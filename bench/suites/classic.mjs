// dc and bc beside a peer, whole process. CALC_BENCH_BC names a folder with the peer's `bc` and `dc`, such as the bin/
// of a build of Gavin Howard's. Without it the peer is the system's own, which is usually GNU's.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { calcCommand, geometricMean, installed, report, reportSpeed, timeProcess } from "../harness.mjs";

const folder = fileURLToPath(new URL("../workloads/", import.meta.url));
const peerFolder = process.env.CALC_BENCH_BC;
const peer = (tool) => (peerFolder ? join(peerFolder, tool) : tool);

/** The two peers break long lines in different places. */
const unbroken = (output) => output.replaceAll("\\\n", "");

function compare(workload) {
  const tool = workload.slice(-2);
  const args = [...(tool === "bc" ? ["-lq"] : []), join(folder, workload)];
  // Node reads these certificates at every start, which has nothing to do with the program that it runs.
  const ours = timeProcess([...calcCommand(), tool, ...args], { runs: 5, env: { NODE_EXTRA_CA_CERTS: undefined } });
  const theirs = timeProcess([peer(tool), ...args], { runs: peerFolder ? 5 : 1 });
  if (unbroken(ours.output) !== unbroken(theirs.output))
    throw new Error(`${workload} prints something else than the peer`);
  return reportSpeed(workload, ours.seconds, theirs.seconds, 0.67);
}

function peakMegabytes(args) {
  const [node, calc] = calcCommand();
  const watch = `process.on("exit", () => console.error(process.resourceUsage().maxRSS)); require(process.argv[1]);`;
  return Number(spawnSync(node, ["-e", watch, calc, ...args], { input: "", encoding: "utf8" }).stderr) / 1024;
}

if (installed(peer("bc")) && installed(peer("dc"))) {
  console.log(`  beside ${spawnSync(peer("bc"), ["--version"], { encoding: "utf8" }).stdout.split("\n")[0]}`);
  const workloads = readdirSync(folder).filter((name) => /\.[bd]c$/.test(name));
  report("geometric mean", geometricMean(workloads.map(compare)), { atLeast: 2.5 });
}

const sieve = peakMegabytes(["bc", "-lq", join(folder, "sieve.bc")]);
report("peak memory on sieve.bc, against 200 MB", sieve / 200, { atMost: 1, detail: `${Math.round(sieve)} MB` });

const loop = readFileSync(join(folder, "loop.dc"), "utf8");
const [once, tenfold] = [loop, loop.replace("3000000", "30000000")].map((text) => peakMegabytes(["dc", "-e", text]));
report("peak memory on loop.dc at ten times the rounds", tenfold / once, {
  atMost: 1.05,
  detail: `${Math.round(tenfold)} MB against ${Math.round(once)} MB`,
});
