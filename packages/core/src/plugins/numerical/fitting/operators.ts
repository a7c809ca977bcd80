import { normalize } from "@calc/core/algebra";
import { errorForm, isErrorForm } from "@calc/core/forms";
import { argumentsOf, formula } from "@calc/core/formula";
import {
  CalcError,
  type Calculator,
  defineOperator,
  isInteger,
  isNumeric,
  isSymbol,
  type Operator,
  rowsOf,
  symbol,
  type Value,
  vector,
} from "@calc/core/kit";
import { isExact, isZero, NAN } from "@calc/core/numbers";
import { compile, partsOf, replaceVariables, rounded } from "../formulas";
import { Workspace } from "../search";
import { type Fit, fit } from "./fit";
import { rawName } from "./linearize";
import { type Model, modelOf } from "./models";

/** A finished fit, and the ways to report it. */
class Report {
  private readonly work: Workspace;
  private readonly model: Model;
  private readonly result: Fit;
  private readonly freedom: number;

  /** The data is the last of the values, after the model and any lists of names. */
  constructor(
    private readonly math: Calculator,
    [model = 0, ...rest]: readonly (Value | undefined)[],
  ) {
    const lists = rest.filter((value) => value !== undefined);
    const data = lists.pop() ?? 0;
    // The rows of the variables may come as one matrix, before the last row.
    const rows = rowsOf(vector(partsOf(data).flatMap((item) => (rowsOf(item) ? partsOf(item) : [item])))) ?? [];
    const points = rows[0]?.length ?? 0;
    if (rows.length < 2)
      throw new CalcError(
        "dimension",
        `A fit needs a matrix with a row for each variable, but found ${math.format(data)}`,
      );
    this.work = new Workspace(math);
    this.model = modelOf(math, { rows: rows.length, points }, model, ...lists);
    this.result = fit(this.work, this.model, rows);
    this.freedom = points - this.model.parameters.length;
  }

  /** An equation for each parameter. */
  equations(): Value {
    const values = this.values(false);
    return vector(this.model.parameters.map((name, index) => formula("eq", [symbol(name), values[index] ?? 0])));
  }

  /** The model with the values of its parameters. */
  formula(withErrors: boolean): Value {
    const { parameters, variables } = this.model;
    const values = this.values(withErrors);
    const lookUp = (name: string): Value | undefined =>
      values[parameters.indexOf(name)] ?? (variables.includes(name) ? undefined : this.math.variable(name));
    const fitted = normalize(this.math, replaceVariables(this.model.formula, lookUp));
    // At the end of a sum, the error of the constant would seem to be that of the whole.
    const [rest, constant] = argumentsOf(fitted, "add") ?? [];
    return rest !== undefined && isErrorForm(constant) && !argumentsOf(rest, "add")
      ? formula("add", [constant, rest])
      : fitted;
  }

  details(): Value {
    const { math, result } = this;
    const numbers = (values: readonly Value[]): Value => vector(values.map((value) => this.settle(value)));
    const names = result.coefficients.map((_, index) => rawName(index));
    const dummy = (name: string): Value | undefined =>
      names.includes(name) ? formula("fitdummy", [names.indexOf(name) + 1]) : undefined;
    const filters = result.filters.map((filter) => normalize(math, filter));
    const shown = filters.every(isSymbol) ? [] : filters.map((filter) => replaceVariables(filter, dummy));
    const quality =
      result.weighted && this.freedom > 0 ? math.apply("chisquare_upper", result.chiSquare, this.freedom) : NAN;
    const covariance = vector(result.covariance.map(numbers));
    return vector([
      this.formula(true),
      numbers(result.coefficients),
      covariance,
      vector(shown),
      this.settle(result.chiSquare),
      quality,
    ]);
  }

  private values(withErrors: boolean): Value[] {
    const wide = this.work.math.with({ fractions: true });
    const raw = withErrors ? this.uncertainCoefficients() : this.result.coefficients;
    const names = raw.map((_, index) => rawName(index));
    return this.result.filters.map((filter) => this.settle(compile(wide, filter, names)(raw)));
  }

  /** Without errors in the data, its scatter around the model stands in for them. */
  private uncertainCoefficients(): Value[] {
    const { math } = this.work;
    const { coefficients, covariance, chiSquare, weighted } = this.result;
    const variance = weighted ? 1 : this.freedom > 0 ? math.div(chiSquare, this.freedom) : 0;
    return coefficients.map((mean, j) => errorForm(math, mean, math.sqrt(math.mul(covariance[j]?.[j] ?? 0, variance))));
  }

  private settle(value: Value): Value {
    const { math } = this;
    if (isErrorForm(value)) return errorForm(math, rounded(math, value.mean), rounded(math, value.error));
    const exact = isZero(value) || (isNumeric(value) && isExact(value) && math.modes.fractions) || isInteger(value);
    return exact ? value : rounded(math, value);
  }
}

function fitter(
  name: string,
  summary: string,
  examples: Record<string, string>,
  report: (fit: Report) => Value,
): Operator {
  return defineOperator({
    name,
    effect: "model second third? fourth? -- fitted",
    summary,
    examples,
    run: (math, ...values) => report(new Report(math, values)),
  });
}

export const fitters: Operator[] = [
  fitter(
    "fit",
    "Fits a model (a degree, a standard name or a formula) to the rows of a matrix, by least squares. Its variables and then its parameters may be named between the two.",
    { "1 [1 2 3; 5 7 9] fit": "2 x + 3" },
    (report) => report.formula(false),
  ),
  fitter(
    "fit_parameters",
    "As fit, but gives an equation for each parameter.",
    { "1 [1 2 3; 5 7 9] fit_parameters length": "2" },
    (report) => report.equations(),
  ),
  fitter("efit", "As fit, but the parameters are error forms.", { "0 [1 2; 4 6] efit": "5+/-1" }, (report) =>
    report.formula(true),
  ),
  fitter(
    "xfit",
    "As efit, in a vector with the linear coefficients, their covariances, the formulas that give the parameters from them, chi-square and its probability.",
    { "0 [1 2; 4 6] xfit": "[5+/-1 [5] [[0.5]] [] 2 nan]" },
    (report) => report.details(),
  ),
];
