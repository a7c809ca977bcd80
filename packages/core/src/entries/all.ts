// @calc/core/all: every plug-in, for front ends. An app that needs only some should import those.
import { formulas } from "../plugins/formula";
import { notation } from "../plugins/notation";
import type { Plugin } from "../registry/plugin";

export const plugins: readonly Plugin[] = [formulas, notation];
