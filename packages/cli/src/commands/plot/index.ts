import { resolve } from "node:path";
import { drawingOf } from "@calc/core/assist";
import type { Size } from "@calc/core/kit";
import { drawSvg, type Plot } from "@calc/core/plot";
import { Options } from "../../arguments/options";
import { UsageError } from "../../failure";
import { replaceFile } from "../../files/replacement";
import { type Calculation, openCalculation } from "../../setup/calculation";
import type { Invocation } from "../command";
import { plotFor } from "./request";

/** What a plot holds for the machine's sake. */
const INTERNAL = new Set(["source", "size", "depth"]);
const TABLE_NAME = /^-$|\.(csv|tsv|tab|txt|dat|jsonl|ndjson)$/i;
const SIZES = { text: { least: 10, most: 1000 }, svg: { least: 100, most: 10_000 } };
const LARGEST_ON_TERMINAL: Size = { width: 120, height: 30 };

/** `calc plot`: draws curves in text or as SVG. */
export async function run(invocation: Invocation): Promise<number> {
  const { words, sequence, system } = invocation;
  const [first = ""] = words;
  const isTable = TABLE_NAME.test(first);
  const options = new Options(isTable ? [...sequence, { name: "table", value: first }] : sequence);
  const output = options.text("output");
  if (output !== undefined && /\.(png|jpe?g|gif|pdf|webp)$/i.test(output))
    throw new UsageError(`--output writes SVG, so its file should end in .svg, but found "${output}"`);
  const size = sizeOf(options.text("size"), SIZES[output === undefined ? "text" : "svg"]);
  const calculation = await openCalculation({ ...invocation, options });
  const plot = calculation.withinTimeout(() => plotFor(calculation, words.slice(isTable ? 1 : 0), options));

  if (output === undefined) system.stdout.write(textOf(calculation, plot, size, options.has("json")));
  else if (output === "-") system.stdout.write(drawSvg(plot, size));
  else replaceFile(resolve(system.cwd, output), output, (write) => write(Buffer.from(drawSvg(plot, size))));
  return 0;
}

function textOf({ engine, system }: Calculation, plot: Plot, size: Size | undefined, isJson: boolean): string {
  if (isJson) {
    const stack = [{ type: plot.type, text: engine.format(plot) }];
    return `${JSON.stringify({ stack, output: "", plot }, (key, part) => (INTERNAL.has(key) ? undefined : part))}\n`;
  }
  const { columns = 0, rows = 0 } = !size && system.stdout.isTerminal ? system.terminal().output : {};
  const fitted = {
    width: Math.min(columns - 1, LARGEST_ON_TERMINAL.width),
    height: Math.min(rows - 2, LARGEST_ON_TERMINAL.height),
  };
  return `${drawingOf(engine, plot, columns > 0 ? fitted : size)}\n`;
}

function sizeOf(text: string | undefined, { least, most }: { least: number; most: number }): Size | undefined {
  if (text === undefined) return undefined;
  const [width = 0, height = 0, extra] = text.split(/[x×]/).map(Number);
  if (
    extra === undefined &&
    [width, height].every((length) => Number.isInteger(length) && length >= least && length <= most)
  )
    return { width, height };
  throw new UsageError(`--size needs WIDTHxHEIGHT, each from ${least} to ${most}, but found "${text}"`);
}
