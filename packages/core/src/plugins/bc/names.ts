// bc keeps variables, arrays and functions apart, so each has its own kind of name among the machine's variables.

export const variableName = (name: string): string => `bc:${name}`;
export const arrayName = (name: string): string => `bc:${name}[]`;
export const functionName = (name: string): string => `bc:${name}()`;
/** The parameter through which a function receives a reference to an array. */
export const referenceName = (name: string): string => `bc:*${name}[]`;

export const LAST = "bc:.";

export const isArrayName = (name: string): boolean => name.endsWith("[]");
export const isReferenceName = (name: string): boolean => name.startsWith("bc:*");
export const isFunctionName = (name: string): boolean => name.startsWith("bc:") && name.endsWith("()");

/** A name as the program has it. */
export const written = (name: string): string => name.slice("bc:".length);
