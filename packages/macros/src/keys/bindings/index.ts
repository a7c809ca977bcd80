import type { KeyTable } from "../command";
import { arithmeticKeys } from "./arithmetic";
import { dateKeys } from "./dates";
import { financeKeys } from "./finance";
import { unitKeys } from "./units";

/** Calc's key map, in the order of the key reference. */
export const standardKeys: readonly KeyTable[] = [
  arithmeticKeys,
  dateKeys,
  financeKeys,
  unitKeys,
  // One table a line.
];
