import { type Command, command, defineKeys, type Invocation } from "../command";
import { type Answer, call, formula, prefix } from "../shapes";

/** A rule, a vector, a variable or an import. Any other answer is only the old half of a rule. */
const WHOLE_RULES = /:=|^\[|^[\p{L}_][\p{L}\d_']*$|^(assign|condition|import)\(|^\$\d*$/u;

/** Rules are read as they are written, since simplifying a pattern would change what it matches. */
const rules: Answer = (key) => {
  const answer = key.readText("Rewrite rules");
  if (answer === "" || answer === "$") return "stack";
  const replacement = WHOLE_RULES.test(answer)
    ? undefined
    : key.readText("Rewrite to") || key.fail(`\`${key.keys}\` needs what ${answer} is to become`);
  return () => {
    key.pushFormula(answer, { simplify: false });
    if (replacement === undefined) return;
    key.pushFormula(replacement, { simplify: false });
    key.apply("assign", 2);
  };
};

/** The rules see the whole formula, with `select(…)` around its selected part. */
function rewriteSelection(key: Invocation): void {
  const supply = rules(key, false);
  if (typeof supply === "function") supply();
  key.arrange(1, 2);
  key.apply("selection:mark");
  key.arrange(1, 2);
  key.push(key.prefix ?? 1);
  key.apply("rewrite", 3);
  key.apply("selection:unmark");
}

function matching(operator: string): Command {
  return call(operator, formula("Pattern", { simplify: false }), 1);
}

export const rewritingKeys = defineKeys("Rewrite rules", {
  "a r": call("rewrite_all", 1, rules, prefix()),
  "j r": command("Rewrites once, with `select(…)` in the rules standing for the selected part.", rewriteSelection),
  "a m": matching("match"),
  "I a m": matching("matchnot"),
});
