import { type Command, command, defineKeys, type Invocation } from "../command";
import { act, applyWith } from "../shapes";

function add(key: Invocation, axes: number): void {
  applyWith(key, "plot:add", axes, key.universal ? 0 : (key.prefix ?? 1));
}

/** The drawing takes the place of the last one, so the values under it can be plotted again. */
function draw(key: Invocation): void {
  key.apply("plot:clear");
  key.apply("plot:draw");
}

function quiet(summary: string, compile: Command["compile"]): Command {
  return { ...command(summary, compile), quiet: true };
}

function fast(summary: string, axes: number): Command {
  return quiet(summary, (key) => {
    applyWith(key, "plot:delete", true);
    add(key, axes);
    draw(key);
  });
}

const toggle = (summary: string, setting: string, axis = ""): Command =>
  act(summary, "plot:set", () => [false, setting, axis]);
const label = (summary: string, setting: string, axis = ""): Command =>
  act(summary, "plot:set", (key) => [key.readText("Title"), setting, axis]);
const curve = (summary: string, change: string): Command =>
  act(summary, "plot:curve", (key) => [key.prefix !== undefined, change]);

function range(axis: string): Command {
  return quiet(
    `Sets the range of ${axis}: \`min:max\`, \`$\` for the top of the stack, or blank for that of the data.`,
    (key) => {
      const answer = key.readText(`${axis.toUpperCase()} axis range`);
      if (answer === "") key.push(false);
      else if (answer === "$") key.takes(1);
      else key.pushFormula(answer.startsWith("[") ? answer : `[${answer.replace(/:|\.\./, ", ")}]`);
      applyWith(key, "plot:set", "range", axis);
    },
  );
}

export const graphKeys = defineKeys("Graphics", {
  "g f": fast("Plots y against x, and pushes the plot.", 2),
  "g F": fast("Plots z over x and y as a heat map, and pushes the plot.", 3),
  "g a": quiet("Adds a curve of x and y to the graph. With a prefix, several.", (key) => add(key, 2)),
  "g A": quiet("Adds a heat map of x, y and z to the graph.", (key) => add(key, 3)),
  "g p": quiet("Pushes a plot of the graph, in place of a plot on top of the stack.", draw),
  "g c": act("Drops the plot on top of the stack.", "plot:clear"),
  "g d": act("Deletes the last curve. With a prefix, all.", "plot:delete", (key) => [key.prefix !== undefined]),
  "g j": act("Moves the last curve to the front.", "plot:juggle"),
  "g H": curve("Hides or shows the last curve.", "hide"),
  "g s": curve("Turns the last curve's lines on or off.", "lines"),
  "g S": curve("Turns the last curve's points on or off.", "points"),
  "g n": act("Names the last curve.", "plot:curve", (key) => [key.readText("Title for curve"), "name"]),
  "g N": act("Sets at how many points functions are sampled.", "plot:points", (key) => [
    key.readInteger("Number of data points") ?? false,
  ]),
  "g g": toggle("Turns the grid on or off.", "grid"),
  "g b": toggle("Turns the border on or off.", "border"),
  "g k": toggle("Turns the names of the curves on or off.", "legend"),
  "g h": label("Sets the graph's title.", "title"),
  "g t": label("Names the x axis.", "label", "x"),
  "g T": label("Names the y axis.", "label", "y"),
  "g C-t": label("Names the z axis.", "label", "z"),
  "g r": range("x"),
  "g R": range("y"),
  "g C-r": range("z"),
  "g l": toggle("Makes the x axis logarithmic, or linear again.", "log", "x"),
  "g L": toggle("Makes the y axis logarithmic, or linear again.", "log", "y"),
  "g C-l": toggle("Makes the z axis logarithmic, or linear again.", "log", "z"),
  "g z": toggle("Turns the line along the x axis on or off.", "zero", "x"),
  "g Z": toggle("Turns the line along the y axis on or off.", "zero", "y"),
});
