// Void functions that print.
import type { Machine, Value } from "@calc/core/kit";
import { asOutputBase, outputBase, printer, unpack, VOID } from "@calc/core/scaled";
import { print } from "../operators";
import { bitsIn, signedBytes, unsignedBytes, WORD_BITS } from "./bits";
import { type Body, defineFunctions, natural } from "./define";

function voidFunction(body: (machine: Machine, ...values: Value[]) => void): Body {
  return (machine, ...values) => {
    body(machine, ...values);
    return VOID;
  };
}

function printed(style: printer.Style): Body {
  return voidFunction((machine, x) => print(machine, x, style));
}

/** A byte is padded to the digits that any byte fills: 8 in binary, and 2 in hexadecimal. */
function printByte(machine: Machine, byte: number, base: number): void {
  const width = base < 2 ? 1 : Math.floor(8 / Math.log2(base));
  const digits = byte === 0 || base < 2 ? 1 : byte.toString(Math.min(base, 36)).length;
  printer.printDigits(machine, "0".repeat(Math.max(width - digits, 0)));
  printer.printValue(machine, byte, { base });
}

function printBytes(machine: Machine, x: bigint, bytes: Value, base: number): void {
  const bits = bitsIn(machine, bytes);
  const hex = BigInt.asUintN(bits, x)
    .toString(16)
    .padStart(bits / 4, "0");
  for (let at = 0; at < bits / 4; at += 2) {
    printByte(machine, Number.parseInt(hex.slice(at, at + 2), 16), base);
    printer.printText(machine, at + 2 < hex.length ? " " : "\n");
  }
}

function complaint(machine: Machine, value: Value, isSigned: boolean, bytes: Value): Value[] | undefined {
  const { units, scale } = unpack(machine, value);
  if (scale > 0) return [" is not an integer."];
  if (!isSigned && units < 0n) return [" is negative."];
  const word = (isSigned ? BigInt.asIntN : BigInt.asUintN)(bitsIn(machine, bytes), units);
  return word === units
    ? undefined
    : [" cannot fit into ", bytes, isSigned ? " signed byte(s)." : " unsigned byte(s)."];
}

/** An integer in binary and in hexadecimal. One that does not fit is reported as output, and the program goes on. */
function printInteger(machine: Machine, value: Value, isSigned: boolean, wanted?: Value): void {
  const { units } = unpack(machine, value);
  const bytes = wanted ?? (isSigned ? signedBytes : unsignedBytes)(units);
  const reason = complaint(machine, value, isSigned, bytes);
  if (reason) for (const part of ["Error: ", value, ...reason, "\n"]) printer.printValue(machine, part, {});
  else for (const base of [2, 16]) printBytes(machine, units, bytes, base);
}

function integerFamily(name: string, isSigned: boolean): Record<string, Body> {
  const withBytes = voidFunction((machine, x, bytes) => printInteger(machine, x, isSigned, bytes));
  const bodies: Record<string, Body> = { [`${name}(x)`]: withBytes, [`${name}n(x, bytes)`]: withBytes };
  for (const bits of WORD_BITS) bodies[`${name}${bits}(x)`] = (machine, x) => withBytes(machine, x, bits / 8);
  return bodies;
}

function bytesIn(base?: number): Body {
  return voidFunction((machine, x, bytes) =>
    printBytes(machine, natural(machine, x), bytes, base ?? outputBase(machine)),
  );
}

export const outputFunctions = defineFunctions({
  "plz(x)": printed({ leadingZero: true }),
  "plznl(x)": printed({ leadingZero: true, newline: true }),
  "pnlz(x)": printed({ leadingZero: false }),
  "pnlznl(x)": printed({ leadingZero: false, newline: true }),
  "hex(x)": printed({ base: 16, newline: true }),
  "binary(x)": printed({ base: 2, newline: true }),
  "output(x, base)": (machine, x, base) => printed({ base: asOutputBase(machine, base), newline: true })(machine, x),
  ...integerFamily("uint", false),
  ...integerFamily("int", true),
  "hex_uint(x, bytes)": bytesIn(16),
  "binary_uint(x, bytes)": bytesIn(2),
  "output_uint(x, bytes)": bytesIn(),
  "output_byte(x, index)": voidFunction((machine, x, index) => {
    const byte = BigInt.asUintN(8, natural(machine, x) >> BigInt(bitsIn(machine, index)));
    printByte(machine, Number(byte), outputBase(machine));
  }),
});
