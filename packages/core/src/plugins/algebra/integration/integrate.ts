import { isFloat, isVector, symbol, type Value } from "@calc/core/kit";
import type { Algebra } from "../canonical/algebra";
import { attempt } from "../canonical/call";
import { comparisonOf } from "../canonical/logic";
import { denominatorOf } from "../canonical/rational";
import {
  contains,
  EXP,
  factorsOf,
  isSum,
  keyOf,
  operandOf,
  partition,
  partsOf,
  sizeOf,
  splitPower,
  termsOf,
} from "../canonical/term";
import { replace } from "../evaluation/substitute";
import { distribute } from "../polynomials/expand";
import { simplestFraction } from "../polynomials/field";
import { byStoredIntegrals, byStoredIntegralsOfLinear } from "../rewrite/integration";
import { shortest } from "../simplification/shortest";
import { simplify } from "../simplification/simplify";
import { byPartsOfDenominator, byPartsOfInverse, byPartsOfPolynomial } from "./parts";
import { everyOf, type Method, type Problem } from "./problem";
import { byConjugate, withQuadraticRoot } from "./quadratic";
import { byPartialFractions } from "./rational";
import { byExponential, byInnerDerivative, byLinearRoot, byLogarithm, byRootOfPart, bySign } from "./substitution";
import { byPrime, byTable, gaussian } from "./table";
import { byExponentials, byLinearizing, byLinearizingMixed, byOddPower, byTangent } from "./trigonometric";

const byExpanding: Method = ({ algebra, integrate }, integrand) => {
  const expanded = distribute(algebra, integrand);
  return isSum(expanded) && !isSum(integrand) ? integrate(expanded) : undefined;
};

/** In the order of how tidy their results tend to be. */
const METHODS: readonly Method[] = [
  byStoredIntegrals,
  byTable,
  byPrime,
  byInnerDerivative,
  bySign,
  byPartialFractions,
  withQuadraticRoot,
  gaussian,
  byLinearizingMixed,
  byOddPower,
  byLinearizing,
  byPartsOfInverse,
  byLinearRoot,
  byPartsOfPolynomial,
  byExpanding,
  byConjugate,
  byExponential,
  byTangent,
  byExponentials,
  byLogarithm,
  byRootOfPart,
  byPartsOfDenominator,
  byStoredIntegralsOfLinear,
];

/** How many integrands are tried in all. */
const MOST_TRIES = 400;

/** The variable `IntegLimit` counts nested substitutions and integrations by parts. Each may need a rearrangement too. */
function deepestFor({ math }: Algebra): number {
  const limit = math.variable("IntegLimit");
  return 2 * (typeof limit === "number" && limit >= 0 ? Math.min(limit, 20) : 3);
}

class Integrator {
  private readonly known = new Map<string, Value | undefined>();
  private tries = 0;

  /** How deeply methods that may lead nowhere are nested. */
  private readonly deepest: number;

  constructor(private readonly algebra: Algebra) {
    this.deepest = deepestFor(algebra);
  }

  integrate(value: Value, x: Value, depth: number): Value | undefined {
    const { algebra } = this;
    const [varying, constant] = partition(factorsOf(value), (factor) => contains(factor, x));
    if (varying.length === 0) return algebra.mul(value, x);
    const integrand = algebra.product(varying);
    const terms = isSum(integrand) ? everyOf(termsOf(integrand), (term) => this.integrate(term, x, depth)) : undefined;
    const integral = terms ? algebra.sum(terms) : this.search(integrand, x, depth);
    return integral === undefined
      ? undefined
      : algebra.sum(termsOf(integral).map((term) => algebra.mul(...constant, term)));
  }

  private search(integrand: Value, x: Value, depth: number): Value | undefined {
    const key = `${keyOf(x)} ${keyOf(integrand)}`;
    if (this.known.has(key) || depth > this.deepest) return this.known.get(key);
    const problem = this.problem(x, depth);
    // While it is being worked on it counts as hopeless, which ends any circle.
    this.known.set(key, undefined);
    for (const method of METHODS) {
      this.algebra.math.charge(100 + 20 * sizeOf(integrand));
      const integral = attempt(() => method(problem, integrand));
      if (integral !== undefined) return this.known.set(key, integral).get(key);
      if (method === byTable && (this.deepest === 0 || (depth > 0 && ++this.tries > MOST_TRIES))) break;
    }
    // With more depth to spare it might succeed.
    if (depth > 1) this.known.delete(key);
    return undefined;
  }

  private problem(x: Value, depth: number): Problem {
    const { algebra } = this;
    const fresh = symbol(`algebra:t${depth}`);
    return {
      algebra,
      x,
      fresh,
      depends: (value) => contains(value, x),
      integrate: (value) => this.integrate(value, x, depth),
      explore: (value) => this.integrate(value, x, depth + 1),
      substitute: (value, meaning) => {
        const integral = this.integrate(value, fresh, depth + 1);
        return integral === undefined ? undefined : replace(algebra, integral, fresh, meaning);
      },
    };
  }
}

/** An antiderivative, in radians. Its logarithms have no `abs`, and hold over the complex numbers. */
export function integrate(algebra: Algebra, value: Value, x: Value): Value | undefined {
  if (isVector(value) || comparisonOf(value)?.operator === "eq") {
    const parts = everyOf(partsOf(value), (part) => integrate(algebra, part, x));
    return parts && algebra.map(value, (_, at) => parts[at] ?? 0);
  }
  const integral = new Integrator(algebra).integrate(withExactPowers(algebra, value), x, 0);
  if (integral === undefined) return undefined;
  const varying = (sum: Value): Value => algebra.sum(termsOf(sum).filter((term) => contains(term, x)));
  return varying(shortest(algebra, varying(simplify(algebra, unwrapLogarithms(algebra, integral))), 0.8));
}

/** `ln(exp(u))` differs from `u` by a constant. */
function unwrapLogarithms(algebra: Algebra, value: Value): Value {
  const [base, exponent] = splitPower(operandOf(value, "ln") ?? 1);
  return base === EXP ? exponent : algebra.map(value, (part) => unwrapLogarithms(algebra, part));
}

/** Without fraction mode, `x^(3/2)` and `x^(1/3)` are entered with floats. The methods need the fractions. */
function withExactPowers(algebra: Algebra, value: Value): Value {
  const inner = algebra.map(value, (part) => withExactPowers(algebra, part));
  const [base, exponent] = splitPower(inner);
  const exact = isFloat(exponent) && exponent.isFinite() ? simplestFraction(algebra, exponent) : undefined;
  return exact !== undefined && denominatorOf(exact) <= 12n ? algebra.pow(base, exact) : inner;
}
