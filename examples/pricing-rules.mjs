// Pricing rules that the shop's staff can edit: compiled once, checked, and evaluated exactly for each order.
import { CalcError, createEngine, describeError } from "@calc/core";

const calc = createEngine({ limits: { steps: 100_000 } });
const money = calc.start({ format: "fix", digits: 2 });
const FIELDS = ["qty", "price", "member"];

function compileRule(text) {
  const rule = calc.compile(text, { syntax: "infix", file: "rule" });
  const unknown = rule.variables.filter((name) => !FIELDS.includes(name));
  if (unknown.length > 0) throw new Error(`An order has no field named ${unknown.join(", ")}`);
  return rule;
}

const total = compileRule(`
  net = qty * price
  discount = member or qty >= 10 ? 15% : 0
  round(net * (1 - discount), 2) + (net < 50 ? 4.95 : 0)
`);

for (const order of [
  { qty: 3, price: "19.99", member: false },
  { qty: 12, price: 0.1, member: false },
  { qty: 1, price: "100.10", member: true },
]) {
  console.log(calc.format(total.evaluate(order), money));
}

for (const mistake of ["qty * (price +", "qty * prize"]) {
  try {
    compileRule(mistake);
  } catch (error) {
    console.log(error instanceof CalcError ? describeError(error) : error.message);
  }
}
