import type { KeyTable } from "../command";
import { arithmeticKeys } from "./arithmetic";

/** Calc's key map, in the order of the key reference. */
export const standardKeys: readonly KeyTable[] = [
  arithmeticKeys,
  // One table a line.
];
