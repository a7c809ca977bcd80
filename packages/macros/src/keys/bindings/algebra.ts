import { symbol } from "@calc/core/kit";
import { type Command, command, defineKeys, type Invocation } from "../command";
import { SIMPLIFICATIONS } from "../operators/modes";
import { type Answer, binary, call, formula, integer, prefix, setModes, toggle, unary } from "../shapes";

/** Typing the key again goes back to the usual level. */
function simplificationLevel(summary: string, level: string): Command {
  return toggle(summary, "simplification", level, "algebraic");
}

/** `s l` takes a name and a value from the stack, an equation at the prompt, or with no answer, equations from the stack. */
function letVariable(key: Invocation): void {
  const answer = key.readVariable("Let variable");
  const assigns = answer.includes("=");
  key.takes(assigns ? 1 : 2);
  if (assigns) key.pushFormula(answer, { simplify: false });
  else if (answer !== "") {
    key.push(symbol(answer));
    key.arrange(1, 2);
    key.apply("assign", 2);
  }
  key.apply("given", 2);
}

function declareVariable(key: Invocation): void {
  const name = key.readVariable("Declare") || "All";
  const kinds = key.readText(`Declare ${name} to be`);
  key.push(name);
  if (kinds !== "") key.pushFormula(kinds);
  key.apply("declare", kinds === "" ? 1 : 2);
}

function cycleMatrixMode(key: Invocation): void {
  const { prefix: size } = key;
  const present = size === undefined ? key.situation()?.modes.matrix : undefined;
  const next =
    present === "matrix" || size === 0 ? "scalar" : present === "scalar" || (size ?? 0) < 0 ? "off" : "matrix";
  key.setMode("matrix", next);
}

function evaluateNumerically(key: Invocation): void {
  key.takes(1);
  if (key.prefix !== undefined) {
    key.push(key.prefix);
    // A prefix below the least precision is a change to the present one.
    if (key.prefix < 3) key.apply("calc:vector", 1);
  }
  key.apply("evalvn", key.prefix === undefined ? 1 : 2);
}

const RECOMPUTE = toggle("Whether `=>` formulas follow their variables.", "auto-recompute");

export const evaluationKeys = defineKeys("Evaluation", {
  "=": unary("evalv"),
  N: {
    ...command("Evaluates the top formula with symbolic mode off.", evaluateNumerically),
    operator: "evalvn",
    arity: 1,
  },
  "a v": {
    ...call("algebra:reduce", 1, prefix(0)),
    summary: "Simplifies; with a prefix of 2 as `a s`, of 3 as `a e`; a negative one only the top level.",
  },
  "a b": call("subst", 1, formula("Substitute old"), formula("Substitute new")),
  "s l": command("Evaluates a formula with a value for a variable, for this once.", letVariable),
  "s d": command("Declares what a variable stands for; with no name, all others.", declareVariable),
  "s =": unary("evalto"),
  "s :": binary("assign"),
  "m s": toggle("Whether irrational results stay formulas.", "symbolic"),
  "m v": command("Whether variables stand for matrices, for scalars or for either.", cycleMatrixMode),
  "m C": {
    ...RECOMPUTE,
    compile(key) {
      key.apply("algebra:recompute");
      RECOMPUTE.compile(key);
    },
  },
  "m O": simplificationLevel("Turns all simplification off.", "none"),
  "m N": simplificationLevel("Only calculates what is all numbers.", "numeric"),
  "m I": simplificationLevel("Applies only the default simplifications.", "default"),
  "m B": simplificationLevel("Applies the default simplifications, for binary work.", "binary"),
  "m A": setModes("Applies the algebraic simplifications, as is usual.", { simplification: "algebraic" }),
  "m D": command("Goes back to the usual simplifications, or to the level that the prefix numbers.", (key) =>
    key.setMode("simplification", SIMPLIFICATIONS[(key.prefix ?? 3) + 1] ?? key.fail("The levels go from -1 to 5")),
  ),
  "m E": simplificationLevel("Applies the extended simplifications.", "extended"),
  "m U": simplificationLevel("Applies the algebraic simplifications, and combines compatible units.", "units"),
});

/** With a prefix of n, the nth derivative. */
function differentiating(operator: string): Command {
  const once = call(operator, 1, formula("Derivative with respect to"));
  return {
    ...once,
    compile(key) {
      if (key.prefix === undefined) return once.compile(key);
      if (key.prefix < 0 || key.prefix > HIGHEST_ORDER)
        key.fail(`The order of a derivative must be from 0 to ${HIGHEST_ORDER}`);
      const answer = key.readText("Derivative with respect to");
      key.takes(answer === "" ? 2 : 1);
      if (answer !== "") key.pushFormula(answer);
      for (let order = 0; order < key.prefix; order++) {
        key.apply("dup");
        key.arrange(1, 3, 2);
        key.apply(operator, 2);
        key.apply("swap");
      }
      key.apply("drop");
    },
  };
}

const HIGHEST_ORDER = 10_000;

/** With a prefix it asks for the ends, and integrates between them. */
function integrating(): Command {
  const variable = formula("Integration variable");
  const [indefinite, definite] = [
    call("integ", 1, variable),
    call("integ", 1, variable, formula("From"), formula("To")),
  ];
  return { ...indefinite, compile: (key) => (key.prefix === undefined ? indefinite : definite).compile(key) };
}

/** The prefix is the step, and a bare `C-u` asks for one. */
function overIndex(operator: string, noun: string): Command {
  const step: Answer = (key, blank) => (key.universal ? formula("Step size") : prefix())(key, blank);
  return call(operator, 1, formula(`${noun} variable`), formula("From"), formula("To"), step);
}

function mappingSides(operator: string): Command {
  return {
    operator,
    compile(key) {
      const callee = key.readOperator("Map over the equation");
      key.takes(callee.arity + Number(callee.onStack));
      callee.push();
      key.apply(operator, callee.arity + 1);
    },
  };
}

const SOLVE_FOR = formula("Variable to solve for");

export const algebraKeys = defineKeys("Algebra", {
  "a s": call("simplify", 1),
  "I a s": call("esimplify", 1),
  "H a s": call("simplify", 1),
  "a e": call("esimplify", 1),
  'a "': call("unfold", 1, prefix()),
  "a x": call("expand", 1, prefix()),
  "a c": call("collect", 1, formula("Collect terms involving")),
  "a f": unary("factor"),
  "H a f": unary("factors"),
  "a a": unary("apart"),
  "a n": unary("nrat"),
  "a \\": binary("pdiv"),
  "a %": binary("prem"),
  "a /": binary("pdivrem"),
  "H a /": binary("pdivide"),
  "a g": binary("pgcd"),
  "a d": differentiating("deriv"),
  "H a d": differentiating("tderiv"),
  "a i": integrating(),
  "a t": call("taylor", 1, formula("Taylor expansion variable", { simplify: false }), integer("Number of terms")),
  "a +": overIndex("sum", "Summation"),
  "a -": overIndex("asum", "Summation"),
  "a *": overIndex("prod", "Index"),
  "a T": overIndex("table", "Index"),
  "a S": call("solve", 1, SOLVE_FOR),
  "H a S": call("fsolve", 1, SOLVE_FOR),
  "I a S": call("finv", 1, SOLVE_FOR),
  "I H a S": call("ffinv", 1, SOLVE_FOR),
  "a P": call("roots", 1, SOLVE_FOR),
  "a .": unary("rmeq"),
  "a M": mappingSides("mapeq"),
  "H a M": mappingSides("mapeqp"),
  "I a M": mappingSides("mapeqr"),
});
