// The operators that entries in Calc's notation compile to.
import { formula, isFormula, plainName } from "@calc/core/formula";
import {
  CalcError,
  defineOperator,
  isBlock,
  isFloat,
  isNumeric,
  isSymbol,
  isVector,
  type Machine,
  vector,
} from "@calc/core/kit";
import { mapParts, toFloat } from "@calc/core/numbers";
import { wordSize } from "../modes";
import { RULE_MARK } from "./compiler";

/** The syntax that reads algebraic entry under these modes. Languages that only change the display have none. */
export function entrySyntax(modes: Machine["modes"]): string {
  const language = String(modes.language ?? "normal");
  return ["normal", "flat", "big", "unformatted"].includes(language) ? "calc" : language;
}

/** The variable that holds the syntax rules of a language. */
function rulesVariable(syntax: string): string {
  return `syntax:${syntax}`;
}

function rulesOf(machine: Machine, syntax: string): string {
  return String(machine.variable(rulesVariable(syntax)) ?? "");
}

export const entryOperators = [
  defineOperator({
    name: "calc:define-syntax",
    effect: "rule:string --",
    summary: "Adds a syntax rule to those of the current language. An empty one removes them all.",
    control(machine, rule) {
      const syntax = entrySyntax(machine.modes);
      const added = rule && RULE_MARK + rule;
      machine.compile({ text: added, syntax });
      machine.assign(rulesVariable(syntax), added ? rulesOf(machine, syntax) + added : undefined, "global");
    },
  }),
  defineOperator({
    name: "calc:enter",
    effect: "text:string quoted? normal? -- values...",
    summary: "Reads formulas in the current language, or in the normal one.",
    control(machine, text, quoted, normal) {
      const syntax = normal ? "calc" : entrySyntax(machine.modes);
      const rules = rulesOf(machine, syntax) + (syntax === "calc" ? "" : rulesOf(machine, "calc"));
      const held = quoted || (machine.modes.simplification === "none" && !text.includes("=>"));
      const ruled = machine.variable("EvalRules") !== undefined && machine.operators.find("algebra:apply");
      machine.call(
        machine.compile({ text: text + rules, syntax: syntax + (held ? ":quoted" : ruled ? ":ruled" : "") }),
      );
    },
  }),
  defineOperator({
    name: "calc:vector",
    effect: "items... -- vector",
    summary: "Makes a vector.",
    run: (_, ...items) => vector(items),
  }),
  defineOperator({
    name: "calc:formula",
    effect: "parts... -- formula",
    summary: "Makes a formula of arguments and, after them, an operator.",
    run: (_, ...parts) => formula(String(parts.at(-1)), parts.slice(0, -1)),
  }),
  defineOperator({
    name: "calc:call",
    effect: "parts... -- result",
    summary: "Calls the user's function that is named after its arguments, or leaves the call as a formula.",
    control(machine, ...parts) {
      const [operator, args] = [String(parts.at(-1)), parts.slice(0, -1)];
      const body = machine.variable(plainName(operator));
      const fits =
        isBlock(body) &&
        (body.kind === "macro" || (body.kind === "function" && body.parameters.length === args.length));
      if (fits) {
        for (const argument of args) machine.push(argument);
        return machine.call(body);
      }
      const call = formula(operator, args);
      machine.push(machine.operators.find("algebra:normalize") ? machine.apply("algebra:normalize", call) : call);
    },
  }),
  defineOperator({
    name: "calc:undecided",
    effect: "condition -- condition undecided",
    summary: "Whether a condition depends on variables, or is a vector of conditions.",
    run: (_, condition) => [condition, isFormula(condition) || isSymbol(condition) || isVector(condition)],
  }),
  defineOperator({
    name: "calc:round",
    effect: "x -- rounded",
    summary: "Rounds a float that was typed to the precision.",
    run(math, x) {
      // Loops of keys pass constants and variables through here.
      if (typeof x !== "object" || (isFloat(x) && x.sd() <= math.modes.precision)) return x;
      return isNumeric(x) ? mapParts(x, (part) => (isFloat(part) ? toFloat(math, part) : part)) : x;
    },
  }),
  defineOperator({
    name: "calc:signed",
    effect: "bits:integer -- n",
    summary: "Reads a word in two's complement.",
    run(math, bits) {
      const range = math.pow(2, wordSize(math));
      return math.compare(math.mul(bits, 2), range) >= 0 && math.compare(bits, range) < 0
        ? math.sub(bits, range)
        : bits;
    },
  }),
  defineOperator({
    name: "calc:level",
    effect: "level:small pending:small -- value",
    summary: "Copies the value at a level of the stack, not counting the results that are pending above it.",
    control(machine, level, pending) {
      const depth = machine.depth - pending;
      if (level <= depth) return machine.push(machine.peek(pending + level - 1));
      throw new CalcError("stack-underflow", `The formula refers to level ${level} of the stack, which has ${depth}`);
    },
  }),
  defineOperator({
    name: "calc:replace",
    effect: "consumed:small results:small --",
    summary: "Drops values from under the results of an entry.",
    control(machine, consumed, results) {
      for (const value of machine.take(consumed + results).slice(consumed)) machine.push(value);
    },
  }),
];
