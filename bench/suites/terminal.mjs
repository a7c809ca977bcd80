// The command's start-up, and the time from a key to the redrawn screen in a real pseudo-terminal.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { spawn } from "@lydell/node-pty";
import { calcCommand, duration, report, timeProcess } from "../harness.mjs";

const home = mkdtempSync(join(tmpdir(), "calc-bench-"));
// Extra certificates slow every start of Node, which would flatter the ratios.
const env = { CALC_HOME: home, NODE_EXTRA_CA_CERTS: undefined };
const ROUNDS = 200;

function startUp() {
  const commands = [
    [process.execPath, "-e", "0"],
    [...calcCommand(), "3", "4", "+"],
    [...calcCommand(), "3_m 4_ft +"],
  ];
  const best = commands.map(() => Infinity);
  for (let round = 0; round < 10; round++) {
    for (const [at, command] of commands.entries())
      best[at] = Math.min(best[at], timeProcess(command, { runs: 1, env }).seconds);
  }
  const [node, plain, full] = best;
  const detail = (seconds) => `${duration(seconds)} against ${duration(node)}`;
  report("calc 3 4 + against node -e 0", plain / node, { atMost: 1.6, detail: detail(plain) });
  report("a run that loads the plug-ins against node -e 0", full / node, { detail: detail(full) });
}

/** Starts a front end. `send` resolves to the seconds until what it draws matches. */
function open(args) {
  const [program, ...leading] = calcCommand();
  const child = spawn(program, [...leading, ...args], { cols: 80, rows: 24, env: { CALC_HOME: home } });
  const send = (text, pattern) =>
    new Promise((resolve, reject) => {
      let drawn = "";
      const start = performance.now();
      const timer = setTimeout(() => reject(new Error(`the screen never showed ${pattern}`)), 30_000);
      const listener = child.onData((data) => {
        drawn += data;
        if (!pattern.test(drawn)) return;
        clearTimeout(timer);
        listener.dispose();
        resolve((performance.now() - start) / 1000);
      });
      if (text) child.write(text);
    });
  return { send, close: () => child.kill() };
}

/**
 * `keys` gives what to type so that the screen shows 7,000,000 plus the round.
 * The two depths take turns, so that both meet the same load.
 */
async function redraw(label, args, keys, switching = "") {
  const terminals = [];
  for (const depth of [10, 100_000]) {
    const terminal = open(args);
    await terminal.send("", /> /);
    await terminal.send(`2 ${depth} i {i} do 7000 1000 *\r${switching}`, /7000000/);
    terminals.push({ ...terminal, times: [] });
  }
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { send, times } of terminals) times.push(await send(keys(round), new RegExp(String(7_000_000 + round))));
  }
  for (const { close } of terminals) close();
  const [shallow, deep] = terminals.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS / 2]);
  report(`${label}: 100,000 items against 10`, deep / shallow, {
    atMost: 1.25,
    detail: `${duration(deep)} against ${duration(shallow)}`,
  });
}

try {
  startUp();
  await redraw("the REPL, an entry", [], () => "1 +\r");
  await redraw("calc tui, an entry", ["tui"], () => "1 +\r");
  await redraw("calc tui, a preview", ["tui"], (round) => `\x15${round} +`);
  await redraw("calc tui, Calc's keys", ["tui"], () => "1+", "\x14\x14");
} finally {
  rmSync(home, { recursive: true });
}
