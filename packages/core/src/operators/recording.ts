import { CalcError } from "../errors/calc-error";
import { defineOperator, type Machine } from "../registry/operator";
import { type Block, isBlock, type Source } from "../values/block";
import { quote } from "../values/string";
import { under } from "./topic";

/** The variable that holds the last recording. */
export const RECORDED = "macro:recorded";

/** One text for the pieces of a recording. Pieces in different syntaxes are joined in RPN. */
function merged(pieces: readonly Source[]): Source {
  const runs: { syntax: string; text: string }[] = [];
  for (const { syntax, text } of pieces) {
    const last = runs.at(-1);
    if (last?.syntax === syntax) last.text += `\n${text}`;
    else runs.push({ syntax, text });
  }
  if (runs.length === 1) return runs[0] as Source;
  return {
    syntax: "rpn",
    text: runs.map(({ syntax, text }) => (syntax === "rpn" ? text : `${syntax}${quote(text)} eval`)).join("\n"),
  };
}

function recorded(machine: Machine): Block {
  // What is recorded is the word, which would later refer to the recording that holds it.
  if (machine.recording)
    throw new CalcError("recording", "A recording is under way", { suggestion: "End it with `stop` first." });
  const macro = machine.variable(RECORDED);
  if (!isBlock(macro))
    throw new CalcError("recording", "Nothing has been recorded", {
      suggestion: "Type `record`, some words and `stop`.",
    });
  return macro;
}

export const recordingOperators = under("recording", [
  defineOperator({
    name: "record",
    effect: "--",
    summary: "Starts to record the words that run, over any number of entries.",
    examples: { "5 record 2 * 1 + stop play play": "47" },
    control(machine) {
      if (machine.recording)
        throw new CalcError("recording", "A recording is under way already", { suggestion: "End it with `stop`." });
      machine.record();
    },
  }),
  defineOperator({
    name: "stop",
    effect: "--",
    summary: "Ends the recording.",
    examples: { "3 record dup * stop": "9" },
    control(machine) {
      if (!machine.recording)
        throw new CalcError("recording", "There is no recording to stop", { suggestion: "Start one with `record`." });
      machine.assign(RECORDED, machine.compile({ ...merged(machine.stopRecording()), file: "<macro>" }), "global");
    },
  }),
  defineOperator({
    name: "play",
    effect: "-- results...",
    summary: "Replays the last recording. With a count, that many times.",
    examples: { "1 record 2 * stop play:9": "1024" },
    control: (machine) => machine.call(recorded(machine)),
    counted(machine, count) {
      machine.push(recorded(machine));
      machine.push(count);
      machine.invoke("times");
    },
  }),
  defineOperator({
    name: "recorded",
    effect: "-- block",
    summary: "The last recording as a block, which `defmacro` can name.",
    examples: { "3 record dup * stop recorded": "9 {dup *}" },
    control: recorded,
  }),
]);
