// The standard models, and which names in a model are its variables and its parameters.
import { argumentsOf, formula } from "@calc/core/formula";
import { CalcError, type Calculator, isSymbol, isVector, symbol, type Value } from "@calc/core/kit";
import { float } from "@calc/core/numbers";
import { namesOf, partsOf, variablesIn } from "../formulas";

export interface Model {
  /** A formula for the last row of the data, or an equation between all of its rows. */
  readonly formula: Value;
  /** What the formula is fitted to, given the last row, if that is not the row itself. */
  readonly target?: (y: Value) => Value;
  readonly variables: readonly string[];
  readonly parameters: readonly string[];
}

/** Builds a model. `lead` gives its additive or multiplicative constant, which a homogeneous model has not. */
type Builder = (xs: Value[], parameter: () => Value, lead: (neutral: number) => Value, points: number) => Value;

const of = (operator: string, ...args: Value[]): Value => formula(operator, args);
const same = (x: Value): Value => x;
const squared = (x: Value): Value => of("pow", x, 2);

function sum(term: (x: Value, parameter: () => Value) => Value, outer = same): Builder {
  return (xs, parameter, lead) => outer(xs.reduce((total, x) => of("add", total, term(x, parameter)), lead(0)));
}

function product(factor: (x: Value, parameter: Value) => Value): Builder {
  return (xs, parameter, lead) => xs.reduce((total, x) => of("mul", total, factor(x, parameter())), lead(1));
}

function linearIn(inner: (x: Value) => Value, outer = same): Builder {
  return sum((x, parameter) => of("mul", parameter(), inner(x)), outer);
}

function polynomial(degree?: number): Builder {
  return ([x = 0], parameter, lead, points) => {
    const powers = Array.from({ length: degree ?? points - 1 }, (_, k) => (k ? of("pow", x, k + 1) : x));
    return of("add", ...[lead(0), ...powers.map((power) => of("mul", parameter(), power))].reverse());
  };
}

function logistic(shape: (height: Value, growth: Value) => Value): Builder {
  return ([x = 0], parameter, lead) => shape(lead(1), of("exp", of("mul", parameter(), of("sub", x, parameter()))));
}

const MODELS: Readonly<Record<string, Builder>> = {
  linear: linearIn(same),
  interpolating: polynomial(),
  exponential: product((x, b) => of("exp", of("mul", b, x))),
  exponential10: product((x, b) => of("pow", 10, of("mul", b, x))),
  "exp-linear": linearIn(same, (y) => of("exp", y)),
  "exp10-linear": linearIn(same, (y) => of("pow", 10, y)),
  logarithmic: linearIn((x) => of("ln", x)),
  logarithmic10: linearIn((x) => of("log10", x)),
  geometric: product((x, b) => of("pow", b, x)),
  power: product((x, b) => of("pow", x, b)),
  quadratic: sum((x, parameter) => of("mul", parameter(), squared(of("sub", x, parameter())))),
  gaussian([x = 0], parameter, lead) {
    const [area, width, centre] = [lead(1), parameter(), parameter()];
    const height = of("div", area, of("mul", width, of("sqrt", of("mul", 2, symbol("pi")))));
    return of("mul", height, of("exp", of("mul", float("-0.5"), squared(of("div", of("sub", x, centre), width)))));
  },
  logistic: logistic((height, growth) => of("div", height, of("add", 1, growth))),
  bell: logistic((height, growth) => of("div", of("mul", height, growth), squared(of("add", 1, growth)))),
  hubbert: ([x = 0], parameter, lead) => of("mul", lead(1), of("sub", 1, of("div", x, parameter()))),
};

/** Names for parameters. `e` and `i` are constants. */
const LETTERS = "abcdfghjklmnpqrs";

const HOMOGENEOUS = "homogeneous ";

function standardModel(math: Calculator, name: string, shape: Shape, variables: string[], given: string[]): Model {
  const kind = name.startsWith(HOMOGENEOUS) ? name.slice(HOMOGENEOUS.length) : name;
  const degree = /^\d+$/.test(kind) ? Number(kind) : undefined;
  if (degree !== undefined && degree > shape.points)
    throw new CalcError("dimension", `${shape.points} points cannot fix a polynomial of degree ${degree}`);
  const build =
    degree === undefined
      ? Object.hasOwn(MODELS, kind) && MODELS[kind]
      : degree === 1
        ? MODELS.linear
        : polynomial(degree);
  if (!build) {
    const suggestion = `Give a formula, a degree, or one of: ${Object.keys(MODELS).join(", ")}.`;
    throw new CalcError("domain", `There is no model ${math.format(name)}`, { suggestion });
  }
  const count = shape.rows - 1;
  const xs = Array.from({ length: count }, (_, k) => variables[k] ?? (count > 3 ? `x${k + 1}` : "xyz".charAt(k)));
  const parameters: string[] = [];
  const parameter = (): Value => {
    const letter = [...LETTERS].find((name) => ![xs, given, parameters].some((names) => names.includes(name)));
    parameters.push(given[parameters.length] ?? letter ?? `a${parameters.length + 1}`);
    return symbol(parameters.at(-1) ?? "");
  };
  const built = build(xs.map(symbol), parameter, (neutral) => (kind === name ? parameter() : neutral), shape.points);
  const target = kind === "hubbert" ? (y: Value): Value => of("div", y, symbol(xs[0] ?? "")) : undefined;
  return { formula: built, target, variables: xs, parameters };
}

/** The size of the data. */
export interface Shape {
  readonly rows: number;
  readonly points: number;
}

/** Whether `e` is raised to a power, and so is Euler's number rather than a fifth parameter. */
function isBase(value: Value): boolean {
  const base = argumentsOf(value, "pow")?.[0];
  return (isSymbol(base) && base.name === "e") || partsOf(value).some(isBase);
}

/** Reads a model: a name, a degree, a formula, or a vector of a formula and its names. Empty lists take defaults. */
export function modelOf(math: Calculator, shape: Shape, model: Value, ...lists: Value[]): Model {
  if (isVector(model) && model.items[0] !== undefined) {
    const [inner, ...own] = model.items;
    return modelOf(math, shape, inner, ...(lists.some((list) => namesOf(math, list).length > 0) ? lists : own));
  }
  const [variables = [], parameters = []] = lists.map((list) => namesOf(math, list));
  if (typeof model === "string" || typeof model === "number")
    return standardModel(math, `${model}`, shape, variables, parameters);

  const count = argumentsOf(model, "eq") ? shape.rows : shape.rows - 1;
  const names = [...new Set(variablesIn(model))]
    .filter((name) => name !== "pi" && !(name === "e" && isBase(model)))
    .sort();
  const free = names.filter((name) => !parameters.includes(name));
  const chosen = variables.length > 0 ? variables.slice(0, count) : free.slice(-count);
  const rest = parameters.length > 0 ? parameters : names.filter((name) => !chosen.includes(name));
  if (chosen.length !== count || rest.length === 0) {
    throw new CalcError(
      "dimension",
      `For ${shape.rows} rows of data, the model needs ${count} variable(s) and a parameter`,
    );
  }
  return { formula: model, variables: chosen, parameters: rest };
}
