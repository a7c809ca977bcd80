import { CalcError } from "../errors/calc-error";
import { limitError } from "../errors/limit";
import { clip } from "../errors/suggest";
import type { Limits, ModeValue } from "../values/context";
import { quote } from "../values/string";
import { defineOperator, type Operator } from "./operator";
import type { Mode } from "./plugin";

/** Returns the value if the mode may have it. */
export function checkMode(mode: Mode, value: unknown, limits: Limits): ModeValue {
  const refuse = (needed: string): never => {
    const found = clip(
      typeof value === "string" ? `"${value}"` : typeof value === "object" ? "an object" : String(value),
    );
    throw new CalcError("domain", `The mode \`${mode.name}\` must be ${needed}, not ${found}`);
  };
  if (typeof value !== typeof mode.initial) refuse(`a ${typeof mode.initial}`);
  if (typeof value === "string" && mode.choices?.includes(value) === false) refuse(`one of ${mode.choices.join(", ")}`);
  if (typeof value === "number") {
    if (mode.name === "precision" && value > limits.precision) throw limitError("precision", limits);
    const range = typeof mode.range === "function" ? mode.range(limits) : mode.range;
    if (!Number.isSafeInteger(value)) refuse("an integer");
    if (range && (value < range[0] || value > range[1])) refuse(`from ${range[0]} to ${range[1]}`);
  }
  return value as ModeValue;
}

/** The words that set a mode: `16 radix`, or `degrees-on` and `degrees-off`. */
export function modeWords({ name, summary, initial, choices }: Mode): Operator[] {
  const topic = "modes";
  if (typeof initial === "boolean") {
    return [true, false].map((value) => {
      const word = `${name}-${value ? "on" : "off"}`;
      return defineOperator({
        name: word,
        topic,
        effect: "--",
        summary: value ? summary : `Turns the mode \`${name}\` off.`,
        examples: { [`${word} "${name}" getmode`]: String(value) },
        control: (machine) => machine.setModes({ [name]: value }),
      });
    });
  }
  const example = typeof initial === "string" ? quote(initial) : initial;
  return [
    defineOperator({
      name,
      topic,
      effect: typeof initial === "string" ? "value:string --" : "value:small --",
      summary: choices ? `${summary} One of: ${choices.join(", ")}.` : summary,
      examples: { [`${example} ${name} "${name}" getmode ${example} ==`]: "true" },
      control: (machine, value) => machine.setModes({ [name]: value }),
    }),
  ];
}
