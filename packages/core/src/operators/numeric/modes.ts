import { ROUNDINGS } from "../../numbers/rounding";
import type { Mode } from "../../registry/plugin";

export const numericModes: Mode[] = [
  {
    name: "precision",
    summary: "The significant digits of a float. Until it is set, the last four are not shown.",
    initial: 34,
    range: (limits) => [1, limits.precision],
  },
  { name: "rounding", summary: "How a float is rounded to the precision.", initial: "half-even", choices: ROUNDINGS },
  { name: "degrees", summary: "Angles are in degrees, not radians.", initial: false },
  { name: "fractions", summary: "Dividing integers gives a fraction, not a float.", initial: false },
  { name: "infinite", summary: "Dividing by zero gives an infinity, not an error.", initial: false },
  {
    name: "format",
    summary: "How numbers are shown: as fits, with fixed places, or in scientific, engineering or SI notation.",
    initial: "auto",
    choices: ["auto", "fix", "sci", "eng", "si"],
  },
  {
    name: "digits",
    summary: "The digits shown: places in the fix format, significant ones in the others. -1 leaves it to the format.",
    initial: -1,
    range: (limits) => [-1, limits.precision],
  },
  { name: "radix", summary: "The base in which numbers are shown.", initial: 10, range: [2, 36] },
  { name: "grouping", summary: "Digits before the point are shown in groups.", initial: false },
  { name: "group-separator", summary: "What stands between groups of digits.", initial: "_" },
  { name: "decimal-comma", summary: "The point is shown as a comma.", initial: false },
];
