import { CalcError } from "../errors/calc-error";
import { clip, suggestName } from "../errors/suggest";
import { defineOperator, type Machine } from "../registry/operator";
import type { Mode } from "../registry/plugin";
import { vector } from "../values/vector";
import { under } from "./topic";

export const settingModes: Mode[] = [
  {
    name: "disabled",
    initial: "",
    summary: "The plug-ins and operators that are disabled, separated by spaces, or `*` for all.",
  },
  { name: "show-stack", initial: true, summary: "The REPL shows the whole stack after each entry." },
  {
    name: "show-answer",
    initial: false,
    summary: "The REPL shows the top value on a line of its own after each entry.",
  },
  { name: "show-logo", initial: true, summary: "The REPL greets you when it starts." },
];

/** Stacker's words for the display modes. */
const switches = Object.entries({ stack: "show-stack", ans: "show-answer", logo: "show-logo" }).flatMap(
  ([word, mode]) =>
    [true, false].map((on) => {
      const name = `${on ? "enable" : "disable"}_disp_${word}`;
      return defineOperator({
        name,
        effect: "--",
        summary: `The same as \`${mode}-${on ? "on" : "off"}\`.`,
        examples: { [`${name} "${mode}" getmode`]: String(on) },
        control: (machine) => machine.setModes({ [mode]: on }),
      });
    }),
);

function pluginNames(machine: Machine): string[] {
  machine.charge(20_000);
  return [...new Set(machine.operators.list().map(({ plugin }) => plugin))];
}

export const settingOperators = under("modes", [
  defineOperator({
    name: "getmode",
    effect: "mode:string -- value",
    summary: "The value of a mode.",
    examples: { '"precision" getmode': "34" },
    control(machine, name) {
      const value = machine.modes[name];
      if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
      throw new CalcError("unknown-name", `There is no mode \`${clip(name)}\``);
    },
  }),
  defineOperator({
    name: "seed",
    effect: "seed:small --",
    summary: "Starts the random numbers again, so that they can be repeated.",
    examples: { "7 seed random 7 seed random ==": "true" },
    control: (machine, seed) => machine.seed(seed),
  }),
  defineOperator({
    name: "plugins",
    effect: "-- names",
    summary: "The plug-ins that have words.",
    examples: { "plugins 0 getitem": "standard" },
    control: (machine) => vector(pluginNames(machine)),
  }),
  defineOperator({
    name: "disable_plugin",
    effect: "plugin:string --",
    summary: "Disables a plug-in's words, or one of them.",
    examples: { '{"add" disable_plugin} {"built in"} iferror': "built in" },
    control(machine, name) {
      const [standard, ...plugins] = pluginNames(machine);
      const entry = machine.operators.find(name);
      const known = plugins.includes(name) ? name : entry?.plugin === standard ? undefined : entry?.operator.name;
      if (known === undefined) {
        throw new CalcError("unknown-name", `\`${clip(name)}\` is neither a plug-in nor a plug-in's word`, {
          suggestion: suggestName(name, plugins),
        });
      }
      const disabled = new Set(`${machine.modes.disabled} ${known}`.trim().split(" "));
      machine.setModes({ disabled: [...disabled].join(" ") });
    },
  }),
  defineOperator({
    name: "disable_all_plugins",
    effect: "--",
    summary: "Disables the words of every plug-in.",
    examples: { "disable_all_plugins 1 2 +": "3" },
    control: (machine) => machine.setModes({ disabled: "*" }),
  }),
  defineOperator({
    name: "enable_all_plugins",
    effect: "--",
    summary: "Brings back every word that was disabled.",
    examples: { 'disable_all_plugins enable_all_plugins "disabled" getmode len': "0" },
    control: (machine) => machine.setModes({ disabled: undefined }),
  }),
  ...switches,
]);
