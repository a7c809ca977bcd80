import { symbol, type Value, vector } from "@calc/core/kit";
import { type Command, defineKeys, type Invocation } from "../command";
import { call, formula } from "../shapes";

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
      key.push(3);
      key.apply("pick");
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
      for (let row = 0; row < rows; row++) {
        key.push(rows + 1);
        key.apply("pick");
      }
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
};

const STORED_MODELS: Readonly<Record<string, string>> = { u: "Model1", U: "Model2" };

/** Reads the choice of a model, and returns what pushes it, or nothing if it is on the stack. */
function readModel(key: Invocation): (() => void) | undefined {
  const label = `Fit to model (1-9 ${Object.keys(MODELS).join(" ")} h ' $ u U)`;
  const homogeneous = key.acceptKey(label, ["h"]) ? "homogeneous " : "";
  const choice = key.readKey(label);
  if (choice === "$") return undefined;
  if (choice === "'") {
    const text = key.readText("Model formula");
    return () => key.pushFormula(text, { simplify: false });
  }
  const stored = STORED_MODELS[choice];
  if (stored) return () => key.emit({ op: "load", name: stored });
  const name = /^[1-9]$/.test(choice) ? choice : (MODELS[choice] ?? key.fail(`There is no model ${choice}`, label));
  return () => key.push(homogeneous + name);
}

/** The variables and the parameters, from an answer such as `x, y; a, b`. */
function readNames(key: Invocation): Value[] {
  const [variables = "", parameters = ""] = key.readText("Fitting variables (x; a, b)").split(";");
  return [variables, parameters].map((list) => vector((list.match(/[^\s,[\]]+/g) ?? []).map(symbol)));
}

/** The data is a matrix or, with a prefix, that many rows. A prefix of 0, or a bare one, takes the x rows and a y row. */
function fitting(operator: string): Command {
  return {
    operator,
    arity: 4,
    compile(key) {
      const pushModel = readModel(key);
      const names = readNames(key);
      const rows = key.universal || key.prefix === 0 ? 2 : Math.max(1, key.prefix ?? 1);
      key.takes(rows + (pushModel ? 0 : 1));
      pushModel?.();
      for (const list of names) key.push(list);
      key.arrange(3, 2, 1, ...Array.from({ length: rows }, (_, row) => rows + 3 - row));
      if (rows > 1) key.apply("vec", rows);
      key.apply(operator, 4);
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
