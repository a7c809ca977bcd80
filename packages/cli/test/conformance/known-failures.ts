/**
 * The cases that do not give the recorded answer: by suite, then by title (the arguments joined by spaces), each with
 * the reason. A case that is listed here and passes fails the test, so the list stays true.
 */
export const KNOWN_FAILURES: Record<string, Record<string, string>> = {
  "keys-languages": {
    "keys ' exp(-x) + ln(6 y) RET d C": "C has no `ln`: its natural logarithm is `log`.",
  },
};
