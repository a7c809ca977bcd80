// Trials of each reader of text or data, on valid input that was changed.
import { readdirSync, readFileSync } from "node:fs";
import type { State, Value } from "@calc/core";
import { entrySyntax } from "@calc/core/notation";
import { CALC_MODES, macroOf, parseMacro, writeMacro } from "@calc/macros";
import { Chance } from "./chance";
import { roomy, tight } from "./engines";
import { mutateData, mutatedText } from "./mutation";
import { LITERALS, SAMPLES } from "./samples";
import { stateOf, type Trial } from "./verdict";

const CASES = new URL("../../packages/cli/test/conformance/cases/", import.meta.url);

const cases = readdirSync(CASES).flatMap((file) =>
  readFileSync(new URL(file, CASES), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line)),
);

const textsOf = (command: string): string[] =>
  cases.filter(({ args }) => args?.[0] === command).map(({ args, stdin }) => stdin ?? args.at(-1));

const examples = tight.operators.list().flatMap(({ operator }) => Object.keys(operator.examples ?? {}));

const smallSamples = SAMPLES.map(({ value }) => value).filter(
  (value) => typeof value === "object" && !(value.size > 50),
);

let typed: Value[] | undefined;

/** The entries in the cases of Calc's keys, and the smaller samples, as a language writes them. */
function formulasIn(modes: object): string[] {
  typed ??= textsOf("keys")
    .flatMap((keys) => /' (.*?) RET/.exec(keys)?.[1] ?? [])
    .flatMap((text) => roomy.stack(roomy.run(roomy.start(), text, { syntax: "calc:quoted" }).state));
  const state = tight.start(modes);
  return [...typed, ...smallSamples].map((value) => tight.format(value, state)).filter((text) => text.length < 200);
}

function* textTrials(syntax: string, texts: readonly string[], modes: object, rounds: number): Iterable<Trial> {
  const chance = new Chance(syntax);
  for (let round = 0; round < rounds; round++) {
    const text = mutatedText(chance, texts);
    yield {
      label: JSON.stringify(text),
      run() {
        tight.tokenize(text, syntax);
        return stateOf(tight.run(tight.start(modes), text, { syntax }));
      },
    };
  }
}

function languageTrials(language: string, rounds: number): Iterable<Trial> {
  const modes = { ...CALC_MODES, language };
  return textTrials(entrySyntax(modes), formulasIn(modes), modes, rounds);
}

/** A program of any syntax, stopped somewhere on its way, or a sample of any type on the stack. */
function someState(chance: Chance): State {
  if (chance.oneIn(2)) {
    const value = chance.pick(smallSamples);
    return stateOf(tight.run(tight.define(tight.start(), "v", value), "v:!"));
  }
  const syntax = chance.pick(["rpn", "rpn", "keys", "keys", "dc", "bc"]);
  const text = chance.pick(syntax === "rpn" ? examples.filter((text) => text.includes("{")) : textsOf(syntax));
  const start = tight.start(syntax === "keys" ? CALC_MODES : {});
  return tight.run(start, text, { syntax, pauseAfter: 2 ** chance.below(12) + chance.below(40) }).state;
}

const USES = ["", "dup +", "dup *", "dup <", "1 +", "sqrt", "undo", "play", "evaluate"];

function* stateTrials(rounds: number): Iterable<Trial> {
  const chance = new Chance("states");
  for (let round = 0; round < rounds; round++) {
    const { checksum: _, ...data } = structuredClone(tight.save(someState(chance)));
    const change = mutateData(chance, data);
    const use = chance.pick(USES);
    yield {
      label: `${change}, then ${use}`,
      run: () => stateOf(tight.run(stateOf(tight.resume(tight.load(data))), use)),
    };
  }
}

function* macroTrials(rounds: number): Iterable<Trial> {
  const chance = new Chance("macros");
  const compile = (source) => tight.parse(source.text, source);
  const files = ["rpn", "keys"].flatMap((syntax) =>
    (syntax === "rpn" ? examples : textsOf(syntax)).map((text) =>
      writeMacro({ description: "A test", modes: { precision: 20, degrees: true }, key: "a", body: { text, syntax } }),
    ),
  );
  for (let round = 0; round < rounds; round++) {
    const text = mutatedText(chance, files);
    yield {
      label: JSON.stringify(text),
      run: () => stateOf(tight.run(tight.start(), macroOf(parseMacro(text), compile))),
    };
  }
}

const languages = tight.modeList
  .find(({ name }) => name === "language")
  .choices.filter((language) => language === "normal" || entrySyntax({ language }) === language);

export const PARSERS: [string, (rounds: number) => Iterable<Trial>][] = [
  ["RPN", (rounds) => textTrials("rpn", [...examples, ...LITERALS], {}, 2 * rounds)],
  ["infix", (rounds) => textTrials("infix", textsOf("-a"), {}, rounds)],
  ["keys", (rounds) => textTrials("keys", textsOf("keys"), CALC_MODES, rounds)],
  ["dc", (rounds) => textTrials("dc", textsOf("dc"), {}, rounds)],
  ["bc", (rounds) => textTrials("bc", textsOf("bc"), {}, rounds)],
  ...languages.map((language) => [`the language ${language}`, (rounds) => languageTrials(language, rounds / 4)]),
  ["saved states", (rounds) => stateTrials(2 * rounds)],
  ["macro files", macroTrials],
];
