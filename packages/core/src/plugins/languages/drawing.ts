import { type Drawing, draw, Printer, plainStyle } from "@calc/core/formula";
import type { Calculator, Value } from "@calc/core/kit";
import { normalStyle, withFormats } from "@calc/core/notation";
import { big } from "./big";
import { c } from "./c";
import { eqn } from "./eqn";
import { flat, unformatted } from "./flat";
import { fortran } from "./fortran";
import type { Language } from "./language";
import { maple } from "./maple";
import { mathematica } from "./mathematica";
import { pascal } from "./pascal";
import { latex, tex } from "./tex";

export const LANGUAGES: readonly Language[] = [
  flat,
  big,
  unformatted,
  c,
  pascal,
  fortran,
  tex,
  latex,
  eqn,
  mathematica,
  maple,
];

function languageOf({ modes }: Calculator): Language | undefined {
  return LANGUAGES.find(({ name }) => name === modes.language);
}

/** The printer of the current notation and language. */
export function printerOf(math: Calculator): Printer {
  const language = languageOf(math);
  if (!language)
    return new Printer(math.modes.notation === "calc" ? withFormats(normalStyle, "normal") : plainStyle, math);
  // Types that the language does not know write themselves in the normal one.
  return new Printer(
    language === unformatted ? language.style : withFormats(language.style, language.name),
    math.with({ ...language.modes, notation: "calc", language: "normal" }),
  );
}

/** A value as it is shown alone in the current notation and language, with the places of a selected part. */
export function drawValue(value: Value, math: Calculator): Drawing {
  const { text, marks } = draw(printerOf(math).write(value), math);
  const option = languageOf(math)?.caseless ? Number(math.modes["language-option"]) : 0;
  return { text: option > 0 ? text.toUpperCase() : option < 0 ? text.toLowerCase() : text, marks };
}
