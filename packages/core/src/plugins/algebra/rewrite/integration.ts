// `IntegRules`: integrals that the user teaches, as rules for `integtry(integrand, variable)`.

import { formula, isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { differentiate } from "../calculus/derivative";
import { present } from "../canonical/present";
import { findNodes, partsOf, someNode } from "../canonical/term";
import { WITHOUT_RULES } from "../evaluation/rule-variables";
import { replace } from "../evaluation/substitute";
import type { Method, Problem } from "../integration/problem";
import { byInverse } from "../integration/substitution";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { solveEquation } from "../solving/equation";
import { nested } from "./limits";
import { Rewriter } from "./rewriter";
import { marked } from "./rule";
import { readRuleSet } from "./rule-set";
import { rulesIn } from "./stored";

const isUnanswered = (value: Value): boolean => marked(value, "integtry") !== undefined;

/** In such a rule, `integ(u)` integrates by the same variable, and the rule fails if that does. */
const isFurther = (value: Value): boolean => marked(value, "integ")?.length === 1;

/** The integral that the first rule to apply gives. */
function lookUp(problem: Problem, integrand: Value, rules: Value): Value | undefined {
  const { algebra, x, explore } = problem;
  const math = nested(algebra.math, integrand).with(WITHOUT_RULES);
  const rewriter = new Rewriter(math);
  const question = formula("integtry", [present(algebra, integrand), x]);
  const first = readRuleSet(math, rules).rulesOf(1);
  const answerTo = (subject: Value): Value | undefined =>
    rewriter.rewriteTop(first, subject, rewriter.evaluate)?.result;
  const answer = answerTo(question);
  // A rule for any part of the integrand may suggest a substitution.
  const answers =
    answer === undefined
      ? findNodes(question.args[0] ?? 0, isFormula).flatMap((part) => answerTo(part) ?? [])
      : [answer];
  const [hint] = answers.flatMap((each) => findNodes(each, (node) => marked(node, "integsubst") !== undefined));
  if (hint !== undefined) return byHint(problem, integrand, partsOf(hint));
  if (answer === undefined || someNode(answer, isUnanswered)) return undefined;
  let integral = algebra.read(answer);
  for (;;) {
    const [further] = findNodes(integral, isFurther);
    if (!isFormula(further)) return integral;
    const inner = explore(further.args[0] ?? 0);
    if (inner === undefined) return undefined;
    integral = replace(algebra, integral, further, inner);
  }
}

/** `integsubst(part, v, inverse, slope)` makes a variable of the part. All three are written in v; the last two are optional. */
function byHint(problem: Problem, integrand: Value, hint: readonly Value[]): Value | undefined {
  const { algebra, x, fresh, depends, substitute } = problem;
  const [written, v = x, undone, derived] = hint.map((part) => algebra.read(part));
  if (written === undefined) return undefined;
  const part = replace(algebra, written, v, x);
  const slope = derived === undefined ? differentiate(algebra, part, x) : replace(algebra, derived, v, x);
  const rest = replace(algebra, algebra.div(integrand, slope), part, fresh);
  if (!depends(rest)) return substitute(rest, part);
  const [inverse] =
    undone === undefined
      ? (solveEquation(algebra, algebra.sub(part, fresh), x, { numeric: false }) ?? [])
      : [replace(algebra, undone, v, fresh)];
  if (inverse === undefined) return undefined;
  const replaced = replace(algebra, integrand, part, fresh);
  return derived === undefined
    ? byInverse(problem, replaced, part, inverse)
    : substitute(replace(algebra, rest, x, inverse), part);
}

/** A rule for `f(x)` also serves for `f(a x + b)`, by substitution. */
function byLinearPart({ algebra, x, fresh, substitute }: Problem, integrand: Value): Value | undefined {
  const part = findNodes(integrand, (node) => isFormula(node) && degreeBound(node, x) === 1).at(-1);
  const [offset = 0, slope] = (part !== undefined && coefficientsOf(algebra, part, x)) || [];
  if (part === undefined || slope === undefined) return undefined;
  const inFresh = replace(
    algebra,
    replace(algebra, integrand, part, fresh),
    x,
    algebra.div(algebra.sub(fresh, offset), slope),
  );
  return substitute(algebra.div(inFresh, slope), part);
}

export const byStoredIntegrals: Method = (problem, integrand) => {
  const rules = rulesIn(problem.algebra.math, "IntegRules");
  return rules === undefined ? undefined : lookUp(problem, integrand, rules);
};

export const byStoredIntegralsOfLinear: Method = (problem, integrand) =>
  rulesIn(problem.algebra.math, "IntegRules") === undefined ? undefined : byLinearPart(problem, integrand);
