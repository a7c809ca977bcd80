import type { KeyTable } from "../command";
import { algebraKeys, evaluationKeys } from "./algebra";
import { arithmeticKeys } from "./arithmetic";
import { binaryKeys } from "./binary";
import { dateKeys } from "./dates";
import { displayKeys, languageKeys } from "./display";
import { entryKeys } from "./entry";
import { financeKeys } from "./finance";
import { graphKeys } from "./graphics";
import { modeKeys } from "./modes";
import { numericalKeys } from "./numerical";
import { programmingKeys } from "./programming";
import { rewritingKeys } from "./rewriting";
import { scientificKeys } from "./scientific";
import { selectionKeys } from "./selections";
import { stackKeys, trailKeys } from "./stack";
import { unitKeys } from "./units";
import { variableKeys } from "./variables";
import { formKeys, statisticsKeys, vectorKeys } from "./vectors";
import { windowKeys } from "./windows";

/** Calc's key map, in the order of the key reference. */
export const standardKeys: readonly KeyTable[] = [
  entryKeys,
  stackKeys,
  trailKeys,
  variableKeys,
  modeKeys,
  programmingKeys,
  arithmeticKeys,
  binaryKeys,
  scientificKeys,
  dateKeys,
  financeKeys,
  unitKeys,
  formKeys,
  vectorKeys,
  statisticsKeys,
  displayKeys,
  languageKeys,
  selectionKeys,
  evaluationKeys,
  algebraKeys,
  rewritingKeys,
  numericalKeys,
  graphKeys,
  windowKeys,
  // One table a line.
];
