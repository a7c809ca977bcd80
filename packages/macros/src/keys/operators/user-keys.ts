// The user's `z` keys. Each is a variable, such as `z:h`, that holds a macro of one word.
import { argumentsOf, formula, operatorCalled } from "@calc/core/formula";
import {
  Assembler,
  type Block,
  CalcError,
  type Calculator,
  defineOperator,
  isBlock,
  type Machine,
  measure,
  type Operator,
  textOf,
  vector,
} from "@calc/core/kit";
import { keysOfCommand } from "../command-names";
import { parametersOf, variablesOf } from "../lambda";

export const USER_KEY = "z:";
/** Starts the word that `x` runs, which is looked up by Calc's names too. */
export const NAMED_COMMAND = "x:";
/** Starts the word for one of Emacs's names of commands, which a saved macro of that name takes over. */
export const EMACS_COMMAND = "emacs:";

export function userKeyName(key: string): string {
  return USER_KEY + key;
}

/** The names that the `z` keys run. */
export function userKeys(machine: Pick<Machine, "variables">): Map<string, string> {
  const keys = new Map<string, string>();
  for (const [name, value] of machine.variables())
    if (name.startsWith(USER_KEY) && isBlock(value)) keys.set(name.slice(USER_KEY.length), textOf(value));
  return keys;
}

/** A macro that runs the user's word of this name, or else the command or the operator that Calc calls so. */
export function commandNamed(math: Calculator, name: string): Block {
  math.charge(400);
  const isOwn = math.variable(name) !== undefined;
  if (!isOwn && keysOfCommand(name)) return wordMacro(name, EMACS_COMMAND + name);
  const operator = isOwn ? undefined : math.operators.find(name, "calc")?.operator;
  return wordMacro(name, operator?.name ?? name);
}

/** A macro that is shown as `text` and runs one word. The word has no place, so traces and steps pass over it. */
export function wordMacro(text: string, name: string, op: "word" | "operator" = "word"): Block {
  const code = new Assembler({ text, syntax: "rpn" });
  code.emit({ op, name }, { start: 0, end: 0 });
  return code.finish(undefined, { kind: "macro" });
}

/** A macro that runs the keys of a command. */
export function emacsCommand(name: string): Block {
  const [code, nowhere] = [new Assembler({ text: name, syntax: "rpn" }), { start: 0, end: 0 }];
  code.push(keysOfCommand(name) ?? "", nowhere);
  code.operator("keys:run", nowhere);
  return code.finish(undefined, { kind: "macro" });
}

export function unboundKey(key: string): CalcError {
  return new CalcError("unknown-name", `The key \`z ${key}\` is not bound to a command`, {
    suggestion: "Z K binds the last recording to a z key.",
  });
}

/** The name and the code behind a `z` key. */
export function boundTo(machine: Machine, key: string): { name: string; code: Block | undefined } {
  const name = userKeys(machine).get(key);
  if (name === undefined) throw unboundKey(key);
  const code = machine.variable(name);
  return { name, code: isBlock(code) ? code : undefined };
}

export const userKeyOperators: readonly Operator[] = [
  defineOperator({
    name: "keys:bind",
    effect: "key:string name:string --",
    summary: "Binds a name to a `z` key.",
    control: (machine, key, name) => machine.assign(userKeyName(key), commandNamed(machine, name), "global"),
  }),
  defineOperator({
    name: "keys:run",
    effect: "keys:string -- values...",
    summary: "Runs keys that are given as text.",
    control: (machine, text) => machine.call(machine.compile({ text, syntax: "keys" })),
  }),
  defineOperator({
    name: "keys:define",
    effect: "body:block name:string --",
    summary: "Names a macro.",
    control(machine, body, name) {
      machine.charge(60 * body.instructions.length);
      machine.assign(name, { ...body, kind: "macro" } as Block, "global");
    },
  }),
  defineOperator({
    name: "keys:redefine",
    effect: "text:string syntax:string name:string --",
    summary: "Names a macro that is given as text.",
    control: (machine, text, syntax, name) =>
      machine.assign(name, { ...machine.compile({ text, syntax }), kind: "macro" } as Block, "global"),
  }),
  defineOperator({
    name: "keys:define-formula",
    effect: "lambda name:string held --",
    summary: "Names a nameless function. For symbolic arguments, a call of `held` stays as it is.",
    control(machine, lambda, name, held) {
      // Parameters of their own keep the user's variables of the same names out of the way.
      const parameters = parametersOf(lambda).map((parameter) => `argument:${parameter}`);
      const text = machine.format(lambda);
      const [code, span] = [new Assembler({ text, syntax: "calc" }), { start: 0, end: text.length }];
      for (const parameter of parameters) code.emit({ op: "load", name: parameter }, span);
      // The nameless function is the last constant, where `Z G` and the evaluation of formulas look for it.
      for (const constant of [held, lambda]) code.push(constant, span);
      code.operator("keys:call-defined", span, parameters.length + 2);
      machine.assign(name, code.finish(span, { kind: "function", parameters }), "global");
    },
  }),
  defineOperator({
    name: "keys:call-defined",
    effect: "parts... -- result",
    summary: "Applies a function of `Z F` to arguments, which its name, if it may be held, and its formula follow.",
    run(math, ...parts) {
      const [args, [held, lambda = 0]] = [parts.slice(0, -2), parts.slice(-2)];
      math.charge(measure(args).size);
      if (typeof held === "string" && variablesOf(vector(args)).length > 0)
        return formula(operatorCalled(held, args.length, math.operators), args);
      return math.apply("keys:call", ...args, lambda);
    },
  }),
  defineOperator({
    name: "keys:definition",
    effect: "key:string -- lambda",
    summary: "The nameless function behind a `z` key.",
    control(machine, key) {
      const { code } = boundTo(machine, key);
      const lambda = code?.kind === "function" ? code.instructions.at(-2) : undefined;
      if (lambda?.op === "push" && argumentsOf(lambda.value, "lambda")) return lambda.value;
      throw new CalcError("type", `\`z ${key}\` was not defined by a formula`);
    },
  }),
];
