// `IntegRules`: integrals that the user teaches, as rules for `integtry(integrand, variable)`.
import { formula, isFormula } from "@calc/core/formula";
import type { Value } from "@calc/core/kit";
import { present } from "../canonical/present";
import { findNodes, someNode } from "../canonical/term";
import { WITHOUT_RULES } from "../evaluation/rule-variables";
import { replace } from "../evaluation/substitute";
import type { Method, Problem } from "../integration/problem";
import { coefficientsOf, degreeBound } from "../polynomials/coefficients";
import { nested } from "./limits";
import { Rewriter } from "./rewriter";
import { marked } from "./rule";
import { readRuleSet } from "./rule-set";
import { rulesIn } from "./stored";

const isUnanswered = (value: Value): boolean => ["integtry", "integsubst"].some((name) => marked(value, name));

/** In such a rule, `integ(u)` integrates by the same variable, and the rule fails if that does. */
const isFurther = (value: Value): boolean => marked(value, "integ")?.length === 1;

/** The integral that the first rule to apply gives. */
function lookUp({ algebra, x, explore }: Problem, integrand: Value, rules: Value): Value | undefined {
  const math = nested(algebra.math, integrand).with(WITHOUT_RULES);
  const rewriter = new Rewriter(math);
  const question = formula("integtry", [present(algebra, integrand), x]);
  const answer = rewriter.rewriteTop(readRuleSet(math, rules).rulesOf(1), question, rewriter.evaluate)?.result;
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
