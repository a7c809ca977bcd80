#!/usr/bin/env node
import { loadProgram } from "./code-cache";

void loadProgram(__dirname, require).start((specifier) => import(specifier));
