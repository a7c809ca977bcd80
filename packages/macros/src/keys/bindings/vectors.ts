import { isVector, vector } from "@calc/core/kit";
import { type Command, command, defineKeys, type Functional, type Invocation } from "../command";
import { type Answer, binary, call, formula, integer, level, mappedOverTwo, prefix, statistic, unary } from "../shapes";

/** Runs an operator on the top `count` values, after which `extra` are pushed as further arguments. */
function run(key: Invocation, operator: string, count: number, ...extra: number[]): void {
  key.takes(count);
  for (const value of extra) key.push(value);
  key.apply(operator, count + extra.length);
}

/** A positive index picks, a negative one removes, and 0 takes the diagonal. A bare `C-u` finds it on the stack. */
function extraction(pick: string, remove: string, label: string): Command {
  return {
    operator: pick,
    arity: 2,
    compile(key) {
      const index = key.universal ? undefined : (key.prefix ?? key.readInteger(label));
      if (index === undefined) run(key, pick, 2);
      else if (index === 0) run(key, "getdiag", 1);
      else run(key, index > 0 ? pick : remove, 1, Math.abs(index));
    },
  };
}

/** With a prefix of 1, the two series are the columns of one matrix. */
function paired(operator: string): Command {
  return { operator, arity: 2, compile: (key) => run(key, operator, key.prefix === 1 ? 1 : 2) };
}

/** A number of bins, or a vector of their centres. */
const bins: Answer = (key, blank) => (key.prefix === undefined ? formula("Bins") : prefix())(key, blank);

interface Prompt {
  /** How many arguments the function must take, if that is fixed. */
  readonly arity?: number | undefined;
  /** How many values it takes from the stack, if not one for each argument of the function. */
  readonly operands?: number;
  /** The keys that may come before the function, and the letter that each adds to the operator's name. */
  readonly directions?: Readonly<Record<string, string>>;
}

/** Prompts for a function, and runs an operator that has it as its first argument. */
function functional(name: string, label: string, { arity, operands, directions = {} }: Prompt): Command {
  const readFunction = (key: Invocation): Functional => {
    const direction = directions[key.acceptKey(label, Object.keys(directions)) ?? ""];
    const callee = key.readOperator(label, arity);
    // A function that works on whole vectors is mapped over rows.
    const operator = name + (direction ?? (callee.nested && name === "map" ? "r" : ""));
    return { operator, callee, count: operands ?? callee.arity };
  };
  return {
    operator: name,
    readFunction,
    compile(key) {
      const { operator, callee, count } = readFunction(key);
      key.takes(count + Number(callee.onStack));
      callee.push();
      key.arrange(1, ...Array.from({ length: count }, (_, index) => count + 1 - index));
      key.apply(operator, count + 1);
    },
  };
}

const FOLD: Prompt = { arity: 2, operands: 1 };
const REDUCTION: Prompt = { ...FOLD, directions: { _: "a", ":": "d", "=": "r" } };

/** The function takes as many arguments as the vector has items. */
const applying: Command = {
  ...functional("apply", "Apply", { operands: 1 }),
  compile(key) {
    const situation = key.situation();
    const top = situation?.depth ? situation.peek() : undefined;
    functional("apply", "Apply", { operands: 1, arity: isVector(top) ? top.items.length : undefined }).compile(key);
  },
};

function pack(key: Invocation): void {
  const { known, prefix: given } = key;
  const mode = given ?? (known?.depth ? known.peek() : undefined);
  const count = known && mode !== undefined ? Number(known.apply("vectors:packed-count", mode)) : given;
  if (count !== undefined && count >= 0) key.takes(given === undefined ? count + 1 : count);
  if (given !== undefined) key.push(given);
  key.apply("implode");
}

const inner: Command = {
  operator: "inner",
  compile(key) {
    const times = key.readOperator("Inner (Mult)", 2);
    const plus = key.readOperator("Inner (Add)", 2);
    key.takes(2 + Number(times.onStack) + Number(plus.onStack));
    times.push();
    // With both on the stack, the second lies under the first.
    if (plus.onStack) key.arrange(1, 2);
    plus.push();
    key.arrange(2, 1, 4, 3);
    key.apply("inner", 4);
  },
};

