// Integers in any base from 2 to 36.

export const RADIX_PREFIXES: Readonly<Record<number, string>> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** Whether every character is a digit in this base. */
export function fitsRadix(digits: string, radix: number): boolean {
  for (const digit of digits) if (!(Number.parseInt(digit, 36) < radix)) return false;
  return digits !== "";
}

/** Reads valid digits. Halving them keeps the work below quadratic. */
export function parseDigits(digits: string, radix: number): bigint {
  const prefix = RADIX_PREFIXES[radix];
  if (prefix !== undefined) return BigInt(prefix + digits);
  if (digits.length <= 10) return BigInt(Number.parseInt(digits, radix));
  const low = digits.length >> 1;
  return (
    parseDigits(digits.slice(0, -low), radix) * BigInt(radix) ** BigInt(low) + parseDigits(digits.slice(-low), radix)
  );
}
