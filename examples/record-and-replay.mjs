// An app that records the keys that a person presses, keeps them as a file, and replays them on other numbers.
import { createEngine } from "@calc/core";
import { CALC_MODES, effectOf, keys, macroOf, modesFor, parseMacro, press, writeMacro } from "@calc/macros";

const calc = createEngine({ plugins: [keys] });

// The person works out the hypotenuse of 3 and 4, once.
let state = calc.run(calc.start(CALC_MODES), "3 4").state;
const start = state;
for (const key of ["C-x", "(", "RET", "*", "TAB", "RET", "*", "+", "Q", "C-x", ")"]) {
  const result = press(calc, state, key);
  if (result.status === "error") console.error(result.error.message);
  state = result.state;
}

const recorded = calc.recorded(state);
const modes = modesFor(calc, start, recorded);
const file = writeMacro({ description: "The hypotenuse", modes, body: recorded.source });
console.log(file);

// Later, in a calculator with other modes, the file becomes a word.
const macro = macroOf(parseMacro(file), ({ text, syntax }) => calc.parse(text, { syntax }));
const later = calc.define(calc.start({ precision: 50 }), "hypotenuse", macro);
console.log(effectOf(macro, calc.context(later)));
console.log(calc.show(calc.run(later, "5 12 hypotenuse").state));
console.log(calc.show(calc.run(later, "hypotenuse(1, 1)", { syntax: "infix" }).state));
