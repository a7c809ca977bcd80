#!/usr/bin/env node
import { basename } from "node:path";
import { isClassic, launch } from "./launch";

// A link named dc or bc acts as that tool.
const name = basename(process.argv[1] ?? "");
launch(isClassic(name) ? name : undefined);
