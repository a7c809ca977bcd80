// A plug-in with a value type: money, which is written `19.99EUR` and refuses to mix currencies.
import { createEngine } from "@calc/core";
import { CalcError, definePlugin, defineType, guard, isReal } from "@calc/core/kit";
import { float } from "@calc/core/numbers";

const money = (amount, currency) => ({ type: "money", amount, currency });
const isMoney = guard("money");
const WRITTEN = /(\d+(?:\.\d+)?)(EUR|USD|GBP)\b/y;

/** A method for two amounts of one currency. Returning nothing leaves other arguments to other types. */
const alike = (combine) => (math, x, y) => {
  if (!isMoney(x) || !isMoney(y)) return undefined;
  if (x.currency !== y.currency) throw new CalcError("dimension", `Cannot mix ${x.currency} and ${y.currency}`);
  return combine(math, x.amount, y.amount, x.currency);
};

const plugin = definePlugin({
  name: "money",
  types: [
    defineType({
      name: "money",
      format: ({ amount, currency }, math) => math.with({ format: "fix", digits: 2 }).format(amount) + currency,
      save: ({ amount, currency }) => [amount, currency],
      load: ([amount, currency]) =>
        isReal(amount) && typeof currency === "string" ? money(amount, currency) : undefined,
    }),
  ],
  literals: [
    (text, at) => {
      WRITTEN.lastIndex = at;
      const [whole, amount, currency] = WRITTEN.exec(text) ?? [];
      return whole && { value: money(float(amount), currency), end: at + whole.length };
    },
  ],
  methods: {
    money: {
      add: alike((math, x, y, currency) => money(math.add(x, y), currency)),
      sub: alike((math, x, y, currency) => money(math.sub(x, y), currency)),
      compare: alike((math, x, y) => math.compare(x, y)),
      mul(math, x, y) {
        const [{ amount, currency }, factor] = isMoney(x) ? [x, y] : [y, x];
        return isReal(factor) ? money(math.mul(amount, factor), currency) : undefined;
      },
    },
  },
});

const calc = createEngine({ plugins: [plugin] });
// `sum`, `max` and saving were written without any knowledge of money.
const { state } = calc.run(calc.start(), "19.99EUR 3 * [1.50EUR 2EUR] sum [5USD 7USD] max");
console.log(calc.show(calc.load(calc.save(state))));
console.log(calc.run(state, "+").error.message);
