import { symbol, type Value, vector } from "@calc/core/kit";
import { type Command, defineKeys, type Invocation } from "../command";
import { call, formula } from "../shapes";

/** Copies `count` values to the top, of which the deepest is at `level`. */
function copy(key: Invocation, level: number, count: number): void {
  for (let copied = 0; copied < count; copied++) {
    key.push(level);
    key.apply("pick");
  }
}

/** Replaces the guess on top of the stack, and leaves the formula below it. A blank answer finds the variable between. */
function search(operator: string, label: string): Command {
  return {
    operator,
    arity: 3,
    compile(key) {
      const answer = key.readText(label);
      const onStack = answer === "" || answer === "$";
      key.takes(onStack ? 2 : 1);
      if (!onStack) key.pushFormula(answer, { simplify: false });
      copy(key, 3, 1);
      key.arrange(...(onStack ? [1, 3, 2] : [1, 2, 3]));
      key.apply(operator, 3);
    },
  };
}

/** Replaces the x on top of the stack, and leaves the data: a matrix or, with a prefix, two vectors. */
function interpolation(operator: string): Command {
  return {
    operator,
    arity: 2,
    compile(key) {
      const rows = (key.prefix ?? 1) > 1 ? 2 : 1;
      key.takes(1);
      copy(key, rows + 1, rows);
      if (rows > 1) key.apply("vec", rows);
      key.apply("swap");
      key.apply(operator, 2);
    },
  };
}

const MODELS: Readonly<Record<string, string>> = {
  i: "interpolating",
  e: "exponential",
  E: "exponential10",
  x: "exp-linear",
  X: "exp10-linear",
  l: "logarithmic",
  L: "logarithmic10",
  "^": "geometric",
  p: "power",
  q: "quadratic",
  g: "gaussian",
  s: "logistic",
  b: "bell",
  o: "hubbert",
};

const STORED_MODELS: Readonly<Record<string, string>> = { u: "Model1", U: "Model2" };

interface Choice {
  /** Pushes the model, unless it is on the stack. */
  readonly push?: () => void;
  readonly parameters?: readonly string[];
}

/** In a typed model, `$`, `$$` and so on are the parameters. */
function typedModel(key: Invocation): Choice {
  const text = key.readText("Model formula");
  const nameOf = (signs: string): string => `param${signs.length}`;
  const model = text.replace(/\$+/g, (signs) => `(${nameOf(signs)})`);
  const parameters = [...new Set(text.match(/\$+/g)?.sort().map(nameOf))];
  return { push: () => key.pushFormula(model, { simplify: false }), parameters };
}

function readModel(key: Invocation): Choice {
  const label = `Fit to model (1-9 ${Object.keys(MODELS).join(" ")} h ' $ u U)`;
  const homogeneous = key.acceptKey(label, ["h"]) ? "homogeneous " : "";
  const choice = key.readKey(label);
  if (choice === "$") return {};
  if (choice === "'") return typedModel(key);
  const stored = STORED_MODELS[choice];
  if (stored) return { push: () => key.emit({ op: "load", name: stored }) };
  const name = /^[1-9]$/.test(choice) ? choice : (MODELS[choice] ?? key.fail(`There is no model ${choice}`, label));
  return { push: () => key.push(homogeneous + name) };
}

/** The variables and the parameters, from an answer such as `x, y; a, b`. */
function readNames(key: Invocation, { parameters: implied = [] }: Choice): Value[] {
  const lists = key.readText("Fitting variables (x; a, b)").split(";");
  const [variables, parameters] = lists.map((list) => list.match(/[^\s,[\]]+/g));
  return [variables ?? [], parameters ?? implied].map((names) => vector(names.map(symbol)));
}

/** Runs a fit on its four arguments. The trail gets the result, and then the values of the parameters. */
function fitAndRecord(key: Invocation, operator: string): void {
  copy(key, 4, 4);
  key.apply("fit_parameters", 4);
  key.arrange(1, 5, 4, 3, 2);
  key.apply(operator, 4);
  key.push(operator);
  key.apply("keys:trail");
  key.apply("swap");
  key.push("parm");
  key.apply("keys:trail");
  key.apply("drop");
}

const MOST_ROWS = 1000;

/** The data is a matrix or, with a prefix, that many rows. A prefix of 0, or a bare one, takes the x rows and a y row. */
function fitting(operator: string): Command {
  return {
    operator,
    arity: 4,
    quiet: true,
    compile(key) {
      const model = readModel(key);
      const names = readNames(key, model);
      const rows = key.universal || key.prefix === 0 ? 2 : Math.max(1, key.prefix ?? 1);
      if (rows > MOST_ROWS) key.fail(`A fit takes at most ${MOST_ROWS} rows of data from the stack, not ${rows}`);
      key.takes(rows + (model.push ? 0 : 1));
      model.push?.();
      for (const list of names) key.push(list);
      key.arrange(3, 2, 1, ...Array.from({ length: rows }, (_, row) => rows + 3 - row));
      if (rows > 1) key.apply("vec", rows);
      fitAndRecord(key, operator);
    },
  };
}

export const numericalKeys = defineKeys("Numerical methods", {
  "a I": call("ninteg", 1, formula("Integration variable", { simplify: false }), formula("From"), formula("To")),
  "a R": search("root", "Variable to solve for"),
  "H a R": search("wroot", "Variable to solve for"),
  "a N": search("minimize", "Variable to minimize over"),
  "H a N": search("wminimize", "Variable to minimize over"),
  "I a N": search("maximize", "Variable to maximize over"),
  "I H a N": search("wmaximize", "Variable to maximize over"),
  "a X": search("maximize", "Variable to maximize over"),
  "H a X": search("wmaximize", "Variable to maximize over"),
  "I a X": search("minimize", "Variable to minimize over"),
  "I H a X": search("wminimize", "Variable to minimize over"),
  "a F": fitting("fit"),
  "H a F": fitting("efit"),
  "I a F": fitting("xfit"),
  "a p": interpolation("polint"),
  "H a p": interpolation("ratint"),
});
