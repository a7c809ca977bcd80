import {
  atom,
  CALC_SIGNS,
  type Drawing,
  draw,
  type Form,
  literalPhrase,
  type Phrase,
  PRECEDENCE,
  Printer,
  type Style,
} from "@calc/core/formula";
import { type Calculator, isComplex, isReal, isSymbol, isVector, typeOf, type Value } from "@calc/core/kit";
import { charactersOf, withCarets } from "../strings";
import { compositions } from "./compositions";
import { calcSpelling, complexPhrase, realPhrase, type Spelling } from "./numbers";
import { type VectorStyle, vectorPhrase } from "./vectors";

/** Writes a value that is not a formula, with a language's spelling of numbers and vectors. */
export function leafPhrase(
  printer: Printer,
  value: Value,
  spelling: Spelling = calcSpelling,
  vectors: VectorStyle = {},
): Phrase {
  if (typeof value === "boolean") return realPhrase(printer, Number(value), spelling);
  if (isReal(value)) return realPhrase(printer, value, spelling);
  if (isComplex(value)) return complexPhrase(printer, value);
  if (isVector(value)) return vectorPhrase(printer, value, vectors);
  return literalPhrase(value, printer.math.format(value));
}

const characters: Form = (_, [codes, ...rest]) => {
  const text = rest.length === 0 ? charactersOf(codes) : undefined;
  return text === undefined ? undefined : atom(withCarets(text));
};

/** The functions that Calc's normal language writes with brackets of their own. */
const normalForms: Readonly<Record<string, Form>> = {
  intv(printer, [mask, low, high]) {
    if (typeof mask !== "number" || low === undefined || high === undefined) return undefined;
    return atom(mask & 2 ? "[" : "(", printer.list([low, high], " .. "), mask & 1 ? "]" : ")");
  },
  polar: (printer, args) => (args.length === 2 ? atom("(", printer.list(args, "; "), ")") : undefined),
  lambda(printer, args) {
    const [parameters, body] = [args.slice(0, -1), args.at(-1)];
    if (body === undefined || parameters.length === 0 || !parameters.every(isSymbol)) return undefined;
    const numbered = parameters.every(({ name }) => name.startsWith("#"));
    const head = numbered ? [] : [printer.list(parameters), " : "];
    return atom("<", ...head, printer.write(body, PRECEDENCE.relation + 1), ">");
  },
  ...compositions,
  string: characters,
  bstring: characters,
};

export const normalStyle: Style = {
  signs: CALC_SIGNS,
  juxtaposes: true,
  forms: normalForms,
  call: (printer, name, { args }) => atom(name, "(", printer.list(args), ")"),
  leaf: leafPhrase,
};

const NOTATED = ["integer", "float", "fraction", "complex", "boolean", "symbol", "formula", "vector"];

/** Whether Calc's notation has its own way to write this value. Other types write themselves. */
export function isNotated(value: Value): boolean {
  return NOTATED.includes(typeOf(value));
}

export function drawIn(style: Style, value: Value, math: Calculator): Drawing {
  return draw(new Printer(style, math).write(value), math);
}
