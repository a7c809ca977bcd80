// Draws docs/terminal.svg: it types into the built `calc tui` in a pseudo-terminal, and copies the screen cell by cell.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";

const ENTRIES = [
  "{1.2 *} vat defmacro",
  "19.99 price set",
  "2 100 ^",
  "2 sqrt",
  "[1 2; 3 4] det",
  '43_mi/hr "km/hr" to',
  "1/3 1/6 +",
];
const TYPING = "price vat";
const SIZE = { cols: 80, rows: 24 };
const CELL = { width: 9, height: 18 };

/** One of xterm's colours from 16 on: a cube of six levels, then a ramp of greys. */
function colour(index) {
  const level = (step) => (step % 6 === 0 ? 0 : 55 + 40 * (step % 6));
  const channels = [36, 6, 1].map((unit) =>
    index >= 232 ? 8 + 10 * (index - 232) : level(Math.floor((index - 16) / unit)),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** The stretches of a row that have the same colours. */
function runsOf(line) {
  const runs = [];
  for (let column = 0; column < SIZE.cols; column++) {
    const cell = line.getCell(column);
    const colours = [cell.getFgColor(), cell.getBgColor()];
    const [ink, paper] = cell.isInverse() ? colours.reverse() : colours;
    const last = runs.at(-1);
    if (last?.ink === ink && last.paper === paper) last.cells.push(cell.getChars() || " ");
    else runs.push({ column, ink, paper, cells: [cell.getChars() || " "] });
  }
  return runs;
}

function svgOf(buffer) {
  const rows = Array.from({ length: SIZE.rows }, (_, row) =>
    runsOf(buffer.getLine(row)).map((run) => ({ ...run, row })),
  );
  const background = rows[0][0].paper;
  const papers = rows
    .flat()
    .filter(({ paper }) => paper !== background)
    .map(
      ({ column, row, paper, cells }) =>
        `<rect x="${column * CELL.width}" y="${row * CELL.height + 1}" width="${cells.length * CELL.width}" height="${CELL.height - 2}" rx="3" fill="${colour(paper)}"/>`,
    );
  const texts = rows.flat().flatMap(({ column, row, ink, cells }) => {
    const places = cells.flatMap((cell, at) => (cell === " " ? [] : (column + at) * CELL.width));
    const text = cells
      .join("")
      .replaceAll(" ", "")
      .replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
    return text
      ? `<text x="${places.join(" ")}" y="${row * CELL.height + 14}" fill="${colour(ink)}">${text}</text>`
      : [];
  });
  const [width, height] = [SIZE.cols * CELL.width + 16, SIZE.rows * CELL.height + 16];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="-8 -8 ${width} ${height}" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15">
<title>calc tui</title>
<rect x="-8" y="-8" width="${width}" height="${height}" rx="8" fill="${colour(background)}"/>
${[...papers, ...texts].join("\n")}
</svg>
`;
}

const home = mkdtempSync(join(tmpdir(), "calc-picture-"));
const screen = new xterm.Terminal({ ...SIZE, allowProposedApi: true });
const command = fileURLToPath(new URL("../dist/calc.cjs", import.meta.url));
const child = spawn(process.execPath, [command, "tui", "--theme", "dark"], { ...SIZE, env: { CALC_HOME: home } });
child.onData((data) => screen.write(data));

async function until(row, text) {
  for (let tries = 0; !screen.buffer.active.getLine(row).translateToString().includes(text); tries++) {
    if (tries > 300) throw new Error(`the screen never showed ${text}`);
    await sleep(100);
  }
}

try {
  await until(0, "Help");
  child.write([...ENTRIES, TYPING].join("\r"));
  await until(SIZE.rows - 1, "= 23.988");
  writeFileSync(new URL("../../../docs/terminal.svg", import.meta.url), svgOf(screen.buffer.active));
} finally {
  child.kill();
  rmSync(home, { recursive: true });
}
