import type { KeyTable } from "../command";
import { arithmeticKeys } from "./arithmetic";
import { dateKeys } from "./dates";
import { financeKeys } from "./finance";
import { unitKeys } from "./units";
import { formKeys, statisticsKeys, vectorKeys } from "./vectors";

/** Calc's key map, in the order of the key reference. */
export const standardKeys: readonly KeyTable[] = [
  arithmeticKeys,
  dateKeys,
  financeKeys,
  unitKeys,
  formKeys,
  vectorKeys,
  statisticsKeys,
  // One table a line.
];
