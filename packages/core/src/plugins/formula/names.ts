import type { Calculator, Catalog, Value } from "@calc/core/kit";
import { type Formula, formula } from "./formula";

/** Calc's names for the operators whose ordinary names mean something else there, or nothing. */
const RELATIONS: readonly (readonly [main: string, calc: string])[] = [
  ["ne", "neq"],
  ["le", "leq"],
  ["ge", "geq"],
  ["and", "land"],
  ["or", "lor"],
  ["not", "lnot"],
];

/** Calc has no functions of these names, and its manual teaches them as names for functions of one's own. */
const FREE_NAMES = ["fac", "fib", "seq"];

/** Keeps a user's function apart from an operator that happens to have its name. */
const USER = "user:";

/** What Calc calls a formula's operator. Tables of signs and of other languages' names are keyed by this. */
export function calcName(operator: string, operators: Catalog): string {
  if (operator.startsWith(USER)) return operator.slice(USER.length);
  const relation = RELATIONS.find(([main]) => main === operator);
  return relation?.[1] ?? operators.find(operator)?.operator.names?.calc ?? operator;
}

/** The operator of a formula that calls the function which Calc knows as `name` with so many arguments. */
export function operatorCalled(name: string, count: number, operators: Catalog): string {
  const relation = RELATIONS.find(([, calc]) => calc === name);
  if (relation) return relation[0];
  const entry = operators.find(name, "calc");
  if (!entry) return operators.find(name) ? USER + name : name;
  const { operator, least, most, results } = entry;
  if (operator.names?.calc === name || name === "lambda") return operator.name;
  const free = name.length === 1 || FREE_NAMES.includes(name) || name !== name.toLowerCase();
  return free || results !== 1 || count < least || count > most ? USER + name : operator.name;
}

/** The name of a user's function, or the operator's own main name. */
export function plainName(operator: string): string {
  return operator.startsWith(USER) ? operator.slice(USER.length) : operator;
}

/** Makes an unevaluated call of a function by its name in Calc. */
export type Build = (name: string, ...args: Value[]) => Formula;

export function builder({ operators }: Calculator): Build {
  return (name, ...args) => formula(operatorCalled(name, args.length, operators), args);
}
