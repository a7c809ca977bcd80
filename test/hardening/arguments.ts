// Trials of operators and of keys on generated arguments.
import { type Entry, typeOf } from "@calc/core/kit";
import { standardKeys } from "@calc/macros";
import { block } from "../../packages/core/src/values/assembler";
import { Chance } from "./chance";
import { roomy, someModes, tight } from "./engines";
import { SAMPLES, type Sample } from "./samples";
import { stateOf, type Trial } from "./verdict";

const TYPES_OF_KIND = {
  small: ["integer"],
  real: ["integer", "float", "fraction"],
  number: ["integer", "float", "fraction", "complex"],
  name: ["string", "symbol"],
};

const byType = new Map<string, Sample[]>();
for (const sample of SAMPLES) byType.set(typeOf(sample.value), [...(byType.get(typeOf(sample.value)) ?? []), sample]);

/** Mostly of the kind, so that the body is reached, and otherwise of any type. */
function sampleOf(chance: Chance, kind: string): Sample {
  const fitting = chance.oneIn(4) ? undefined : byType.get(chance.pick(TYPES_OF_KIND[kind] ?? [kind]));
  return chance.pick(fitting ?? SAMPLES);
}

/** The stacks that an operator finds in its own examples. */
function exampleStacks({ operator }: Entry): Sample[][] {
  const names = [operator.name, ...(operator.aliases ?? [])];
  return Object.keys(operator.examples ?? {}).flatMap((program) => {
    const words = program.split(" ");
    const at = words.findLastIndex((word) => names.includes(word.replace(/:\d+$/, "")));
    const stack = at > 0 ? roomy.stack(roomy.run(roomy.start(), words.slice(0, at).join(" ")).state) : [];
    return stack.length > 0 ? [stack.map((value) => ({ text: roomy.format(value), value }))] : [];
  });
}

function someArguments(chance: Chance, { parameters, least, most }: Entry, examples: Sample[][]): Sample[] {
  if (examples.length > 0 && chance.oneIn(2)) {
    const stack = [...chance.pick(examples)];
    do {
      const at = chance.below(stack.length);
      stack[at] = sampleOf(chance, chance.oneIn(2) ? typeOf(stack[at].value) : "any");
    } while (chance.oneIn(3));
    return stack;
  }
  const count = least + chance.below(Math.min(most - least, 3) + 1);
  return Array.from({ length: count }, (_, at) => sampleOf(chance, (parameters[at] ?? parameters.at(-1)).kind));
}

const NOWHERE = { start: 0, end: 0 };

function pushing(samples: readonly Sample[], ...actions: object[]) {
  const all = [...samples.map(({ value }) => ({ op: "push", value })), ...actions];
  return block(
    all.map((action) => ({ ...action, ...NOWHERE })),
    { text: "", syntax: "rpn" },
    NOWHERE,
  );
}

function labelOf(samples: readonly Sample[], action: string, modes: object): string {
  return `${samples.map(({ text }) => `‹${text}›`).join(" ")} ${action} in ${JSON.stringify(modes)}`;
}

export function* operatorTrials(entry: Entry, rounds: number): Iterable<Trial> {
  const { name, counted } = entry.operator;
  const chance = new Chance(name);
  const examples = exampleStacks(entry);
  for (let round = 0; round < (entry.most === 0 ? rounds / 8 : rounds); round++) {
    const modes = someModes(chance);
    const given = someArguments(chance, entry, examples);
    const samples = entry.operator.run ? given : [sampleOf(chance, "any"), sampleOf(chance, "any"), ...given];
    const count = Math.max(entry.least, Math.min(given.length, entry.most));
    const word = counted && chance.oneIn(2) ? `${name}:${chance.pick([0, 2, 100_000, 1e12])}` : undefined;
    yield {
      label: labelOf(samples, word ?? name, modes),
      run() {
        const start = tight.start(modes);
        if (word) return stateOf(tight.run(stateOf(tight.run(start, pushing(samples))), word));
        return stateOf(tight.run(start, pushing(samples, { op: "operator", name, count })));
      },
    };
  }
}

export const KEY_SEQUENCES = standardKeys.flatMap(({ commands }) => Object.keys(commands));

const PREFIXES = [
  "",
  "",
  "",
  "",
  "C-u",
  "M-0",
  "M-1",
  "M-2",
  "M-3",
  "M-- 1",
  "M-- 2",
  "C-u 100000",
  "C-u 999999999999",
];
const ANSWERS = ["", "x", "x,y", "1", "0", "-1", "+", "$", "[]", "km", "99999999999", "f(x) := x", "1e999999", "("];

/** A command with a prefix argument and answers to its prompts. If it has none, the answers are keys like any other. */
export function* keyTrials(sequence: string, rounds: number): Iterable<Trial> {
  const chance = new Chance(sequence);
  for (let round = 0; round < rounds; round++) {
    const modes = someModes(chance);
    const samples = Array.from({ length: chance.below(5) }, () => sampleOf(chance, "any"));
    const answers = Array.from({ length: chance.below(3) }, () => `${chance.pick(ANSWERS)} RET`);
    const text = [chance.pick(PREFIXES), sequence, ...answers].join(" ");
    yield {
      label: labelOf(samples, text, modes),
      run: () => stateOf(tight.run(stateOf(tight.run(tight.start(modes), pushing(samples))), text, { syntax: "keys" })),
    };
  }
}
