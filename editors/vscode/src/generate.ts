import { writeFileSync } from "node:fs";
import { createEngine } from "@calc/core";
import { plugins } from "@calc/core/all";
import { grammarOf } from "./grammar";

const grammar = grammarOf(createEngine({ plugins }));
writeFileSync(new URL("calc.tmLanguage.json", import.meta.url), `${JSON.stringify(grammar, null, 2)}\n`);
