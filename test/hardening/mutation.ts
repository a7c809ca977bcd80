// Small changes to valid text and to valid JSON.
import type { Chance } from "./chance";

const FRAGMENTS = [
  ..."()[]{}<>\"'`\\$#@%^&*-+=_/:;,.!?|~ \n\r\t0exj\0\u00a0\ud800−²😀",
  ...["..", "+/-", "//", "/*", "::", ":=", "1e", "0x", "36#", "$(", "__proto__", "constructor", "toString"],
  ...["99999", "999999999", "9007199254740993", "e999999", "e-999999999999", "9".repeat(400)],
];

/** Far beyond the limit on nesting, or just within it. */
const REPEATS = [2, 3, 300, 990, 5000];

function changeText(chance: Chance, text: string, others: readonly string[]): string {
  const start = chance.below(text.length + 1);
  const end = Math.min(text.length, start + 1 + chance.below(chance.oneIn(3) ? 20 : 4));
  const [before, piece, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  const other = chance.pick(others);
  const repeats = chance.pick(REPEATS);
  return chance.pick([
    () => before,
    () => before + after,
    () => before + chance.pick(FRAGMENTS) + after,
    () => before + chance.pick(FRAGMENTS) + piece + after,
    () => before + other.slice(chance.below(other.length + 1)),
    () => before + other.slice(chance.below(other.length + 1)).slice(0, 12) + piece + after,
    () => text.replace(/\d+/g, (digits) => (chance.oneIn(3) ? chance.pick(FRAGMENTS.slice(-6)) : digits)),
    () => before + (chance.oneIn(3) ? chance.pick(FRAGMENTS).slice(0, 20) : piece).repeat(repeats) + after,
  ])();
}

/** One of the texts, with a change or a few. */
export function mutatedText(chance: Chance, texts: readonly string[]): string {
  let text = chance.pick(texts);
  do text = changeText(chance, text, texts);
  while (chance.oneIn(3));
  return text;
}

const ODD_DATA = [
  ...[null, true, 0, 1, 2, -1, 0.5, 1e6, 1e15, "", "x", "__proto__", [], {}, { shared: 0 }],
  ...["NaN", "Infinity", "0", "1e+900000000000000", "1e-1000000"].map((float) => ({ float })),
  { integer: "9".repeat(400) },
  { type: "vector", parts: [] },
];

function placesIn(data: unknown): [object, string][] {
  if (typeof data !== "object" || data === null) return [];
  return Object.keys(data).flatMap((key) => [[data, key], ...placesIn(data[key])]);
}

/** Changes a part of the data: to something odd, to another of its parts, or to nothing. It says what it did. */
export function mutateData(chance: Chance, data: object): string {
  const places = placesIn(data);
  const slots = places.filter(([, key]) => key === "slots").flatMap(([frame]) => placesIn(frame.slots));
  const [holder, key] = chance.pick(slots.length > 0 && chance.oneIn(2) ? slots : places);
  const [otherHolder, otherKey] = chance.pick(places);
  const before = JSON.stringify(holder).slice(0, 120);
  const value = structuredClone(chance.oneIn(3) ? otherHolder[otherKey] : chance.pick(ODD_DATA));
  if (!chance.oneIn(8)) {
    holder[key] = value;
    return `${key} = ${JSON.stringify(value).slice(0, 80)} in ${before}`;
  }
  if (Array.isArray(holder)) holder.splice(Number(key), 1);
  else delete holder[key];
  return `${key} removed from ${before}`;
}
