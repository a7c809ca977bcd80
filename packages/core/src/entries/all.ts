// @calc/core/all: every plug-in, for front ends. An app that needs only some should import those.

import { algebra } from "../plugins/algebra";
import { bc } from "../plugins/bc";
import { binary } from "../plugins/binary";
import { dates } from "../plugins/dates";
import { dc } from "../plugins/dc";
import { finance } from "../plugins/finance";
import { forms } from "../plugins/forms";
import { formulas } from "../plugins/formula";
import { languages } from "../plugins/languages";
import { linear } from "../plugins/linear";
import { notation } from "../plugins/notation";
import { numerical } from "../plugins/numerical";
import { plots } from "../plugins/plot";
import { primes } from "../plugins/primes";
import { selections } from "../plugins/selections";
import { special } from "../plugins/special";
import { units } from "../plugins/units";
import { vectors } from "../plugins/vectors";
import type { Plugin } from "../registry/plugin";

export const plugins: readonly Plugin[] = [
  formulas,
  notation,
  languages,
  algebra,
  binary,
  units,
  dates,
  finance,
  forms,
  linear,
  vectors,
  dc,
  bc,
  special,
  primes,
  numerical,
  plots,
  selections,
];
