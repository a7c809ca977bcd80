import { type Command, command, defineKeys, type Invocation } from "../command";
import { call, text, toggle, unary } from "../shapes";

function pushUnits(key: Invocation, answer: string): void {
  if (answer === "") key.push("1");
  else key.pushFormula(answer);
}

/** Asks for the new units, and first for the old ones if the value has none. */
function conversion(operator: string): Command {
  return {
    operator,
    compile(key) {
      const situation = key.situation();
      const isBare =
        situation && situation.depth > 0 && !situation.truth(situation.apply("has_units", situation.peek()));
      const old = isBare ? [key.readText("Old units")] : [];
      const answers = [key.readText("New units"), ...old];
      key.takes(1);
      for (const answer of answers) pushUnits(key, answer);
      key.apply(operator, 1 + answers.length);
    },
  };
}

function quickUnit(place: number): Command {
  return command(`Give the value item ${place} of Units as its units, or convert it to them.`, (key) => {
    key.takes(1);
    key.push(place);
    key.apply("units:quick", 1);
    key.apply("with_units", 2);
  });
}

export const unitKeys = defineKeys("Units", {
  "u a": toggle("Choose unit prefixes automatically.", "autorange"),
  "u b": unary("base_units"),
  "u c": conversion("convert_units"),
  "u n": conversion("convert_difference"),
  "u t": conversion("convert_temperature"),
  "u s": unary("usimplify"),
  "u r": unary("remove_units"),
  "u x": unary("extract_units"),
  "u d": command("Define a unit as the value, which stays on the stack.", (key) => {
    const answers = [key.readText("Unit name"), key.readText("Description")];
    key.apply("dup");
    for (const answer of answers) key.push(answer);
    key.apply("defunit", 3);
  }),
  "u u": call("undefunit", text("Unit name")),
  "u g": call("unit_definition", text("Unit name")),
  "u e": command("Describe the value's units in English.", (key) => {
    key.apply("dup");
    key.apply("explain_units", 1);
    key.apply("print", 1);
  }),
  "u p": command("Print your own units as lines for the startup file.", (key) => {
    key.apply("user_units", 0);
    key.apply("print", 1);
  }),
  "u v": call("units_table"),
  "u V": call("units_table"),
  ...Object.fromEntries([1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((place) => [`u ${place % 10}`, quickUnit(place)])),
});