export const vectorKeys = defineKeys("Vectors and matrices", {
  "|": binary("vconcat", undefined, vector([])),
  "I |": call("vconcat", level(1), level(2)),
  "H |": binary("append", undefined, vector([])),
  "I H |": call("append", level(1), level(2)),
  "a _": binary("subscr"),
  "v p": command("Packs values into a vector or form, by the mode in the prefix or on the stack.", pack),
  "v u": call("explode", 1, prefix()),
  "v d": mappedOverTwo(call("diag", 1, prefix())),
  "v i": command("Pushes an identity matrix, which for 0 has any size.", (key) => {
    const size = key.prefix ?? key.readInteger("Dimension of identity matrix") ?? 0;
    run(key, "idn", 0, 1, ...(size === 0 ? [] : [size]));
  }),
  "v x": {
    operator: "index",
    arity: 1,
    compile: (key) => (key.universal ? run(key, "index", 3) : call("index", integer("Size of vector")).compile(key)),
  },
  "v b": mappedOverTwo(call("cvec", 1, integer("Size of vector"))),
  "v h": unary("head"),
  "I v h": unary("tail"),
  "H v h": unary("rhead"),
  "I H v h": unary("rtail"),
  "v k": binary("cons"),
  "H v k": binary("rcons"),
  "v r": extraction("mrow", "mrrow", "Row number"),
  "v c": extraction("mcol", "mrcol", "Column number"),
  "v s": call("subvec", 3),
  "I v s": call("rsubvec", 3),
  "v l": unary("vlen"),
  "H v l": unary("mdims"),
  "v f": call("find", 2, prefix()),
  "v a": call("arrange", 1, integer("Number of columns")),
  "v S": unary("sort"),
  "I v S": unary("rsort"),
  "v G": unary("grade"),
  "I v G": unary("rgrade"),
  "v H": call("histogram", 1, bins),
  "H v H": call("histogram", 2, bins),
  "v t": unary("trn"),
  "v v": unary("rev"),
  "v m": binary("vmask"),
  "v e": binary("vexp"),
  "H v e": call("vexp", 3),
  "v J": unary("ctrn"),
  "v n": unary("rnorm"),
  "v N": unary("cnorm"),
  "v C": binary("cross"),
  "v K": binary("kron"),
  "v &": unary("inv"),
  "v D": unary("det"),
  "v L": unary("lud"),
  "v T": unary("tr"),
  "v +": unary("rdup"),
  "v V": binary("vunion"),
  "v ^": binary("vint"),
  "v -": binary("vdiff"),
  "v X": binary("vxor"),
  "v ~": unary("vcompl"),
  "v F": unary("vfloor"),
  "v E": unary("venum"),
  "v :": unary("vspan"),
  "v #": unary("vcard"),
  "a {": binary("in"),
  "b p": unary("vpack"),
  "b u": unary("vunpack"),
  "v A": applying,
  "v M": functional("map", "Map", { directions: { _: "r", ":": "c", "=": "r" } }),
  "v R": functional("reduce", "Reduce", REDUCTION),
  "I v R": functional("rreduce", "Reduce", REDUCTION),
  "v U": functional("accum", "Accumulate", FOLD),
  "I v U": functional("raccum", "Accumulate", FOLD),
  "H v R": functional("nest", "Nest", { arity: 1, operands: 2 }),
  "H v U": functional("anest", "Nest", { arity: 1, operands: 2 }),
  "I H v R": functional("fixp", "Fixed point", { arity: 1 }),
  "I H v U": functional("afixp", "Fixed point", { arity: 1 }),
  "v O": functional("outer", "Outer", { arity: 2 }),
  "v I": inner,
});

export const statisticsKeys = defineKeys("Statistics", {
  "u #": statistic("vcount"),
  "u +": statistic("vsum"),
  "u *": statistic("vprod"),
  "u X": statistic("vmax"),
  "u N": statistic("vmin"),
  "u M": statistic("vmean"),
  "I u M": statistic("vmeane"),
  "H u M": statistic("vmedian"),
  "I H u M": statistic("vhmean"),
  "u G": statistic("vgmean"),
  "H u G": binary("agmean"),
  "u R": statistic("rms"),
  "u S": statistic("vsdev"),
  "I u S": statistic("vpsdev"),
  "H u S": statistic("vvar"),
  "I H u S": statistic("vpvar"),
  "u C": paired("vcov"),
  "I u C": paired("vpcov"),
  "H u C": paired("vcorr"),
});

export const formKeys = defineKeys("Forms", {
  "c p": unary("forms:switch"),
  "I c p": unary("rect"),
});
