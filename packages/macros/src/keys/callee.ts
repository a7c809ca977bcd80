// The prompt for an operator, as after `V M`.
import { argumentsOf, calcName, formula, operatorCalled } from "@calc/core/formula";
import { type Action, Assembler, type Block, CalcError, symbol, type Value } from "@calc/core/kit";
import { parseFormulas } from "@calc/core/notation";
import type { Callee, Functional, Invocation } from "./command";
import type { KeyMap } from "./key-map";
import { parametersOf, variablesOf } from "./lambda";

/** Letters that stand for another operator here than on their own. */
const RENAMED: Readonly<Record<string, string>> = { N: "f n", X: "f x" };

/** Operators of two values that take any number here. */
const ASSOCIATIVE = ["add", "mul"];

export function readCallee(key: Invocation, map: KeyMap, label: string, required: number | undefined): Callee {
  const start = key.input.ahead()?.start ?? key.input.at;
  const flags = { inverse: false, hyperbolic: false };
  let arity = required;
  let sequence = key.readKey(label);
  for (; /^[IH\d]$/.test(sequence); sequence = key.readKey(label)) {
    if (sequence === "I") flags.inverse = !flags.inverse;
    else if (sequence === "H") flags.hyperbolic = !flags.hyperbolic;
    else arity = Number(sequence);
  }
  const callee = (count: number, actions: Action[]): Callee => {
    if (required !== undefined && count !== required)
      key.fail(`\`${key.keys}\` needs an operator that takes ${required}, and this one takes ${count}`);
    const body = blockOf(actions, key.input.text, start, key.input.at);
    return { arity: count, onStack: false, block: body, push: () => key.push(body) };
  };

  if (sequence === "$") return stackCallee(key, required);
  if (sequence === "'") return callee(...formulaCall(key, key.readText("Function")));
  if (sequence === "x" || sequence === "z") return callee(...namedCall(key, key.readText("Function name"), arity));
  sequence = RENAMED[sequence] ?? sequence;
  while (map.isPrefix(sequence)) sequence += ` ${key.readKey(`${label} ${sequence}`)}`;
  const command = map.find(sequence, flags);
  if (command?.operator === undefined) key.fail(`\`${sequence}\` is not the key of a function`);
  if (command.readFunction) return { ...callee(...nestedCall(key, command.readFunction(key))), nested: true };
  const entry = key.reader.operators.find(command.operator, "calc");
  const count = arity ?? Math.max(command.arity ?? 1, entry?.least ?? 1);
  const name = entry?.operator.name ?? command.operator;
  if (count <= 2 || !ASSOCIATIVE.includes(name)) return callee(count, [{ op: "operator", name, count }]);
  key.reader.charge(20 * count);
  return callee(count, new Array<Action>(count - 1).fill({ op: "operator", name, count: 2 }));
}

function blockOf(actions: readonly Action[], text: string, start: number, end: number): Block {
  const code = new Assembler({ text, syntax: "keys" });
  for (const action of actions) code.emit(action, { start, end });
  return code.finish({ start, end });
}

type Call = [arity: number, actions: Action[]];

function namedCall(key: Invocation, name: string, arity: number | undefined): Call {
  const { operators } = key.reader;
  const count = arity ?? operators.find(name, "calc")?.least ?? askArity(key, name);
  const operator = operatorCalled(name, count, operators);
  if (operators.find(operator)) return [count, [{ op: "operator", name: operator, count }]];
  const named: Action = { op: "push", value: calcName(operator, operators) };
  return [count, [named, { op: "operator", name: "calc:call", count: count + 1 }]];
}

function nestedCall(key: Invocation, { operator, callee, count }: Functional): Call {
  if (!callee.block) key.fail("Only the outermost command can take its function from the stack");
  const name = key.reader.operators.find(operator, "calc")?.operator.name ?? operator;
  return [
    count,
    [
      { op: "push", value: callee.block },
      { op: "operator", name, count: count + 1 },
    ],
  ];
}

function askArity(key: Invocation, name: string): number {
  const defined = key.situation()?.variable(name);
  const parameters = typeof defined === "object" && "parameters" in defined ? (defined as Block).parameters : [];
  return parameters.length || (key.readInteger("Number of arguments") ?? 1);
}

function formulaCall(key: Invocation, text: string): Call {
  const lambda = lambdaOf(key, parseAnswer(key, text));
  const count = parametersOf(lambda).length;
  return [count, lambdaActions(lambda)];
}

function lambdaActions(lambda: Value): Action[] {
  const count = parametersOf(lambda).length + 1;
  return [
    { op: "push", value: lambda },
    { op: "operator", name: "keys:call", count },
  ];
}

function parseAnswer(key: Invocation, text: string): Value {
  try {
    const [value, extra] = parseFormulas(text, key.reader);
    if (value !== undefined && extra === undefined) return value;
  } catch (error) {
    if (error instanceof CalcError && error.code === "syntax") key.fail(`${error.message}, in "${text}"`);
    throw error;
  }
  return key.fail(`\`${key.keys}\` needs one formula, not "${text}"`);
}

/** A formula as a nameless function. It asks for the arguments, unless the formula has `$` or `#` for them. */
export function lambdaOf(key: Invocation, body: Value): Value {
  if (argumentsOf(body, "lambda")) return body;
  const names = variablesOf(body);
  const count = (pattern: RegExp, size: (name: string) => number): number =>
    names.reduce((most, name) => (pattern.test(name) ? Math.max(most, size(name)) : most), 0);
  const dollars = count(/^\$+$/, (name) => name.length);
  const hashes = count(/^#\d+$/, (name) => Number(name.slice(1)));
  let parameters: string[];
  if (dollars > 0) parameters = Array.from({ length: dollars }, (_, index) => "$".repeat(dollars - index));
  else if (hashes > 0) parameters = Array.from({ length: hashes }, (_, index) => `#${index + 1}`);
  else parameters = key.readText("Function argument list", `(${names.join(" ")})`).match(/[^\s(),]+/g) ?? [];
  return formula("lambda", [...parameters.map(symbol), body]);
}

function stackCallee(key: Invocation, required: number | undefined): Callee {
  const situation = key.situation();
  if (!situation) key.fail("Inside a Z loop or conditional, type the function after ' in place of $");
  if (situation.depth === 0) key.fail("`$` needs a function on the stack, which is empty");
  const lambda = lambdaOf(key, situation.peek());
  const arity = parametersOf(lambda).length;
  if (required !== undefined && arity !== required)
    key.fail(`\`${key.keys}\` needs an operator that takes ${required}, and this one takes ${arity}`);
  const body = blockOf(lambdaActions(lambda), key.input.text, key.input.at, key.input.at);
  const push = (): void => {
    key.apply("drop");
    key.push(body);
  };
  return { arity, onStack: true, push };
}
