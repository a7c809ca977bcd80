import { type Command, command, defineKeys, type Invocation } from "../command";
import { voidMark } from "../operators/variables";
import { applyWith, digits } from "../shapes";

const store = (key: Invocation, name: string): void => key.emit({ op: "store", name });

function load(key: Invocation, name: string): void {
  key.emit({ op: "load", name, fallback: voidMark(name) });
  key.apply("keys:recalled");
}

function readName(key: Invocation, label: string): string {
  const name = key.readVariable(label);
  return name === "" || name.includes("=") ? key.fail(`\`${key.keys}\` needs the name of a variable`) : name;
}

/** Splits an answer such as `a = 6` or `a := 6`. */
function assignmentIn(answer: string): { name: string; formula: string } | undefined {
  const at = answer.indexOf("=");
  return at < 0 ? undefined : { name: answer.slice(0, at).replace(/:$/, "").trim(), formula: answer.slice(at + 1) };
}

function pushEvaluated(key: Invocation, formula: string): void {
  key.pushFormula(formula);
  key.apply("evalv", 1);
}

function take(key: Invocation, keep: boolean): void {
  if (keep) key.apply("dup");
  else key.takes(1);
}

function storeIn(key: Invocation, answer: string, keep: boolean): void {
  const assignment = assignmentIn(answer);
  if (assignment) pushEvaluated(key, assignment.formula);
  else take(key, keep);
  if (answer === "") key.apply("keys:assign");
  else store(key, assignment?.name ?? answer);
}

/** The variable becomes `variable OPERATOR top`, or with `I` the other way round. */
function update(key: Invocation, name: string, operator: string): void {
  load(key, name);
  if (!key.inverse) key.apply("swap");
  key.apply(operator, 2);
  store(key, name);
}

const OPERATORS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "^": "pow",
  "|": "vconcat",
};

function combine(key: Invocation, sign: string, keep: boolean): void {
  const name = readName(key, `Store ${sign}`);
  take(key, keep);
  update(key, name, OPERATORS[sign] ?? sign);
}

function storing(summary: string, keep: boolean): Command {
  return command(summary, (key) => {
    const sign = key.acceptKey("Store", Object.keys(OPERATORS));
    if (sign) combine(key, sign, keep);
    else storeIn(key, key.readVariable("Store"), keep);
  });
}

/** An update whose other operand is the numeric prefix, or 1, with a sign. */
function stepping(summary: string, operator: string, sign: number): Command {
  return command(summary, (key) => {
    const name = readName(key, "Variable");
    key.push(sign * (key.prefix ?? 1) || 0);
    update(key, name, operator);
  });
}

function copying(summary: string, label: string): Command {
  return command(summary, (key) => {
    const [from, to] = [readName(key, label), readName(key, "Copy to")];
    load(key, from);
    store(key, to);
  });
}

function editing(key: Invocation, name: string): void {
  const situation = key.situation();
  const value = situation?.variable(name);
  const text = key.readText(
    `Edit ${name}`,
    value === undefined ? "" : situation?.format(value).replace(/\s*\n\s*/g, " "),
  );
  if (text === "") {
    applyWith(key, "keys:unstore", name);
    return;
  }
  key.pushFormula(text, { simplify: false });
  store(key, name);
}

const SPECIAL_VARIABLES = {
  A: "AlgSimpRules",
  D: "Decls",
  E: "EvalRules",
  F: "FitRules",
  G: "GenCount",
  H: "Holidays",
  I: "IntegLimit",
  T: "TimeZone",
  U: "Units",
  X: "ExtSimpRules",
};

export const variableKeys = defineKeys("Variables", {
  "s s": storing("Stores the top value in a variable.", true),
  "s t": storing("Moves the top value into a variable.", false),
  "s r": command("Pushes the value of a variable.", (key) => {
    const name = readName(key, "Recall");
    if (name === "Modes") applyWith(key, "keys:modes", 0);
    else load(key, name);
  }),
  ...digits("s", (digit) =>
    command("Stores the top value in a quick variable.", (key) => storeIn(key, `q${digit}`, true)),
  ),
  ...digits("t", (digit) =>
    command("Moves the top value into a quick variable.", (key) => storeIn(key, `q${digit}`, false)),
  ),
  ...digits("r", (digit) => command("Pushes the value of a quick variable.", (key) => load(key, `q${digit}`))),
  ...Object.fromEntries(
    Object.keys(OPERATORS).map((sign) => [
      `s ${sign}`,
      command(`Sets a variable to \`variable ${sign} top\`.`, (key) => combine(key, sign, false)),
    ]),
  ),
  "s n": stepping("Negates a variable.", "div", -1),
  "s &": stepping("Inverts a variable.", "pow", -1),
  "s [": stepping("Decreases a variable by one.", "sub", 1),
  "s ]": stepping("Increases a variable by one.", "sub", -1),
  "s m": command("Applies an operator to a variable, and to as many values as it needs besides.", (key) => {
    const callee = key.readOperator("Function");
    const name = readName(key, "Variable");
    const others = Array.from({ length: callee.arity - 1 }, (_, index) => callee.arity + 1 - index);
    key.takes(others.length + Number(callee.onStack));
    callee.push();
    load(key, name);
    key.arrange(...(key.inverse ? [...others, 1] : [1, ...others]), 2);
    key.apply("eval");
    store(key, name);
  }),
  "s x": command("Exchanges the top value with that of a variable.", (key) => {
    const answer = key.readVariable("Exchange with");
    const { name = answer, formula } = assignmentIn(answer) ?? {};
    if (name === "") key.fail("`s x` needs the name of a variable");
    if (formula === undefined) key.takes(1);
    else pushEvaluated(key, formula);
    load(key, name);
    key.apply("swap");
    store(key, name);
  }),
  "s c": copying("Copies one variable to another.", "Copy variable"),
  "s k": copying("Copies a constant, such as `pi`, to a variable.", "Copy constant"),
  "s u": command("Makes a variable void.", (key) => applyWith(key, "keys:unstore", readName(key, "Unstore"))),
  "s e": command("Edits a variable as a formula.", (key) => editing(key, readName(key, "Edit variable"))),
  ...Object.fromEntries(
    Object.entries(SPECIAL_VARIABLES).map(([letter, name]) => [
      `s ${letter}`,
      command(`Edits the variable \`${name}\`.`, (key) => editing(key, name)),
    ]),
  ),
});
