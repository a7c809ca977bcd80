import { bmi } from "./bmi";
import { geometry } from "./geometry";
import { logic } from "./logic";
import { numberTheory } from "./number-theory";
import { percent } from "./percent";

/** The standard macro libraries, as RPN text to run. */
export const libraries: ReadonlyMap<string, string> = new Map(
  Object.entries({ bmi, geometry, logic, "number-theory": numberTheory, percent }),
);
