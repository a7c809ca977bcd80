import { isErrorForm, isInterval, isModuloForm, isPolar, maskOf } from "@calc/core/forms";
import { builder } from "@calc/core/formula";
import { type Calculator, symbol, typeOf, type Value } from "@calc/core/kit";

/** The formula that builds a form, so that a language can write it with its own signs and functions. */
export function structureOf(value: Value, math: Calculator): Value | undefined {
  const call = builder(math);
  if (isErrorForm(value)) return call("sdev", value.mean, value.error);
  if (isModuloForm(value)) return call("makemod", value.value, value.modulus);
  if (isInterval(value)) return call("intv", maskOf(value), value.low.value, value.high.value);
  if (isPolar(value)) return math.apply(call("rect", value).operator, value);
  return typeOf(value) === "uinf" ? symbol("uinf") : undefined;
}
