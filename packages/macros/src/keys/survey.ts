// What the text of some keys could do, where the situation that a command will meet is not known.
import type { Source } from "@calc/core/kit";

export interface Survey {
  /** Whether it could select a part of a formula. */
  readonly selects: boolean;
  /** Whether it could turn simplification off, or store rules for evaluation. */
  readonly holds: boolean;
  /** Whether it could part the items of an incomplete object. */
  readonly separates: boolean;
}

/** Typed keys are compiled a command at a time, and reading them all for each would cost the square of their length. */
const surveys = new WeakMap<Source, Survey>();

export function surveyOf(source: Source): Survey {
  const { text } = source;
  const survey = surveys.get(source) ?? {
    selects: /(?:^|\s)j/.test(text),
    holds: /m\s*O|EvalRules|s\s+E/.test(text),
    separates: /[,;]|\.\./.test(text),
  };
  surveys.set(source, survey);
  return survey;
}
