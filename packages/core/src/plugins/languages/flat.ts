// The variants of the normal language that stay on one line.
import type { Style } from "@calc/core/formula";
import { calcSpelling, leafPhrase, normalStyle } from "@calc/core/notation";
import type { Language } from "./language";

const leaf: Style["leaf"] = (printer, value) =>
  leafPhrase(printer, value, calcSpelling, { brackets: "[]", flat: true });

export const flat: Language = { name: "flat", style: { ...normalStyle, leaf } };

export const unformatted: Language = {
  name: "unformatted",
  style: {
    signs: [],
    leaf,
    call: normalStyle.call,
  },
};
